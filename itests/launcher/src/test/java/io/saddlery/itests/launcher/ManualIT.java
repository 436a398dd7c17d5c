package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual shows is run. */
class ManualIT {
    @TempDir
    private Path folder;

    static List<String> pages() throws IOException {
        return Manual.pages();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCommandsOfAPageSucceedAndItsLinksLeadSomewhere(String page) throws Exception {
        Saddle saddle = new Saddle(folder);
        Files.createSymbolicLink(folder.resolve("docs"), Saddle.ROOT.resolve("docs"));

        for (String block : Manual.blocks(page, "sh")) {
            saddle.script("set -x\n" + block).exited(0);
        }

        Path file = Saddle.ROOT.resolve(page);
        String prose = Files.readString(file).replaceAll("(?s)```.*?```|`[^`]*`", "");
        Pattern.compile("\\]\\(([^:)#]+)(#[^)]*)?\\)")
                .matcher(prose)
                .results()
                .forEach(link ->
                        assertThat(file.resolveSibling(link.group(1))).as(page).exists());
    }

    @Test
    void theJavaExampleRunsWithNoContainer() throws Exception {
        Files.writeString(folder.resolve("Example.java"), Manual.block("docs/deployment.md", "java", "class Example"));
        String classPath =
                Saddle.HOME.resolve("lib/saddlery-standalone.jar") + File.pathSeparator + Saddle.HOME + "/bundles/*";

        Saddle.Ended ended = new Saddle(folder)
                .launch(Saddle.JAVA_HOME + "/bin/java", "-cp", classPath, "Example.java")
                .end();

        assertThat(ended.exited(0).out()).startsWith("converged -40.6648435");
    }

    @ParameterizedTest
    @CsvSource({
        "docs/deployment.md, client/src/main/java/io/saddlery/example/client/Barrier",
        "docs/your-own-energy.md, energy/src/main/java/io/saddlery/example/energy/Lorenz",
        "docs/your-own-energy.md, energy/src/main/java/io/saddlery/example/energy/Ellipsoid"
    })
    void aJavaExampleIsTheOneThatIsTested(String page, String source) throws IOException {
        String shown = Manual.block(page, "java", "class " + Path.of(source).getFileName());

        assertThat(Saddle.ROOT.resolve("itests/example-" + source + ".java"))
                .content()
                .contains(shown);
    }
}
