package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.store.PathCheckpoint;
import io.saddlery.store.PathJob;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathResumeTest {
    private static final String CONNECT = "connect wells --from -1.1,0.9,1.05 --to 0.9,-1.1,1 --json";

    @TempDir
    Path folder;

    private final AtomicInteger calls = new AtomicInteger();
    private IntConsumer beforeCall = number -> {};
    private double scale = 1;
    private boolean costly;
    private TestShell shell;

    private record Priced(Wells wells, boolean costly) implements Energy, Defaults {
        @Override
        public int dimension() {
            return wells.dimension();
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            return wells.evaluate(x, gradient);
        }
    }

    @BeforeEach
    void enter() {
        shell = new TestShell(folder)
                .withEnergy(
                        "wells",
                        request -> new Priced(
                                new Wells(3, scale, () -> beforeCall.accept(calls.incrementAndGet())), costly));
    }

    private void endsAs(JsonNode unbroken, String command) {
        TestShell.Run resumed = shell.run(command + " --json");
        assertThat(resumed.exitCode()).as(resumed.err()).isZero();
        assertThat(resumed.json().get("route")).isEqualTo(unbroken.get("route"));
    }

    @Test
    void aSpentBudgetNamesItsGapAndGoesOnWithANewOne() {
        JsonNode unbroken = shell.run(CONNECT).json();
        TestShell.Run stopped = shell.run(CONNECT + " --out run --max-calls " + calls.get() / 4);

        assertThat(stopped.exitCode()).isEqualTo(1);
        assertThat(stopped.json().get("ending").asText()).isEqualTo("max-calls");
        assertThat(stopped.json().get("gaps")).isNotEmpty();
        assertThat(stopped.err()).contains("saddle resume", "--max-calls N").doesNotContain("`");
        assertThat(shell.run("resume run").out().get(0)).contains("not connected", "GAP");
        shell.run("resume run --max-steps 5").isRefusal("takes no --max-steps");
        endsAs(unbroken, "resume run --max-calls 1e6");

        calls.set(0);
        endsAs(unbroken, "resume run");
        assertThat(calls).hasValue(0);
    }

    @Test
    void aBudgetThatEndsTheSearchForALowerRouteCanBeRaised() {
        String connect = "connect mueller-brown --from -0.55,1.44 --to 0.62,0.03 --json";
        JsonNode unbroken = shell.run(connect).json().get("evaluations");
        long all = unbroken.valueStream()
                .flatMap(JsonNode::valueStream)
                .mapToLong(JsonNode::asLong)
                .sum();

        assertThat(shell.run(connect + " --out run --max-calls " + (all - 1)).err())
                .contains("--max-calls N");

        assertThat(shell.run("resume run --max-calls 1e6 --json").json().get("evaluations"))
                .isEqualTo(unbroken);
    }

    @Test
    void ctrlCIsResumedUnlessTheEnergyHasChanged() {
        JsonNode unbroken = shell.run(CONNECT).json();
        int early = calls.getAndSet(0) / 4;
        Thread command = Thread.currentThread();
        beforeCall = number -> {
            if (number == early) {
                command.interrupt();
            }
        };

        assertThat(shell.run(CONNECT + " --out run").json().get("ending").asText())
                .isEqualTo("cancelled");
        scale = 1.01;
        shell.run("resume run").isRefusal("has changed");
        scale = 1;
        endsAs(unbroken, "resume run");
    }

    @Test
    void aCostlyEnergyIsStoredAfterEveryCallAndNoneIsRepeated() throws IOException {
        costly = true;
        JsonNode unbroken = shell.run(CONNECT).json();
        int all = calls.getAndSet(0);
        Path killed = Files.createDirectory(folder.resolve("killed"));
        beforeCall = number -> {
            if (number == all / 2 + 1) {
                copy(folder.resolve("run"), killed);
            }
        };
        shell.run(CONNECT + " --out run");
        assertThat(calls).as("storing costs no call").hasValue(all);

        endsAs(unbroken, "resume killed");

        int checksOfTheEnergy = 2;
        assertThat(calls.get() - all).isEqualTo(all - all / 2 + checksOfTheEnergy);
    }

    private static void copy(Path run, Path to) {
        try {
            for (String name : List.of(PathJob.FILE, PathCheckpoint.FILE)) {
                Files.copy(run.resolve(name), to.resolve(name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void aRunThatHasNoRouteYetKeepsTheResultThatItIsToReplace() throws IOException {
        JsonNode unbroken = shell.run(CONNECT).json();
        shell.run("find mueller-brown --out run");
        String earlier = Files.readString(folder.resolve("run/result.json"));

        assertThat(shell.run(CONNECT + " --out run --overwrite --max-calls 2").err())
                .contains("is kept");
        assertThat(folder.resolve("run/result.json")).hasContent(earlier);

        endsAs(unbroken, "resume run --max-calls 1e6");
        assertThat(folder.resolve("run/route.npy")).exists();
        assertThat(folder.resolve("run/find.job")).doesNotExist();
    }
}
