package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavadocIT {
    private static final Pattern PUBLIC_TYPE = Pattern.compile(
            "(\\*/)?(\\s*^ *@\\w+.*$)*\\s*^ *public ([a-z]+ )*(class|interface|record|enum) (\\w+)", Pattern.MULTILINE);

    @Test
    void everyExportedTypeHasJavadocAndItsBundleHasSourceAndJavadocJars() throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Saddle.ROOT.resolve("bundles"))) {
            sources = files.filter(file -> file.toString().matches(".*/src/main/java/.*\\.java"))
                    .toList();
        }
        int types = 0;
        for (Path source : sources) {
            if (!Files.readString(source.resolveSibling("package-info.java")).contains("@Export")) {
                continue;
            }
            for (var type :
                    PUBLIC_TYPE.matcher(Files.readString(source)).results().toList()) {
                assertThat(type.group(1))
                        .as("the Javadoc of %s in %s", type.group(5), source)
                        .isNotNull();
                types++;
            }
            Path bundle = Saddle.ROOT.resolve(Saddle.ROOT.relativize(source).subpath(0, 2));
            for (String kind : List.of("sources", "javadoc")) {
                assertThat(bundle.resolve(
                                "target/saddlery-" + bundle.getFileName() + "-" + Saddle.VERSION + "-" + kind + ".jar"))
                        .exists();
            }
        }
        assertThat(types).isGreaterThan(50);
    }
}
