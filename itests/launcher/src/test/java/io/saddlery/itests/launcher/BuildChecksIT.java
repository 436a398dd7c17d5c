package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checks of the build, shown to fail on a copy of the checkout with a fault in it. */
class BuildChecksIT {
    private static final String BUILD = "mvn -B -o -DskipTests -pl bundles/api -am package";

    private Saddle saddle;

    @BeforeEach
    void copyTheCheckout(@TempDir Path folder) throws Exception {
        saddle = new Saddle(folder);
        saddle.environment.put("ROOT", Saddle.ROOT.toString());
        saddle.script("tar -c -C \"$ROOT\" --exclude target .mvn pom.xml bundles features itests | tar -x")
                .exited(0);
    }

    private void edit(String source, String from, String to) throws IOException {
        Path file = saddle.folder.resolve("bundles/api/src/main/java/io/saddlery/api/" + source + ".java");
        assertThat(file).content().contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    @Test
    void aRemovedMethodAndANewAbstractOneBreakTheBuild() throws Exception {
        edit("search/Evaluations", "public long total()", "long total()");
        edit("landscape/Landscape", "public boolean finished()", "public boolean done()");
        edit("energy/Gridded", "int columns();", "int columns();\n\n    int rows();");

        assertThat(saddle.script(BUILD).exited(1).out())
                .contains(
                        "Evaluations.total():METHOD_LESS_ACCESSIBLE",
                        "Landscape.finished():METHOD_REMOVED",
                        "Gridded.rows():METHOD_ADDED_TO_INTERFACE");
    }

    @Test
    void classesFromAQuickBuildAreLintedAllTheSame() throws Exception {
        edit(
                "search/Evaluations",
                "public long total()",
                "public String none() { return null; }\n public long total()");

        saddle.script(BUILD + " -Dquick").exited(0);

        assertThat(saddle.script(BUILD).exited(1).out()).contains("[NullAway]");
    }
}
