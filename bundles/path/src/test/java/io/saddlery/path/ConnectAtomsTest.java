package io.saddlery.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchState;
import io.saddlery.geometry.Aligner;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.geometry.Superposition;
import io.saddlery.support.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConnectAtomsTest extends PathTestBase {
    /** The four minima of seven atoms, from the lowest. */
    private final List<Structure> minima = LongStream.range(0, 40)
            .mapToObj(this::lj7)
            .collect(Collectors.toMap(
                    atoms -> Math.round(100 * energy(atoms.positions())), atoms -> atoms, (a, b) -> a, TreeMap::new))
            .values()
            .stream()
            .toList();

    private double energy(double[] x) {
        return lennardJones(Samples.cluster(x)).energy().evaluate(x, new double[x.length]);
    }

    private static double[] scrambled(double[] x) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, at -> x[(at / 3 * 3 + 2) % 7 * 3 + (at + 1) % 3] + at % 3);
        return moved;
    }

    /** The highest saddles are those of the lowest routes in the whole landscape. */
    @ParameterizedTest
    @CsvSource({
        "0, 1, -15.444734",
        "0, 2, -15.319864",
        "0, 3, -15.283421",
        "1, 2, -15.319864",
        "1, 3, -15.283421",
        "2, 3, -15.283421"
    })
    void unalignedClustersAreJoinedOverTheLowestPassWithNoJumpOnTheWay(int from, int to, double pass) {
        for (Problem problem : List.of(lennardJones(minima.get(from)), outside(minima.get(from)))) {
            PathResult result = paths.connect(problem, scrambled(minima.get(to).positions()), DEFAULT);

            assertThat(result.complete()).isTrue();
            assertThat(energies(result)[0] + result.barrier()).isCloseTo(pass, within(1e-5));
            List<Leg.Frame> frames = frames(result);
            for (int k = 1; k < frames.size(); k++) {
                assertThat(energy(frames.get(k).position()))
                        .isCloseTo(frames.get(k).energy(), within(1e-9));
                assertThat(AtomDistances.largestMove(
                                frames.get(k - 1).position(), frames.get(k).position()))
                        .isLessThan(0.45);
            }
        }
    }

    @Test
    void aShuffledCopyIsTheSameMinimumUnlessTheOrderIsKept() {
        Problem problem = lennardJones(minima.get(0));
        double[] swapped =
                Superposition.reordering(new int[] {1, 0, 2, 3, 4, 5, 6}).apply(problem.start());

        assertThatThrownBy(() -> paths.connect(problem, scrambled(problem.start()), DEFAULT))
                .hasMessageContaining("same minimum");
        assertThatThrownBy(() -> paths.connect(problem, swapped, DEFAULT)).hasMessageContaining("`keepOrder`");
        PathResult result = paths.run(problem, PathGoal.connect(swapped).withKeptOrder(true), DEFAULT, now -> {});
        assertThat(result.complete()).as(result.message()).isTrue();
        double[] last = result.route().get(result.route().size() - 1).position();
        assertThat(new Aligner(minima.get(0), Aligner.Freedom.RIGID)
                        .inOrder(last, swapped)
                        .apply(last))
                .containsExactly(swapped, within(1e-6));
    }

    @Test
    void endsWithDifferentAtomsAreRefused() {
        PathGoal goal = PathGoal.connect(minima.get(1).positions())
                .withSpecies(List.of("Ar", "Ar", "Ne", "Ar", "Ar", "Ar", "Ar"));

        assertThatThrownBy(() -> paths.run(lennardJones(minima.get(0)), goal, DEFAULT, now -> {}))
                .hasMessage("The two ends have different atoms: 7 Ar and 6 Ar, 1 Ne.");
    }

    @Test
    void aVacancyBeforeAndAfterItsHopAreDifferentEnds() {
        Structure full = Samples.crystal(3, 0);
        double[] before = Arrays.copyOfRange(full.positions(), 3, 81);
        Structure crystal =
                new Structure(full.species().subList(1, 27), before, full.cell(), full.periodic(), new int[0]);
        // The first atom fills the vacancy at the origin, in another cell and at the end of the list.
        double[] after = DoubleStream.concat(Arrays.stream(before, 3, 78), Arrays.stream(full.cell(), 0, 3))
                .toArray();

        PathResult result = paths.connect(outside(crystal), after, DEFAULT);

        assertThat(result.complete()).isTrue();
        assertThat(result.route()).hasSize(3);
        assertThat(result.barrier()).isGreaterThan(1);
        assertThat(AtomDistances.largestMove(
                        result.route().get(0).position(), result.route().get(2).position()))
                .isCloseTo(1.08, within(0.1));
    }

    @Test
    void aCostlyRunThatIsStoppedAtAnyCallGoesOnWithoutRepeatingOne() {
        AtomicLong made = new AtomicLong();
        Problem problem = outside(minima.get(3)).toBuilder()
                .interceptor((energy, x, gradient) -> {
                    made.incrementAndGet();
                    return energy.evaluate(x, gradient);
                })
                .build();
        PathGoal goal = PathGoal.connect(minima.get(0).positions());
        List<SearchState> states = new ArrayList<>();
        PathResult whole = paths.run(problem, goal, DEFAULT, now -> states.add(now.snapshot()));
        assertThat(made.get()).isEqualTo(calls(whole));

        for (int k = 0; k < states.size(); k += 23) {
            made.set(states.get(k).evaluations().total());
            PathResult resumed = paths.resume(problem, goal, DEFAULT, states.get(k), now -> {});

            assertThat(energies(resumed)).containsExactly(energies(whole));
            assertThat(made.get()).isEqualTo(calls(whole));
            assertThat(List.of(resumed.search(), resumed.verification(), resumed.descent()))
                    .containsExactly(whole.search(), whole.verification(), whole.descent());
        }
    }
}
