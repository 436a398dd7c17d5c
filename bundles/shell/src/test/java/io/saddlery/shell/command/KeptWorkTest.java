package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.solver.Integrator;
import io.saddlery.api.solver.Stepper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command loses an earlier result, or goes on with another energy. */
class KeptWorkTest {
    @TempDir
    private Path folder;

    private TestShell shell;

    @BeforeEach
    void createShell() {
        shell = new TestShell(folder);
        shell.with(shell.saddlery.landscapes());
    }

    private Map<Path, String> files() throws IOException {
        Map<Path, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve("map"))) {
            for (Path file : all.toList()) {
                files.put(file, Files.isDirectory(file) ? "" : Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "landscape mueller-brown --method typo",
                "landscape mueller-brown --momentum 0.5",
                "landscape mueller-brown --tol 0",
                "landscape thomson -p n=3 --index 8",
                "landscape mueller-brown --cluster 127.0.0.1:1",
                "landscape mueller-brown --max-seconds 1e-9",
                "find mueller-brown --eigensolver typo",
                "find --formula log(x) --from=-1",
                "rate powell"
            })
    void aRunThatFindsNothingLeavesTheEarlierResultAsItWas(String command) throws IOException {
        assertThat(shell.run("landscape mueller-brown --patience 0 --out map").exitCode())
                .isZero();
        Map<Path, String> before = files();

        assertThat(shell.run(command + " --out map --overwrite").exitCode()).isPositive();

        assertThat(files()).isEqualTo(before);
    }

    @Test
    void aReplacementThatCannotBeWrittenKeepsBothRuns() throws IOException {
        shell.run("landscape mueller-brown --patience 0 --out map");
        Map<Path, String> before = files();
        Path obstacle = folder.resolve("map/.replacement-1/.result.json.partial/file");
        shell.withEnergy(
                "wells", request -> new Wells(2, 1, () -> obstacle.toFile().mkdirs()));

        TestShell.Run full = shell.run("find wells --from 0.3,0.8 --checkpoint-every 0 --out map --overwrite");
        assertThat(full.err()).contains("Cannot write");
        assertThat(files()).containsAllEntriesOf(before);

        Files.delete(obstacle);
        Files.delete(obstacle.getParent());
        assertThat(shell.withEnergy("wells", Wells::sizedBy).run("resume map").exitCode())
                .isZero();
        assertThat(folder.resolve("map/result.json")).content().contains("wells");
        assertThat(files().keySet()).noneMatch(file -> file.toString().matches(".*(journal|replacement).*"));
    }

    @Test
    void aLandscapeRefusesAnInputFileThatHasChanged() throws IOException {
        Files.writeString(folder.resolve("h.txt"), "1 0\n0 -2\n");
        shell.run("landscape quadratic -p matrix=h.txt --max-searches 2 --out map");
        Files.writeString(folder.resolve("h.txt"), "1 0\n0 -2.00000000000001\n");

        shell.run("resume map").isRefusal("has changed", "h.txt");
        shell.run("landscape --extend map --from 1,1").isRefusal("has changed", "h.txt");
    }

    @Test
    void aFindRefusesAnInputFileThatHasChangedBetweenFrames() throws IOException {
        Files.writeString(folder.resolve("frames.xyz"), "1\n\nAr 0.2 0.9 1.1\n".repeat(2));
        Files.writeString(folder.resolve("table.txt"), "1");
        AtomicInteger frames = new AtomicInteger();
        shell.withEnergy(
                "wells",
                request -> frames.incrementAndGet() == 2 ? new Wells(1, 1, () -> {}) : Wells.sizedBy(request),
                new Parameter("table", Parameter.Type.FILE, "", ""));
        assertThat(shell.run("find wells -p table=table.txt --from frames.xyz --out run")
                        .err())
                .contains("Frame 2");
        Files.writeString(folder.resolve("table.txt"), "2");

        assertThat(shell.run("resume run").err()).contains("has changed", "table.txt");
    }

    @Test
    void aCheckpointOfAnOlderLayoutGoesOnAndSaysSo() {
        shell.run("find biggs --max-steps 5 --out run");
        Integrator released = shell.saddlery.catalog().integrator("auto").service();
        shell.saddlery.registerMethod("auto", walk -> new Stepper() {
            private final Stepper steps = released.start(walk);

            @Override
            public void begin() {
                steps.begin();
            }

            @Override
            public void step() {
                steps.step();
            }

            @Override
            public int layout() {
                return steps.layout() + 1;
            }
        });

        TestShell.Run resumed = shell.run("resume run --max-steps 100 --json");

        assertThat(resumed.exitCode()).isZero();
        assertThat(resumed.err()).contains("from step 5", "fresh model");
        assertThat(resumed.json().get("freshModel").asBoolean()).isTrue();
    }

    @Test
    void aConfiguredKeyThatNoCommandHasGetsAWarning() {
        shell.defaults.putAll(Map.of("max-step", "3", "port", "0", "quiet", "false"));

        TestShell.Run run = shell.run("find powell");

        assertThat(run.exitCode()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("'max-step'", "did you mean max-steps");
    }

    @Test
    void numbersThatAreNotFiniteAreNullInArraysToo() {
        JsonNode field = shell.run("landscape --field x-x^3;-y --from 0.1,0.1 --patience 0 --json")
                .json();

        assertThat(field.at("/transitions/0/barriers").toString()).isEqualTo("[null,null]");
    }

    @Test
    void aReplacingLandscapeThatCrashesKeepsItsProgress() throws IOException {
        shell.run("find powell --out map");
        AtomicInteger lookUps = new AtomicInteger();
        class Fragile implements Energy, Equivalence {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                return new Wells(2, 1, () -> {}).evaluate(x, gradient);
            }

            @Override
            public double fingerprint(double[] x) {
                if (lookUps.incrementAndGet() == 1) {
                    // Long enough for progress to be reported.
                    long until = System.nanoTime() + 200_000_000;
                    while (System.nanoTime() < until) {
                        LockSupport.parkNanos(1_000_000);
                    }
                } else if (lookUps.get() == 8) {
                    throw new IllegalStateException("crashed");
                }
                return x[0];
            }

            @Override
            public boolean same(double[] a, double[] b, double tolerance) {
                return Math.hypot(a[0] - b[0], a[1] - b[1]) <= tolerance;
            }
        }
        shell.withEnergy("fragile", request -> new Fragile());

        assertThat(shell.run("landscape fragile --from 0.1,0.1 --index 2 --patience 0 --out map --overwrite")
                        .err())
                .contains("crashed");

        assertThat(folder.resolve("map/result.json")).content().contains("powell");
        assertThat(shell.run("resume map --json").json().path("points")).hasSize(9);
    }
}
