package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlery.analysis.VibrationAnalyser;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.StructureDetails;
import io.saddlery.api.io.Start;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.formats.StandardFormats;
import io.saddlery.linalg.Vectors;
import io.saddlery.report.ReportMaker;
import io.saddlery.shell.Console;
import io.saddlery.shell.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code find} and {@code inspect} do for atoms. */
class AtomsCommandTest {
    /** Near the flat rhombus of four Lennard-Jones atoms, whose long diagonal is 3-4. */
    static final String RHOMBUS = """
            4
            charge=1 energy=99 Properties=species:S:1:pos:R:3:forces:R:3:masses:R:1
            Ar 0.57 0 0 9 9 9 36
            Ar -0.55 0 0 9 9 9 36
            Ar 0 0.95 0.1 9 9 9 40
            Ar 0 -0.97 0.12 9 9 9 40
            """;

    private static final double RHOMBUS_ENERGY = -5.073420858;
    private static final String FIND = "find lennard-jones --from four.xyz";

    @TempDir
    Path folder;

    private TestShell shell;

    @BeforeEach
    void begin() throws IOException {
        shell = new TestShell(folder).with(new ReportMaker());
        shell.with(new VibrationAnalyser(shell.saddlery.search())).with(shell.saddlery.landscapes());
        Files.writeString(folder.resolve("four.xyz"), RHOMBUS);
    }

    private List<Start> frames(String name) {
        return new StandardFormats().readStarts(folder.resolve(name));
    }

    @Test
    void unitsAppearInTextJsonAndReportIfTheEnergyStatesThem() throws IOException {
        shell.withEnergy("remote", request -> new RemoteAtoms(shell, request, 1, () -> {}, () -> {}));

        TestShell.Run text = shell.run("find remote --from four.xyz --frequencies --out run");

        assertThat(text.out().get(0))
                .containsPattern("energy +-5.073\\d+ eV\n")
                .contains(" eV/A\n", " eV/A^2\n", " A from the start");
        assertThat(text.err()).doesNotContain("assume");
        assertThat(folder.resolve("run/report.html")).content().contains(" eV/A<", "Harmonic frequencies");
        for (String command : List.of("find", "inspect", "landscape --max-searches 1")) {
            assertThat(shell.run(command + " remote --from four.xyz --json")
                            .json()
                            .get("units"))
                    .hasToString("{\"energy\":\"eV\",\"length\":\"A\"}");
        }
        assertThat(shell.run(FIND + " --json").json().has("units")).isFalse();
    }

    @Test
    void frequenciesAreCountedApartAndAreTheSameFromEveryStoredFormOfThePoint() {
        TestShell.Run run = shell.run(FIND + " --along 3-4 --frequencies --json --out run");
        JsonNode found = run.json();

        assertThat(found.get("energy").asDouble()).isCloseTo(RHOMBUS_ENERGY, within(1e-7));
        assertThat(found.get("frequencies")).hasSize(6);
        assertThat(found.at("/frequencies/0").asDouble()).isNegative();
        assertThat(found.get("imaginaryModes").asInt()).isEqualTo(1);
        assertThat(found.at("/evaluations/frequencies/hessianProducts").asInt()).isEqualTo(6);
        assertThat(found.at("/evaluations/search"))
                .isEqualTo(shell.run(FIND + " --along 3-4 --json").json().at("/evaluations/search"));
        assertThat(found.get("missChance").isNumber()).isTrue();
        assertThat(run.err()).contains("assume eV and angstrom").doesNotContain("imaginary");
        for (String from : List.of("run", "run/point.xyz")) {
            JsonNode inspected = shell.run("inspect lennard-jones --frequencies --json --from " + from)
                    .json();
            assertThat(inspected.get("zeroPointEnergy").asDouble())
                    .isCloseTo(found.get("zeroPointEnergy").asDouble(), within(1e-9));
        }
    }

    @Test
    void anIndexThatTheWholeHessianContradictsIsPointedOut() {
        Problem problem = shell.saddlery
                .catalog()
                .problem(EnergyRequest.of("lennard-jones").withDimension(12))
                .start(frames("four.xyz").get(0).position())
                .build();
        SearchResult saddle = shell.saddlery.search().find(problem, SearchSettings.DEFAULT);
        Spectrum ofMinimum = new Spectrum(0, 6, 6, new double[0], new double[0], List.of(), 0, Optional.empty());
        Invocation invocation = new Invocation(List.of(), shell, new Console(line -> {}, System.err, false, folder));

        FrequencyStep step = FrequencyStep.at(
                invocation,
                problem.toBuilder().start(saddle.position()).build(),
                SearchSettings.DEFAULT,
                Optional.of(ofMinimum));

        assertThat(step.remarks()).anyMatch(remark -> remark.contains("1 imaginary mode, but the measured index is 0"));
    }

    @Test
    void frequenciesThatBreakOffLoseNeitherThePointNorTheChanceToResume() {
        AtomicLong left = new AtomicLong(Long.MAX_VALUE);
        shell.withEnergy(
                "remote",
                request -> new RemoteAtoms(
                        shell,
                        request,
                        1,
                        () -> {
                            if (left.decrementAndGet() == 0) {
                                throw new IllegalStateException("the client went away");
                            }
                        },
                        () -> {}));
        JsonNode whole =
                shell.run("find remote --from four.xyz --frequencies --json").json();
        left.set(Long.MAX_VALUE - left.get() - 2);

        TestShell.Run broken = shell.run("find remote --from four.xyz --frequencies --json --out run");

        assertThat(broken.exitCode()).isEqualTo(1);
        assertThat(broken.json().get("position")).isEqualTo(whole.get("position"));
        assertThat(broken.err()).contains("no frequencies", "the client went away", "saddle resume");
        assertThat(shell.run("resume run --json").json().get("frequencies")).isEqualTo(whole.get("frequencies"));
    }

    @Test
    void aResumedSearchWritesTheStructuresOfAnUnbrokenOne() throws IOException {
        JsonNode whole = shell.run(FIND + " --json --out whole").json();
        assertThat(shell.run(FIND + " --max-steps 2 --out parts").err()).contains("parts --max-steps N");
        double[] start = frames("four.xyz").get(0).position();
        Files.delete(folder.resolve("four.xyz"));

        assertThat(shell.run("resume parts --max-steps 1000").exitCode()).isZero();

        for (String name : List.of("point.xyz", "trajectory.xyz", "mode-1.xyz")) {
            assertThat(folder.resolve("parts/" + name))
                    .hasSameTextualContentAs(folder.resolve("whole/" + name))
                    .content()
                    .contains("charge=1", "masses:R:1", " 36\n")
                    .doesNotContain("forces", "energy=99");
        }
        List<Start> path = frames("parts/trajectory.xyz");
        assertThat(path).hasSize(whole.get("steps").asInt() + 1);
        assertThat(path.get(0).position()).containsExactly(start);
        assertThat(path.get(path.size() - 1).position())
                .containsExactly(frames("parts/point.xyz").get(0).position());
    }

    @Test
    void anAnimationSwingsAlongTheUnstableModeAndIsReplacedWithTheResult() {
        shell.run(FIND + " --out run");
        List<Start> swing = frames("run/mode-1.xyz");
        double[] move = Vectors.plus(swing.get(5).position(), -1, swing.get(15).position());

        assertThat(Vectors.unit(move).orElseThrow())
                .containsExactly(frames("run/directions.npy").get(0).position(), within(1e-9));
        assertThat(shell.run(FIND + " --index 0 --out run --overwrite").exitCode())
                .isZero();
        assertThat(folder.resolve("run/mode-1.xyz")).doesNotExist();
    }

    @Test
    void aLongSearchKeepsAThinnedTrajectory() throws IOException {
        shell.run(FIND + " --method euler --step 1e-5 --max-steps 5001 --out run");

        assertThat(frames("run/trajectory.xyz")).hasSizeBetween(200, 1000);
        assertThat(Files.readString(folder.resolve("run/trajectory.xyz"))).contains("step=0 ", "step=5001 ");
    }

    @Test
    void aLandscapeKeepsKeysAndColumnsThroughResume() throws IOException {
        shell.run("landscape lennard-jones --from four.xyz --max-searches 1 --out map");
        StructureDetails given =
                frames("four.xyz").get(0).structure().orElseThrow().details();
        Files.delete(folder.resolve("four.xyz"));

        shell.run("resume map --max-searches 50");

        assertThat(frames("map/points.xyz")).hasSizeGreaterThan(1).allSatisfy(point -> {
            StructureDetails kept = point.structure().orElseThrow().details();
            assertThat(kept.keys()).containsEntry("charge", "1");
            assertThat(kept.columns()).isEqualTo(given.columns());
        });
    }

    @Test
    void aLandscapeSaysHowCompleteItIs() {
        String command = "landscape lennard-jones --from four.xyz --index 1";

        assertThat(String.join("\n", shell.run(command + " --out map").out()))
                .contains("a low estimate of those missing is 0");
        assertThat(folder.resolve("map/report.html")).content().contains("missing, by a low estimate");
        assertThat(shell.run(command + " --json").json().at("/completeness/missingPoints"))
                .hasToString("0");
        assertThat(shell.run(command + " --max-searches 2 --json").json().get("completeness"))
                .hasToString("{\"foundOnce\":2,\"foundTwice\":0}");
    }

    @Test
    void theAdviceNamesTheLimitThatWasReached() {
        assertThat(shell.run(FIND + " --max-calls 9 --max-steps 900 --out a").err())
                .contains("a --max-calls N");
        assertThat(shell.run(FIND + " --max-calls 900 --max-steps 1 --out b").err())
                .contains("b --max-steps N");
    }

    @Test
    void eachAlongIsADirectionAndSoIsEachBondIfTheIndexAsksForIt() {
        JsonNode twice = shell.run(FIND + " --along 3-4 --along 1-2 --max-steps 3 --json")
                .json();
        JsonNode once = shell.run(FIND + " --along 3-4,1-2 --index 2 --max-steps 3 --json")
                .json();

        assertThat(twice.get("wantedIndex").asInt()).isEqualTo(2);
        assertThat(once.get("position")).isEqualTo(twice.get("position"));
    }

    @Test
    void fmaxReachesTheSearch() {
        assertThat(shell.run(FIND + " --fmax 0.01 --json")
                        .json()
                        .at("/settings/fmax")
                        .asText())
                .isEqualTo("0.01");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "find mueller-brown --fmax 0.1|not one of atoms",
                "landscape mueller-brown --fmax 0.1|not one of atoms",
                "find mueller-brown --frequencies|--frequencies needs an energy of atoms",
                "inspect mueller-brown --frequencies|--frequencies needs an energy of atoms",
                "find mueller-brown --along 1-2|--along names atoms",
                FIND + " --fmax 0|--fmax must be positive",
                FIND + " --along 1-5|atom 5, but there are only 4",
                FIND + " --along 0-1|counted from 1",
                FIND + " --along 1-2-3|pairs of atoms",
                FIND + " --along 1-2,2-1|twice",
                FIND + " --along 1-2,2-3,3-1|Put + before",
                FIND + " --along -1-2 --fix 1,2|both of its atoms are fixed",
                FIND + " --along 1-2 --index 2|--index 2 needs 2 of them",
                FIND + " --along 1-2 --index any|--along needs an index",
                FIND + " --along 1-2 --directions random|choose one"
            })
    void refuses(String line, String cause) {
        shell.run(line).isRefusal(cause);
    }
}
