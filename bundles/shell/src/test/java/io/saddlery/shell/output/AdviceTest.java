package io.saddlery.shell.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.shell.command.CommandName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    private static final Pattern LITERAL = Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "raise `maxSteps` or `tolerance`.      | raise --max-steps or --tol.",
                "give the parameter `cutoff=$1`        | give -p cutoff=$1",
                "with the Java option `-Xmx2g`         | with SADDLE_JAVA_OPTS=-Xmx2g",
                "There is no file `notes`.txt, or a `. | There is no file `notes`.txt, or a `."
            })
    void settingsBecomeOptionsAndOtherTextStays(String fromService, String shown) {
        assertThat(Advice.worded(fromService)).isEqualTo(shown);
    }

    @Test
    void noServiceSpellsAnOptionAndEverySettingThatOneNamesHasOne() throws IOException {
        List<String> literals = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            for (Path file : files.filter(f -> f.toString().matches("\\.\\./(?!shell)[^/]+/src/main/.*\\.java"))
                    .toList()) {
                LITERAL.matcher(Files.readString(file)).results().forEach(literal -> literals.add(literal.group()));
            }
        }
        List<String> settings = literals.stream()
                .flatMap(literal -> Pattern.compile("`\\w+`").matcher(literal).results())
                .map(setting -> Advice.worded(setting.group()))
                .toList();
        Set<String> options = Arrays.stream(CommandName.values())
                .flatMap(name -> name.options().keySet().stream())
                .collect(Collectors.toSet());

        // The one option that is not Saddlery's own belongs to ASE's converter.
        assertThat(literals)
                .noneMatch(Pattern.compile("[ (\"]--(?!read-args)[a-z\"]| -p |SADDLE_")
                        .asPredicate());
        assertThat(settings).hasSizeGreaterThan(30).isSubsetOf(options);
    }
}
