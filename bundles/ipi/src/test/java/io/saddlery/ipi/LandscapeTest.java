package io.saddlery.ipi;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.ipi.FakeClient.Habits;
import io.saddlery.standalone.Saddlery;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;

class LandscapeTest extends ServerTest {
    private static final double[] RHOMBUS = {0.57, 0, 0, -0.55, 0, 0, 0, 0.95, 0.1, 0, -0.97, 0.12};

    private final Saddlery saddlery = Saddlery.create().register("ipi", new Ipi(notes::add));

    private FakeClient.Forces lennardJones() {
        EnergyRequest request = EnergyRequest.of("lennard-jones").withStructure(cluster(RHOMBUS));
        return saddlery.catalog().problem(request).energy()::evaluate;
    }

    @Test
    void copiesOfAPointAreOne() throws IOException {
        var problem = open(onSocket(cluster(RHOMBUS)));
        new FakeClient(socket, Habits.PLAIN, lennardJones());
        try (Exploration exploration =
                saddlery.landscapes().begin(problem, SearchSettings.DEFAULT, LandscapeSettings.DEFAULT)) {
            assertThat(exploration.run(1, progress -> {}).points())
                    .extracting(StationaryPoint::index)
                    .containsExactlyInAnyOrder(0, 1);
        }
    }

    /** Release 1.0.0 knew no symmetries here, so the sample holds three copies of each point. */
    @Test
    void aJournalInFormatOneOpensWhole() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("format-1/" + Landscapes.JOURNAL)) {
            Files.copy(sample, folder.resolve(Landscapes.JOURNAL));
        }
        Path stored = Path.of("target/sample.socket");
        Files.deleteIfExists(stored);
        ExecutorService connector = Executors.newSingleThreadExecutor();
        var client = connector.submit(() -> {
            while (!Files.exists(stored)) {
                Thread.sleep(10);
            }
            return new FakeClient(stored, Habits.PLAIN, lennardJones());
        });
        try (Exploration exploration = saddlery.landscapes().reopen(folder)) {
            Landscape landscape = exploration.run(1, progress -> {});

            assertThat(landscape.searches()).isEqualTo(14);
            assertThat(landscape.points()).hasSize(6);
            assertThat(landscape.edges()).hasSize(2);
        } finally {
            client.cancel(true);
            connector.shutdown();
        }
    }
}
