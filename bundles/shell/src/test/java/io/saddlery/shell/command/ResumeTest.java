package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.saddlery.api.energy.Parameter;
import io.saddlery.store.Checkpoint;
import io.saddlery.store.FindJob;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    private static final String FIND =
            "find wells --from 0.3,0.8,1.2,0.9,1.3,0.7 --json --checkpoint-every 0 --method ";
    private static final int CALLS_BEFORE_STOP = 90;

    @TempDir
    private Path folder;

    private TestShell shell(double scale) {
        return new TestShell(folder).withEnergy("wells", request -> new Wells(6, scale, () -> {}));
    }

    private TestShell shellThatStops(int afterCalls, Runnable stop) {
        AtomicInteger calls = new AtomicInteger();
        return new TestShell(folder)
                .withEnergy(
                        "wells",
                        request -> new Wells(6, 1, () -> {
                            if (calls.incrementAndGet() == afterCalls) {
                                stop.run();
                            }
                        }));
    }

    private void interruptedRun(String method) {
        int calls = shell(1).run(FIND + method)
                .json()
                .at("/evaluations/search/gradients")
                .asInt();
        TestShell.Run run =
                shellThatStops(calls * 4 / 5, Thread.currentThread()::interrupt).run(FIND + method + " --out run");
        assertThat(run.json().get("status").asText()).isEqualTo("cancelled");
        assertThat(run.json().get("steps").asInt()).isPositive();
        assertThat(run.exitCode()).isEqualTo(1);
    }

    private static JsonNode timeless(JsonNode result) {
        return ((ObjectNode) result).without(List.of("seconds", "settings"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"euler", "heavy-ball", "nesterov", "bb", "auto"})
    void endsWithTheResultOfAnUnbrokenRun(String method) {
        interruptedRun(method);

        TestShell.Run resumed = shell(1).run("resume run --json");

        assertThat(resumed.exitCode()).isZero();
        assertThat(resumed.err()).containsPattern("Resuming from step [1-9]");
        assertThat(timeless(resumed.json()))
                .isEqualTo(timeless(shell(1).run(FIND + method).json()));
        assertThat(shell(1).run("resume run --json").json().get("steps"))
                .isEqualTo(resumed.json().get("steps"));
    }

    @Test
    void goesOnAfterAPluginFailedInALaterFrame() throws IOException {
        String frame = "2\n\nAr 0.2 0.9 1.1\nAr 0.8 1.2 0.7\n";
        Files.writeString(
                folder.resolve("frames.xyz"), frame + frame.replace("0.2", "0.3") + frame.replace("0.2", "0.1"));
        String find = "find wells --from frames.xyz --method euler --json";
        TestShell.Run unbroken = shell(1).run(find);
        int firstFrame = unbroken.json(0).at("/evaluations/search/gradients").asInt();

        TestShell.Run broken = shellThatStops(firstFrame * 3 / 2, () -> {
                    throw new AssertionError("gone");
                })
                .run(find + " --out run");
        Files.delete(folder.resolve("frames.xyz"));
        TestShell.Run resumed = shell(1).run("resume run --json");

        assertThat(broken.json(1).get("status").asText()).isEqualTo("failed");
        assertThat(resumed.out()).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertThat(timeless(resumed.json(i))).isEqualTo(timeless(unbroken.json(i)));
        }
    }

    @Test
    void takesMoreStepsWhenAllowed() {
        shell(1).run(FIND + "euler --max-steps 20 --out run");

        assertThat(shell(1).run("resume run --json").json().get("status").asText())
                .isEqualTo("max-steps");
        assertThat(timeless(shell(1).run("resume run --json --max-steps 100000").json()))
                .isEqualTo(timeless(shell(1).run(FIND + "euler").json()));
    }

    @Test
    void aConfiguredLimitDoesNotReplaceTheRunsOwn() {
        interruptedRun("euler");
        TestShell configured = shell(1);
        configured.defaults.put("max-steps", "1");

        assertThat(configured.run("resume run").exitCode()).isZero();
    }

    @Test
    void aCheckpointThatCannotBeWrittenLeavesTheEarlierOne() throws IOException {
        Path obstacle = folder.resolve("run/.find.checkpoint.partial/file");
        TestShell.Run full = shellThatStops(
                        CALLS_BEFORE_STOP, () -> obstacle.toFile().mkdirs())
                .run(FIND + "euler --out run");
        Files.delete(obstacle);
        Files.delete(obstacle.getParent());

        assertThat(full.err()).contains("Cannot write", "find.checkpoint");
        assertThat(timeless(shell(1).run("resume run --json").json())).isEqualTo(timeless(full.json()));
    }

    @ParameterizedTest
    @ValueSource(strings = {FindJob.FILE, Checkpoint.FILE})
    void damageIsRefusedByName(String name) throws IOException {
        interruptedRun("euler");
        Path file = folder.resolve("run").resolve(name);
        byte[] intact = Files.readAllBytes(file);

        for (int at : new int[] {0, intact.length / 2, intact.length - 1}) {
            byte[] flipped = intact.clone();
            flipped[at] ^= 1;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(intact, at))) {
                Files.write(file, damaged);
                shell(1).run("resume run").isRefusal(name, "damaged");
            }
        }
    }

    @Test
    void aChangedEnergyIsRefusedByName() {
        interruptedRun("euler");

        shell(1.000001).run("resume run").isRefusal("wells has changed");
        new TestShell(folder).run("resume run").isRefusal("no energy 'wells'");
    }

    @Test
    void aChangedInputFileIsRefusedByName() throws IOException {
        TestShell shell = new TestShell(folder)
                .withEnergy("wells", Wells::sizedBy, new Parameter("table", Parameter.Type.FILE, "", ""));
        Files.writeString(folder.resolve("table.txt"), "1");
        shell.run(FIND + "euler -p table=table.txt --max-steps 5 --out run");
        Files.writeString(folder.resolve("table.txt"), "2");

        shell.run("resume run").isRefusal("has changed", "table.txt");
    }

    @Test
    void aFolderInUseIsRefusedByName() throws IOException {
        interruptedRun("euler");

        try (ResultFolder held = ResultFolder.reopen(folder.resolve("run"))) {
            shell(1).run("resume run").isRefusal(held.toString(), "in use");
        }
    }

    private void copySample(String sample) throws IOException {
        Files.createDirectory(folder.resolve("run"));
        for (String name : List.of(FindJob.FILE, Checkpoint.FILE)) {
            Files.copy(
                    Path.of("src/test/resources", sample, name),
                    folder.resolve("run").resolve(name));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dense", "matrix-free"})
    void continuesAutoWithItsModelInFormatOne(String model) throws IOException {
        copySample("find-format-1-auto-" + model);

        TestShell.Run resumed = shell(1).run("resume run --json --max-steps 100");

        assertThat(resumed.err()).contains("from step 4");
        assertThat(resumed.json().get("status").asText()).isEqualTo("converged");
        assertThat(resumed.json().get("position").get(0).asDouble()).isCloseTo(0, within(1e-8));
    }

    @Test
    void continuesAFolderInFormatOne() throws IOException {
        copySample("find-format-1");

        TestShell.Run resumed = shell(1).run("resume run --json --max-steps 100000");

        assertThat(resumed.err()).contains("from step 20");
        assertThat(resumed.json().get("energy").asDouble()).isCloseTo(0.25 + 0.1296 + 0.242 + 0.39015, within(1e-12));
        assertThat(resumed.json().at("/structure/species/1").asText()).isEqualTo("Ar");
    }
}
