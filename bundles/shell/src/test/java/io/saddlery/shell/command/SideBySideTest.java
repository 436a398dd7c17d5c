package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.saddlery.formats.StandardFormats;
import io.saddlery.report.ReportMaker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The frames of one start, on an energy that takes several calls at once. */
@Timeout(120)
class SideBySideTest {
    private static final String FIND = "find remote --from frames.xyz --json --checkpoint-every 0";
    private static final int FRAMES = 5;

    @TempDir
    Path folder;

    private TestShell shell;
    private final List<String> events = new CopyOnWriteArrayList<>();
    private volatile int clients = 1;
    private volatile Runnable beforeCall = () -> {};

    @BeforeEach
    void begin() throws IOException {
        shell = new TestShell(folder).with(new ReportMaker());
        shell.withEnergy("remote", request -> {
            events.add("open");
            return new RemoteAtoms(shell, request, clients, () -> beforeCall.run(), () -> events.add("close"));
        });
        write(IntStream.range(0, FRAMES)
                .mapToObj(frame -> frame("name=f" + frame).replace("0.57", "0.5" + frame))
                .toArray(String[]::new));
    }

    private static String frame(String keys) {
        return AtomsCommandTest.RHOMBUS.replace("charge=1", keys);
    }

    private void write(String... frames) throws IOException {
        Files.writeString(folder.resolve("frames.xyz"), String.join("", frames));
    }

    private static List<JsonNode> results(TestShell.Run run) {
        return IntStream.range(0, run.out().size())
                .<JsonNode>mapToObj(line -> ((ObjectNode) run.json(line)).without("seconds"))
                .toList();
    }

    /** As a client that does not answer. */
    private static void await(CountDownLatch latch) {
        try {
            latch.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Test
    void runAtOnceAndPrintInOrderWhatTheyWouldInTurn() {
        List<JsonNode> inTurn = results(shell.run(FIND + " --along 3-4"));
        clients = 3;
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        AtomicReference<Thread> first = new AtomicReference<>();
        CountDownLatch allBegun = new CountDownLatch(FRAMES);
        beforeCall = () -> {
            if (threads.add(Thread.currentThread())) {
                allBegun.countDown();
            }
            // One of the first frames waits until others have ended and the last has begun.
            if (first.compareAndSet(null, Thread.currentThread())) {
                await(allBegun);
            }
        };

        TestShell.Run run = shell.run(FIND + " --along 3-4 --out run");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(results(run)).hasSize(FRAMES).isEqualTo(inTurn);
        assertThat(new StandardFormats().readStarts(folder.resolve("run/points.xyz")))
                .extracting(point ->
                        point.structure().orElseThrow().details().keys().get("name"))
                .containsExactly("f0", "f1", "f2", "f3", "f4");
        assertThat(events).containsExactly("open", "close", "open", "close");
    }

    @Test
    void ctrlCReachesEveryFrameAndEachResumesFromItsOwnCheckpoint() {
        List<JsonNode> unbroken = results(shell.run(FIND));
        clients = 2;
        Thread command = Thread.currentThread();
        Map<Thread, Long> calls = new ConcurrentHashMap<>();
        long halfway = unbroken.stream()
                        .mapToLong(result ->
                                result.at("/evaluations/search/gradients").asLong())
                        .min()
                        .orElseThrow()
                - 1;
        AtomicInteger stuck = new AtomicInteger();
        beforeCall = () -> {
            if (calls.merge(Thread.currentThread(), 1L, Long::sum) == halfway) {
                if (stuck.incrementAndGet() == clients) {
                    command.interrupt();
                }
                await(new CountDownLatch(1));
            }
        };

        TestShell.Run stopped = shell.run(FIND + " --out run");
        beforeCall = () -> {};
        TestShell.Run resumed = shell.run("resume run --json");

        assertThat(stopped.exitCode()).isEqualTo(1);
        assertThat(results(stopped))
                .extracting(result -> result.get("status").asText())
                .containsExactly("cancelled", "cancelled");
        assertThat(stopped.err()).contains("saddle resume");
        assertThat(resumed.err())
                .containsPattern("frame 1: from step [1-9]")
                .containsPattern("frame 2: from step [1-9]");
        assertThat(results(resumed)).isEqualTo(unbroken);
    }

    @Test
    void framesThatEndedAfterOneThatFailedAreNotSearchedAgain() {
        List<JsonNode> unbroken = results(shell.run(FIND));
        clients = 2;
        Set<Thread> threads = ConcurrentHashMap.newKeySet();
        AtomicBoolean chosen = new AtomicBoolean();
        CountDownLatch allBegun = new CountDownLatch(FRAMES);
        beforeCall = () -> {
            if (threads.add(Thread.currentThread())) {
                allBegun.countDown();
            }
            if (!chosen.getAndSet(true)) {
                await(allBegun);
                throw new IllegalStateException("the client went away");
            }
        };
        assertThat(shell.run(FIND + " --out run").exitCode()).isEqualTo(1);
        threads.clear();

        TestShell.Run resumed = shell.run("resume run --json");

        assertThat(results(resumed)).isEqualTo(unbroken);
        assertThat(threads).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"find", "inspect"})
    void aConnectionIsHandedOnToAnotherCellButNotToOtherAtoms(String command) throws IOException {
        write(
                frame("Lattice=\"30 0 0 0 30 0 0 0 30\""),
                frame("Lattice=\"31 0 0 0 31 0 0 0 31\""),
                frame("").replace("Ar", "Ne"));

        assertThat(shell.run(command + " remote --from frames.xyz").exitCode()).isZero();

        assertThat(events).containsExactly("open", "open", "close", "close", "open", "close");
    }

    @Test
    void aFrameThatIsRefusedComesAfterTheResultsBeforeIt() throws IOException {
        clients = 3;
        write(frame(""), frame(""), frame("Lattice=\"30 0 0 30 0 0 0 0 30\""), frame(""));

        TestShell.Run run = shell.run(FIND);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(results(run))
                .extracting(result -> result.get("status").asText())
                .containsExactly("converged", "converged");
        assertThat(run.err()).contains("Frame 3: The Lattice is flat");
        assertThat(Collections.frequency(events, "close")).isEqualTo(1);
    }
}
