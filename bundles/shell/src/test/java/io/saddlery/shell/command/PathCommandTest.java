package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlery.api.io.Start;
import io.saddlery.formats.StandardFormats;
import io.saddlery.report.ReportMaker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PathCommandTest {
    private static final String OUTER = "connect mueller-brown --from -0.55,1.44 --to 0.62,0.03";
    private static final String TETRAHEDRON = "Ar 0 0 0\nAr 1.12 0 0\nAr 0.56 0.97 0\nAr 0.56 0.32 0.92\n";
    private static final String MIRRORED = TETRAHEDRON.replace("0.92", "-0.92");
    private static final String BOX = "Lattice=\"9 0 0 0 9 0 0 0 9\"";

    @TempDir
    Path folder;

    private TestShell shell;

    @BeforeEach
    void enter() {
        shell = new TestShell(folder).with(new ReportMaker());
    }

    private static double[] energies(JsonNode points) {
        return points.valueStream()
                .mapToDouble(point -> point.get("energy").asDouble())
                .toArray();
    }

    @Test
    void connectGivesTheRouteAsJsonTextAndFiles() throws IOException {
        TestShell.Run run = shell.run(OUTER + " --json --out run");
        JsonNode result = run.json();

        assertThat(run.exitCode()).isZero();
        assertThat(result.get("connected").asBoolean()).isTrue();
        assertThat(energies(result.get("route")))
                .containsExactly(new double[] {-146.69952, -40.66484, -80.76782, -72.24894, -108.16672}, within(1e-5));
        assertThat(result.get("barrier").asDouble()).isCloseTo(106.03467, within(1e-5));
        assertThat(result.at("/route/1").fieldNames())
                .toIterable()
                .contains("index", "zeroModes", "energy", "gradientNorm", "position");
        assertThat(result.get("evaluations").fieldNames())
                .toIterable()
                .containsExactly("search", "verification", "descent");
        assertThat(result.get("legs").findValuesAsText("descent")).hasSize(4).containsOnly("gradient-flow");
        assertThat(result.get("gaps")).isEmpty();
        assertThat(folder.resolve("run/result.json")).hasContent(run.out().get(0));
        assertThat(new StandardFormats().readVectors(folder.resolve("run/path.npy"), 2))
                .hasSize(Files.readAllLines(folder.resolve("run/profile.csv")).size() - 1);
        assertThat(folder.resolve("run/report.html"))
                .content()
                .contains("id=\"slider\"")
                .doesNotContain("`maxCalls`");
        assertThat(shell.run(OUTER).out().get(0))
                .startsWith("connected: over 2 saddles, with a barrier of 106.0347")
                .containsPattern("2 saddle +-40.66484351 +106.0347 +106.0347 +40.10297")
                .containsPattern("4 to 5 +gradient-flow")
                .contains("lower route");
    }

    @Test
    void descendStartsFromWhatFindWrote() {
        shell.run("find mueller-brown --from -0.8,0.6 --out saddle");
        TestShell.Run run = shell.run("descend mueller-brown --from saddle --json");
        JsonNode result = run.json();

        assertThat(run.exitCode()).isZero();
        assertThat(result.at("/saddle/index").asInt()).isEqualTo(1);
        assertThat(result.get("minima")).hasSize(2);
        for (int side = 0; side < 2; side++) {
            assertThat(result.at("/barriers/" + side).asDouble() + energies(result.get("minima"))[side])
                    .isCloseTo(-40.66484, within(1e-5));
        }
        assertThat(energies(result.get("minima"))).contains(new double[] {-146.69952, -80.76782}, within(1e-5));
    }

    @Test
    void twoFramesAreTheEndsAndTheirPathIsWrittenAsAtoms() throws IOException {
        Files.writeString(folder.resolve("ends.xyz"), "4\ncharge=1\n" + TETRAHEDRON + "4\nCharge=1.0\n" + MIRRORED);
        TestShell.Run run = shell.run("connect lennard-jones --from ends.xyz --keep-order --json --out run");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.json().get("barrier").asDouble()).isCloseTo(0.926579, within(1e-5));
        List<Start> route = new StandardFormats().readStarts(folder.resolve("run/route.xyz"));
        List<Start> path = new StandardFormats().readStarts(folder.resolve("run/path.xyz"));
        assertThat(route).hasSize(3);
        assertThat(path.get(path.size() - 1).position()).isEqualTo(route.get(2).position());
        assertThat(path.get(1).structure().orElseThrow().details().keys()).isEqualTo(Map.of("charge", "1"));
        assertThat(folder.resolve("run/path.xyz"))
                .content()
                .contains("energy=" + run.json().at("/route/1/energy").asDouble());
    }

    static Stream<Arguments> unlikeEnds() {
        return Stream.of(
                Arguments.of(BOX, BOX.replace("0 9 0", "0 9.1 0"), "lattice vector 2"),
                Arguments.of(BOX, BOX + " pbc=\"T T F\"", "periodic directions"),
                Arguments.of("", BOX, "periodic directions"),
                Arguments.of("charge=0", "charge=-1", "differ in charge"),
                Arguments.of("", "multiplicity=3", "differ in multiplicity"));
    }

    @ParameterizedTest
    @MethodSource("unlikeEnds")
    void endsOfDifferentSystemsAreRefused(String first, String second, String cause) throws IOException {
        Files.writeString(folder.resolve("a.xyz"), "4\n" + first + "\n" + TETRAHEDRON);
        Files.writeString(folder.resolve("b.xyz"), "4\n" + second + "\n" + MIRRORED);

        shell.run("connect lennard-jones --from a.xyz --to b.xyz").isRefusal(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            connect lennard-jones --from 1.xyz                       | needs two ends
            connect lennard-jones --from 3.xyz                       | not of 3
            connect lennard-jones --from 2.xyz --to 1.xyz            | --from has 2 frames
            connect lennard-jones --from 1.xyz --to 2.xyz            | --to has 2 frames
            connect lennard-jones --from 1.xyz --to 1,2,3            | --from gives atoms
            connect lennard-jones --from 1,2,3 --to 1.xyz            | --to gives atoms
            connect lennard-jones --from 1.xyz --to neon.xyz         | Ne
            connect mueller-brown --from 0,1 --to 1,2,3              | 3 coordinates
            connect mueller-brown --from 0,1 --to 1,0 --index 2      | index 1
            connect mueller-brown --from 0,1 --to 1,0 --method euler | no option --method
            connect mueller-brown --from 0,1 --to 1,0 --keep-order   | about atoms
            descend lennard-jones --from 2.xyz                       | 2 frames
            descend mueller-brown --to 1,0                           | no option --to
            """)
    void misuseIsRefusedWithItsCause(String command, String cause) throws IOException {
        for (int frames = 1; frames <= 3; frames++) {
            Files.writeString(folder.resolve(frames + ".xyz"), ("4\n\n" + TETRAHEDRON).repeat(frames));
        }
        Files.writeString(folder.resolve("neon.xyz"), "4\n\n" + MIRRORED.replaceFirst("Ar", "Ne"));

        shell.run(command).isRefusal(cause);
    }

    @Test
    void endsInOneWellLeaveAFolderAsItWas() throws IOException {
        String oneWell = "connect mueller-brown --from -0.55,1.44 --to -0.6,1.4 --out run";
        shell.run(oneWell).isRefusal("same minimum");
        assertThat(shell.run(OUTER + " --out run").exitCode()).isZero();
        String earlier = Files.readString(folder.resolve("run/result.json"));

        shell.run(oneWell + " --overwrite").isRefusal("same minimum");

        assertThat(shell.run("resume run --json").out()).containsExactly(earlier.strip());
    }

    @Test
    void defaultsThatAreMeantForOtherCommandsDoNotApply() {
        shell.defaults.putAll(Map.of("max-calls", "3", "index", "2", "method", "euler"));

        assertThat(shell.run(OUTER).exitCode()).isZero();
    }
}
