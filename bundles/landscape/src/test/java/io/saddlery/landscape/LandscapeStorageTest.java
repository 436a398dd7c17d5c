package io.saddlery.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Ending;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.formula.FormulaFactory;
import io.saddlery.search.PluginCatalog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LandscapeStorageTest extends WiredTest {

    @TempDir
    Path folder;

    private Exploration beginStored(Problem problem) throws IOException {
        return landscapes.begin(problem, SearchSettings.DEFAULT.withSeed(5), LandscapeSettings.DEFAULT, folder);
    }

    private Landscape store(Problem problem) throws IOException {
        try (Exploration exploration = beginStored(problem)) {
            return exploration.run(2, progress -> {});
        }
    }

    private Landscape resume() throws IOException {
        try (Exploration exploration = landscapes.reopen(folder)) {
            return exploration.run(3, progress -> {});
        }
    }

    @Test
    void aJournalCutAnywhereEndsWithTheGraphOfAnUnbrokenRun() throws IOException {
        Landscape unbroken = store(formula(HYPERCUBE, 3, 0.2, 0.3, 0.1));
        Path journal = folder.resolve(Landscapes.JOURNAL);
        byte[] whole = Files.readAllBytes(journal);
        for (int length :
                new int[] {whole.length / 100, whole.length / 10, whole.length / 2, whole.length - 1, whole.length}) {
            Files.write(journal, Arrays.copyOf(whole, length));
            assertIdentical(resume(), unbroken);
        }
    }

    @Test
    void aSpentBudgetCanBeRaisedAndNoSearchIsRepeated() throws IOException {
        Problem problem = formula(BUTTERFLY, 2, 0.1, 0.1);
        try (Exploration exploration = beginStored(problem)) {
            exploration.limit(Budget.DEFAULT.withSearches(100));
            exploration.run(2, progress -> {});
        }
        assertThat(resume().ending()).isEqualTo(Ending.MAX_SEARCHES);

        AtomicLong sent = new AtomicLong();
        try (Exploration exploration = landscapes.reopen(folder)) {
            exploration.limit(Budget.DEFAULT);
            Landscape resumed = exploration.run(job -> counting(landscapes.serve(job, 2), sent), progress -> {});
            assertIdentical(
                    resumed,
                    landscapes
                            .begin(problem, SearchSettings.DEFAULT.withSeed(5), LandscapeSettings.DEFAULT)
                            .run(1, progress -> {}));
            assertThat(sent).hasValue(resumed.searches() - 100);
        }
    }

    private static SearchPool counting(SearchPool pool, AtomicLong sent) {
        return new SearchPool() {
            @Override
            public int threads() {
                return pool.threads();
            }

            @Override
            public CompletableFuture<byte[]> submit(byte[] search) {
                sent.incrementAndGet();
                return pool.submit(search);
            }

            @Override
            public void close() {
                pool.close();
            }
        };
    }

    @Test
    void anInterruptCancelsAndLeavesTheJournalUsable() throws IOException {
        try (Exploration exploration = beginStored(formula(HYPERCUBE, 3, 0, 0, 0))) {
            Landscape stopped =
                    exploration.run(2, progress -> Thread.currentThread().interrupt());
            assertThat(stopped.ending()).isEqualTo(Ending.CANCELLED);
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(counts(resume())).containsExactly(8, 12, 6, 1);
    }

    @Test
    void aFinishedLandscapeIsExtendedFromANewPoint() throws IOException {
        // The logarithm is undefined between two pairs of wells.
        Landscape first = store(formula("((x^2 - 400)^2/1600 - 1)^2 + y^2 - log(x^2 - 100)/100", 1, 20, 0.1));
        assertThat(counts(first)).containsExactly(2, 1);
        Landscape extended;
        try (Exploration exploration = landscapes.reopen(folder)) {
            assertThatThrownBy(() -> exploration.addStart(new double[3])).hasMessageContaining("3 coordinates");
            exploration.addStart(new double[] {-20, 0.1});
            extended = exploration.run(2, progress -> {});
        }
        assertThat(counts(extended)).containsExactly(4, 2);
        assertThat(extended.points().subList(0, 3)).usingRecursiveComparison().isEqualTo(first.points());
        assertIdentical(resume(), extended);
    }

    /** The second differs only far from the start. */
    @ParameterizedTest
    @ValueSource(strings = {"(x^2 - 400)^2/1000 + 1.001*y^2", "(x^2 - 400)^2/1000 + y^2 + exp(-(x + 20)^2)/1000"})
    void aChangedEnergyIsRefusedByName(String changed) throws IOException {
        register("(x^2 - 400)^2/1000 + y^2");
        store(builder(EnergyRequest.of("wells")).start(20, 0).build());
        register(changed);
        assertThatThrownBy(this::resume)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("The energy wells has changed");
        register("(x^2 - 400)^2/1000 + y^2");
        assertThat(counts(resume())).containsExactly(2, 1);
    }

    private void register(String text) {
        ((PluginCatalog) catalog).add("wells", new EnergyFactory() {
            @Override
            public List<Parameter> parameters() {
                return List.of();
            }

            @Override
            public Energy create(EnergyRequest request) {
                return new FormulaFactory().create(request.with("text", text));
            }
        });
    }

    @Test
    void fixedCoordinatesAndASphereAreStored() throws IOException {
        Problem problem = formula("x1^2 + 2*x2^2 + 3*x3^2 + x4", 2, 0.6, 0.7, 0.3, 0).toBuilder()
                .fix(3)
                .build();
        Landscape pinned = store(problem);
        assertThat(counts(pinned)).containsExactly(1);
        assertIdentical(resume(), pinned);

        Files.delete(folder.resolve(Landscapes.JOURNAL));
        Problem onSphere = formula("x^2 + 2*y^2 + 3*z^2", 2, 0.6, 0.7, 0.3).toBuilder()
                .constraint(Constraint.unitSpheres(3))
                .build();
        try (Exploration unstarted = beginStored(onSphere)) {
            assertThat(unstarted.problem().constraint()).isPresent();
        }
        assertThat(counts(resume())).containsExactly(2, 2, 2);
    }

    @Test
    void aRefusedLandscapeLeavesNoJournal() throws IOException {
        Problem problem =
                builder(EnergyRequest.of("thomson").with("n", "3")).index(8).build();
        try (Exploration exploration = beginStored(problem)) {
            assertThatThrownBy(() -> exploration.run(1, progress -> {})).isInstanceOf(InvalidInputException.class);
        }
        assertThat(folder).isEmptyDirectory();
    }
}
