package io.saddlery.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.landscape.graph.GraphBuilder;
import io.saddlery.landscape.graph.Placement;
import io.saddlery.landscape.plan.Agenda;
import io.saddlery.landscape.plan.Confirmations;
import io.saddlery.landscape.plan.Planner;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import io.saddlery.search.PluginCatalog;
import io.saddlery.support.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stored landscape does not depend on the planner that made it. */
class OtherPlannerTest extends WiredTest {
    private final Landscapes other = new LandscapeService(KERNELS, catalog, search, flows, DownwardPlanner::new);

    @TempDir
    Path folder;

    /** Unlike the real one, it only descends, and along the last unstable direction first. */
    private static final class DownwardPlanner implements Planner {
        private final Job job;
        private final Confirmations confirmations;
        private long planned;
        private int points;

        DownwardPlanner(Job job, GraphBuilder found, Agenda left) {
            this.job = job;
            confirmations = new Confirmations(job);
            planned = left.done() + left.size();
            points = found.points().size();
        }

        @Override
        public List<Task> afterStart(double[] position) {
            return List.of(new Task(
                    planned++, Task.Kind.START, -1, position, job.problem().index(), new double[0], false, 0));
        }

        @Override
        public List<Task> afterSearch(Task task, Outcome outcome, Placement placement, List<Finding> newPoints) {
            List<Task> tasks = new ArrayList<>();
            confirmations.after(task, outcome, placement, planned).ifPresent(tasks::add);
            planned += tasks.size();
            for (Finding point : newPoints) {
                for (int way = 2 * point.index() - 1; way >= 0; way--) {
                    double[] weights = new double[point.index()];
                    weights[way / 2] = way % 2 == 0 ? 1 : -1;
                    tasks.add(new Task(
                            planned++, Task.Kind.DOWN, points, point.position(), point.index(), weights, false, 0));
                }
                points++;
            }
            return tasks;
        }

        @Override
        public long unplannedSearches() {
            return 0;
        }
    }

    private Landscape resume(Landscapes service, long searches) throws IOException {
        try (Exploration exploration = service.reopen(folder)) {
            exploration.limit(Budget.DEFAULT.withSearches(searches));
            return exploration.run(2, progress -> {});
        }
    }

    private static void assertHolds(Landscape later, Landscape earlier) {
        assertThat(later.points().subList(0, earlier.points().size()))
                .usingRecursiveComparison()
                .isEqualTo(earlier.points());
    }

    @Test
    void twoPlannersTakeTurnsOnOneLandscape() throws IOException {
        landscapes
                .begin(formula(HYPERCUBE, 3, 0, 0, 0), SearchSettings.DEFAULT, LandscapeSettings.DEFAULT, folder)
                .close();
        Landscape first = resume(landscapes, 6);

        assertThat(resume(other, 6))
                .usingRecursiveComparison()
                .ignoringFields("seconds", "message")
                .isEqualTo(first);
        Landscape second = resume(other, 20);
        Landscape last = resume(landscapes, 1_000_000);

        assertThat(second.points()).hasSizeGreaterThan(first.points().size());
        assertHolds(second, first);
        assertHolds(last, second);
        assertThat(counts(last)).containsExactly(8, 12, 6, 1);
        assertThat(last.edges()).hasSize(54);
        assertIdentical(resume(other, 1_000_000), last);
    }

    private Path copyFromFirstRelease(String sample) throws IOException {
        return copy("1.0.0", sample);
    }

    private Path copy(String release, String sample) throws IOException {
        return Files.copy(
                Path.of("../../itests/releases", release, "stored", sample, Landscapes.JOURNAL),
                folder.resolve(Landscapes.JOURNAL),
                StandardCopyOption.REPLACE_EXISTING);
    }

    @ParameterizedTest
    @CsvSource({"landscape-atoms-budget, 40", "landscape-sphere, 9", "landscape-finished, 1000000"})
    void aJournalInFormatOneOpensWholeUnderAnotherPlanner(String sample, long searches) throws IOException {
        copyFromFirstRelease(sample);
        Landscape usual = resume(landscapes, searches);
        copyFromFirstRelease(sample);

        assertThat(resume(other, searches))
                .usingRecursiveComparison()
                .ignoringFields("seconds", "message")
                .isEqualTo(usual);
        Landscape last = resume(other, 1_000_000);

        assertThat(last.finished()).isTrue();
        assertHolds(last, usual);
    }

    /** An earlier release must refuse the new kinds of search by the format, and not stumble on them. */
    @ParameterizedTest
    @CsvSource({"1.1.0, landscape-sphere", "1.2.0, landscape-rescaled", "1.3.0, landscape-keys"})
    void aJournalInAnEarlierFormatGoesOnInThePresentOne(String release, String sample) throws IOException {
        Path journal = copy(release, sample);

        Landscape finished = resume(landscapes, 1_000_000);

        assertThat(finished.finished()).isTrue();
        assertThat(Files.readString(journal, StandardCharsets.ISO_8859_1))
                .startsWith("Saddlery landscape journal, format 5\n");
        assertIdentical(resume(landscapes, 1_000_000), finished);
    }

    @Test
    void aJournalInFormatOneThatIsRefusedIsNotRewritten() throws IOException {
        Path journal = copyFromFirstRelease("landscape-finished");
        byte[] before = Files.readAllBytes(journal);
        PluginCatalog changed = new PluginCatalog();
        changed.add("mueller-brown", Samples.DOUBLE_WELL);

        assertThatThrownBy(() -> new LandscapeService(KERNELS, changed, search, flows).reopen(folder))
                .hasMessageContaining("has changed");
        assertThat(journal).hasBinaryContent(before);
    }
}
