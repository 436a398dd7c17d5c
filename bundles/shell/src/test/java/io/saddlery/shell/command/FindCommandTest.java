package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Parameter;
import io.saddlery.formats.StandardFormats;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FindCommandTest {
    private static final String FRAME = "2\n\nAr 0.2 0.9 1.1\nAr 0.8 1.2 0.7\n";

    @TempDir
    private Path folder;

    private TestShell shell;

    @BeforeEach
    void createShell() {
        shell = new TestShell(folder).withEnergy("wells", Wells::sizedBy);
    }

    @Test
    void printsTheDocumentedJson() {
        TestShell.Run run = shell.run("find powell --method euler --json");

        JsonNode json = run.json();
        assertThat(run.exitCode()).isZero();
        assertThat(json.get("format").asInt()).isEqualTo(1);
        assertThat(json.get("status").asText()).isEqualTo("converged");
        assertThat(json.get("index").asInt()).isEqualTo(2);
        assertThat(json.get("position")).hasSize(4);
        assertThat(json.at("/eigenvalues/0").asDouble()).isCloseTo(-20.040396, within(1e-5));
        assertThat(json.at("/evaluations/search/gradients").asLong())
                .isEqualTo(json.get("steps").asLong() + 1);
        assertThat(json.at("/seconds/verification").asDouble()).isPositive();
    }

    @Test
    void aValueThatIsNotFiniteIsNullAndExitsWithOne() {
        TestShell.Run run = shell.run("find wells --from 1e200,1 --method euler --json");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().get("status").asText()).isEqualTo("not-finite");
        assertThat(run.json().get("energy").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            find rosenbrok                           | rosenbrock
            find                                     | Name an energy
            fnid biggs                               | no command 'fnid'
            find biggs powell                        | 'powell'
            find biggs --formula x                   | only one of
            find biggs --from 1,2                    | 2 coordinates
            find biggs --from missing.txt            | missing.txt
            find biggs --step -1                     | --step must be positive
            find biggs --step fast                   | 'fast'
            find biggs --tol NaN                     | not a number
            find biggs --index 7                     | between 0 and the 6
            find biggs --index 1.5                   | not a whole number
            find biggs --index 1e999999999           | not a whole number
            find biggs --metod euler                 | --method
            find biggs --method eueler               | euler
            find biggs -p k                          | KEY=VALUE
            find biggs -p k=1 -p k=2                 | twice
            find biggs --fix 0                       | from 1
            find biggs --fix 1..x                    | 1..x
            find biggs --fix 7                       | outside
            find biggs --fix 1..999999999            | 999999999
            find wells --from 1,2 --fix 3            | only 2
            find biggs --threads 0                   | --threads
            new energy 9lives                        | 9lives
            new toy name                             | 'toy'
            resume nowhere                           | no folder
            resume .                                 | no run to resume
            """)
    void badInputGetsOneSentence(String line, String cause) {
        shell.run(line).isRefusal(cause);
    }

    @Test
    void aFormulaGoesToItsEnergyWithTheOtherParameters() throws IOException {
        List<Map<String, String>> seen = new ArrayList<>();
        shell.withEnergy(
                "formula",
                request -> {
                    seen.add(request.parameters());
                    return Wells.sizedBy(request);
                },
                new Parameter("text", Parameter.Type.TEXT, "", ""),
                new Parameter("a", Parameter.Type.REAL, "", ""));
        Files.writeString(folder.resolve("e.txt"), "x^2", StandardCharsets.UTF_16);

        shell.run("inspect --formula -pi*x -p a=2 --from -0.5,1");
        shell.run("inspect --formula @e.txt --from 0.5");

        assertThat(seen).containsExactly(Map.of("text", "-pi*x", "a", "2"), Map.of("text", "x^2"));
    }

    @Test
    void fixCountsAtomsForAStructureAndCoordinatesOtherwise() throws IOException {
        Files.writeString(folder.resolve("two.xyz"), FRAME);

        JsonNode atoms = shell.run("find wells --from two.xyz --fix 2 --method bb --json")
                .json();
        JsonNode plain = shell.run("find wells --from 0.2,0.9,1.1 --fix 2 --method bb --json")
                .json();

        assertThat(atoms.at("/structure/fixed")).hasToString("[3,4,5]");
        assertThat(atoms.at("/position/3").asDouble()).isEqualTo(0.8);
        assertThat(plain.at("/position/1").asDouble()).isEqualTo(0.9);
        assertThat(plain.at("/position/2").asDouble()).isCloseTo(1, within(1e-7));
    }

    @Test
    void sphereKeepsEachRunOfCoordinatesOnAUnitSphere() {
        JsonNode x = shell.run("find wells --from 0.6,0.7,0.5,0.9 --sphere 2 --index 0 --method bb --json")
                .json()
                .get("position");

        assertThat(x.get(0).asDouble()).isCloseTo(Math.sqrt(1.0 / 3), within(1e-7));
        assertThat(x.get(2).asDouble()).isCloseTo(Math.sqrt(3.0 / 7), within(1e-7));
    }

    @Test
    void eachFrameIsOneSearchWithItsOwnFolder() throws IOException {
        Files.writeString(folder.resolve("frames.xyz"), FRAME + FRAME.replace("0.2 0.9", "0.9 0.2"));

        TestShell.Run run = shell.run("find wells --from frames.xyz --method bb --json --out run");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).hasSize(2);
        assertThat(run.json(0).get("energy").asDouble()).isCloseTo(0.25, within(1e-12));
        assertThat(run.json(1).get("energy").asDouble()).isCloseTo(0.5, within(1e-12));
        assertThat(folder.resolve("run/frame-0002/result.json"))
                .hasContent(run.out().get(1));
        assertThat(new StandardFormats().readStarts(folder.resolve("run/points.xyz")))
                .hasSize(2);
    }

    @Test
    void anEarlierResultIsReplacedOnlyWhenAskedAndOtherFilesStay() throws IOException {
        shell.run("find powell --method euler --out run");
        Files.writeString(folder.resolve("run/notes.txt"), "mine");
        String first = Files.readString(folder.resolve("run/result.json"));

        shell.run("find biggs --method bb --out run").isRefusal("earlier result", "--overwrite");
        shell.run("find biggs --method typo --out run --overwrite").isRefusal("typo");
        assertThat(folder.resolve("run/result.json")).hasContent(first);

        assertThat(shell.run("find wells --from 0.9 --index 0 --method bb --out run --overwrite")
                        .exitCode())
                .isZero();
        assertThat(folder.resolve("run/result.json")).content().contains("wells");
        assertThat(folder.resolve("run/directions.npy")).doesNotExist();
        assertThat(folder.resolve("run/notes.txt")).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"result.json", "point.npy"})
    void aWrittenPointIsAStart(String file) {
        shell.run("find powell --method euler --out run");

        assertThat(shell.run("inspect powell --json --from run/" + file)
                        .json()
                        .get("gradientNorm")
                        .asDouble())
                .isLessThan(1e-8);
    }

    @Test
    void aPluginThatFailsToLinkEndsWithAMessage() {
        shell.withEnergy("broken", request -> {
            throw new NoClassDefFoundError("org/example/Missing");
        });

        TestShell.Run run = shell.run("find broken --from 1");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("org/example/Missing");
    }

    @Test
    void inspectNamesTheCoordinateWhereTheGradientIsWrong() {
        Wells wells = new Wells(3, 1, () -> {});
        shell.withEnergy("wrong", request -> new Energy() {
            @Override
            public int dimension() {
                return 3;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                double value = wells.evaluate(x, gradient);
                gradient[1] *= 2;
                return value;
            }
        });

        TestShell.Run run = shell.run("inspect wrong --from 0.3,0.4,0.5 --json");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().at("/derivatives/gradient/worstCoordinate").asInt())
                .isEqualTo(2);
        assertThat(run.err()).contains("coordinate 2");
    }

    @Test
    void aMalformedDefaultNamesTheConfiguration() {
        shell.defaults.put("threads", "many");

        shell.run("find biggs").isRefusal("--threads", "'many'", "io.saddlery");
    }

    @Test
    void anInterruptedInspectionSaysSo() {
        shell.withEnergy("stopping", request -> new Wells(3, 1, Thread.currentThread()::interrupt));

        TestShell.Run run = shell.run("inspect stopping --from 1,2,3");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).isEqualToIgnoringNewLines("Cancelled.");
    }

    @Test
    void aConfiguredDefaultGivesWayToTheCommandLine() {
        shell.defaults.put("max-steps", "3");

        assertThat(shell.run("find biggs --method euler --json")
                        .json()
                        .get("steps")
                        .asInt())
                .isEqualTo(3);
        assertThat(shell.run("find biggs --method euler --json --max-steps 1e1")
                        .json()
                        .get("steps")
                        .asInt())
                .isEqualTo(10);
    }
}
