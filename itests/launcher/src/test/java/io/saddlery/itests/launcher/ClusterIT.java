package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real worker processes, on loopback. */
class ClusterIT {
    private final List<Saddle.Running> started = new ArrayList<>();
    private Saddle saddle;

    private record Node(Saddle.Running process, String address) {}

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        saddle = new Saddle(folder);
        Hypercube.deploy(saddle, Hypercube.FORMULA);
    }

    @AfterEach
    void stopAll() {
        started.forEach(Saddle.Running::close);
    }

    /** Starts a worker with a deploy folder of its own, which holds this formula unless it is empty. */
    private Node worker(String formula, String options) throws Exception {
        Saddle home = new Saddle(Files.createTempDirectory(saddle.folder, "worker"));
        if (!formula.isEmpty()) {
            Hypercube.deploy(home, formula);
        }
        Saddle.Running process = home.start("worker --port 0 --threads 1 --json" + options);
        started.add(process);
        Saddle.await(
                "a worker is ready",
                () -> process.out().contains("\n") || !process.process().isAlive());
        assertThat(process.out()).as(process.err()).contains("\"127.0.0.1:");
        return new Node(
                process,
                new ObjectMapper().readTree(process.out()).get("address").asText());
    }

    @Test
    void workersWithoutTheEnergyOrWithAnotherAreNamedAndNotUsed() throws Exception {
        Node good = worker(Hypercube.FORMULA, "");
        String cluster = " --cluster " + good.address();
        Node lacking = worker("", cluster);
        Node other = worker("2*" + Hypercube.FORMULA, cluster);
        String small = "landscape cube --index 3 --from 0,0,0 --json";

        Saddle.Ended remote = saddle.run(small + cluster);
        assertThat(Hypercube.graph(remote)).isEqualTo(Hypercube.graph(saddle.run(small)));
        assertThat(remote.err())
                .contains("Using the worker " + good.address())
                .containsPattern("Not using the worker " + lacking.address() + "\\. .*'cube'")
                .contains("Not using the worker " + other.address() + ". The energy cube has changed");

        Hypercube.deploy(saddle, "3*" + Hypercube.FORMULA);
        assertThat(saddle.run(small + cluster).exited(2).err()).contains("No worker of the cluster can serve");
        assertThat(saddle.run("worker --port " + good.address().replaceFirst(".*:", ""))
                        .exited(2)
                        .err())
                .contains("--port");
    }

    @Test
    void theGraphIsTheLocalOneThoughWorkersAndTheCoordinatorComeAndGo() throws Exception {
        JsonNode local = Hypercube.graph(saddle.run(Hypercube.LANDSCAPE));
        Node first = worker(Hypercube.FORMULA, "");
        Node second = worker(Hypercube.FORMULA, " --cluster " + first.address());

        Node late;
        try (Saddle.Running coordinator =
                saddle.start(Hypercube.LANDSCAPE + " --out run --cluster " + first.address())) {
            Hypercube.awaitProgress(saddle);
            // Held still, so that the run cannot end while the newcomer starts.
            Hypercube.signal(saddle, "STOP", coordinator);
            late = worker(Hypercube.FORMULA, " --cluster " + second.address());
            Hypercube.signal(saddle, "CONT", coordinator);
            Saddle.await(
                    "the newcomer is used", () -> coordinator.err().contains("Using the worker " + late.address()));

            first.process().close();
            Saddle.await("the loss is noticed", () -> coordinator.err().contains("Lost the worker " + first.address()));
            Hypercube.awaitProgress(saddle);
            assertThat(coordinator.process().isAlive()).isTrue();
        }
        Saddle.await(
                "the dead coordinator's job is dropped",
                () -> late.process().err().contains("Left a landscape"));
        assertThat(late.process().err()).doesNotContain("after 0 searches");

        try (Saddle.Running resumed = saddle.start("resume run --json --cluster " + late.address())) {
            Hypercube.awaitProgress(saddle);
            second.process().close();
            Saddle.Ended ended = resumed.end();
            assertThat(ended.err()).contains("Lost the worker " + second.address());
            assertThat(Hypercube.graph(ended)).isEqualTo(local);
        }
    }

    @Test
    void aLocalRunLoadsNothingOfTheCluster() throws Exception {
        saddle.environment.merge("SADDLE_JAVA_OPTS", " -Xlog:class+load:file=classes.txt", String::concat);
        saddle.run("landscape mueller-brown").exited(0);
        assertThat(Files.readString(saddle.folder.resolve("classes.txt")))
                .contains("io.saddlery.landscape.")
                .doesNotContain("com.hazelcast", "io.saddlery.cluster.");
    }
}
