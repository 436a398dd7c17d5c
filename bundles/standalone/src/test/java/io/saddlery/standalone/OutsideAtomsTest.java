package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.OutsideAtoms;
import io.saddlery.support.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Atoms of which the search knows only the gradient and the geometry. The built-in energy's exact Hessian is the judge. */
class OutsideAtomsTest extends WiredTest {
    private static final double RHOMBUS_ENERGY = -5.073421;
    private static final Structure RHOMBUS = Samples.cluster(0.57, 0, 0, -0.55, 0, 0, 0, 0.95, 0.1, 0, -0.97, 0.12);

    private Energy lennardJones(Structure atoms) {
        return (atoms.isPeriodic() ? atoms("lennard-jones", atoms, "cutoff", "2.4") : atoms("lennard-jones", atoms))
                .energy();
    }

    private Problem.Builder outside(Structure atoms, UnaryOperator<Energy> client) {
        return Problem.of(new OutsideAtoms(atoms, client.apply(lennardJones(atoms))))
                .index(1);
    }

    private Problem.Builder outside(Structure atoms) {
        return outside(atoms, energy -> energy);
    }

    private Spectrum exact(Structure atoms, SearchResult result) {
        return spectrum(Problem.of(lennardJones(atoms)).start(result.position()), AUTO);
    }

    private static Structure shakenSeven(int seed) {
        return Samples.cluster(Samples.jitter(Samples.lj7(), 0.12, seed));
    }

    private static UnaryOperator<Energy> noisy(double size, int seed) {
        Random random = new Random(seed);
        return energy -> Samples.energy(energy.dimension(), (x, g) -> {
            double value = energy.evaluate(x, g);
            Vectors.move(g, size, Vectors.gaussian(g.length, random), g);
            return value;
        });
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "2, 0", "1, 1e-4"})
    void noConvergedIndexDiffersFromTheExactOne(int index, double noise) {
        int converged = 0;
        for (int seed = 0; seed < 25; seed++) {
            Structure atoms = shakenSeven(seed);
            SearchResult result = find(outside(atoms, noisy(noise, seed)).index(index), AUTO.withTolerance(2e-3));
            if (result.status() == Status.CONVERGED) {
                converged++;
                Spectrum found = result.spectrum().orElseThrow();
                Spectrum exact = exact(atoms, result);
                assertThat(exact.index()).as("seed %d", seed).isEqualTo(index);
                assertThat(found.eigenvalues()[0])
                        .isCloseTo(
                                exact.eigenvalues()[0],
                                within(2 * found.details().error(0)));
                assertThat(found.details().missChance()).isBetween(0.0, 0.01);
                assertThat(result.verification().total()).isBetween(1L, 30L);
            }
        }
        assertThat(converged).isGreaterThanOrEqualTo(23);
    }

    @ParameterizedTest
    @CsvSource({"1e-3, 3.4", "300, 0.05"})
    void otherUnitsCostAboutTheSame(double energyUnit, double lengthUnit) {
        Structure scaled = RHOMBUS.withPositions(Vectors.scaled(lengthUnit, RHOMBUS.positions()));
        Energy energy = atoms("lennard-jones", scaled, "epsilon", "" + energyUnit, "sigma", "" + lengthUnit)
                .energy();
        SearchResult result = converged(
                Problem.of(new OutsideAtoms(scaled, energy)).index(1),
                AUTO.withTolerance(5e-4 * energyUnit / lengthUnit).withDimerLength(4e-3 * lengthUnit));

        assertThat(result.energy() / energyUnit).isCloseTo(RHOMBUS_ENERGY, within(1e-5));
        assertThat(result.search().total())
                .isLessThan(2 * converged(outside(RHOMBUS), AUTO).search().total());
    }

    @Test
    void noiseAboveTheToleranceEndsTheSearchAtItsSaddle() {
        SearchResult result = find(outside(RHOMBUS, noisy(1e-3, 1)), AUTO);

        assertThat(result.status()).isEqualTo(Status.MAX_STEPS);
        assertThat(result.message()).contains("noise", "`tolerance` of at least");
        assertThat(result.energy()).isCloseTo(RHOMBUS_ENERGY, within(1e-4));
        assertThat(result.details().restarts()).isZero();
        assertThat(result.spectrum()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({"1e-3, CONVERGED, left out", "2, WRONG_INDEX, do not add up"})
    void aNetForceIsLeftOutOnlyIfItIsSmall(double force, Status status, String words) {
        SearchResult result = find(
                outside(
                        RHOMBUS,
                        energy -> Samples.energy(12, (x, g) -> {
                            double value = energy.evaluate(x, g);
                            IntStream.of(0, 3, 6, 9).forEach(at -> g[at] += force);
                            return value;
                        })),
                AUTO);

        assertThat(result.status()).isEqualTo(status);
        assertThat(result.message()).contains(words, "`symmetry=none`");
        assertThat(result.energy()).isCloseTo(RHOMBUS_ENERGY, within(1e-5));
    }

    @Test
    void failuresOfTheEnergyAreSteppedBackFrom() {
        int[] calls = {0};
        SearchResult result = converged(
                outside(
                        RHOMBUS,
                        energy ->
                                Samples.energy(12, (x, g) -> ++calls[0] % 4 == 0 ? Double.NaN : energy.evaluate(x, g))),
                AUTO);

        assertThat(result.energy()).isCloseTo(RHOMBUS_ENERGY, within(1e-5));
    }

    @Test
    void theLargestForceCanEndTheSearch() {
        Structure atoms = shakenSeven(3);
        SearchResult loose = converged(outside(atoms), AUTO.withFmax(0.05));
        double[] gradient = new double[21];
        lennardJones(atoms).evaluate(loose.position(), gradient);

        assertThat(loose.details().largestForce())
                .isLessThan(0.05)
                .isCloseTo(AtomDistances.largestMove(new double[21], gradient), within(1e-9));
        assertThat(loose.gradientNorm()).isGreaterThan(5e-4);
        assertThat(converged(outside(atoms), AUTO.withFmax(0.05).withTolerance(1e-5))
                        .gradientNorm())
                .isLessThan(1e-5);
        assertThatThrownBy(() -> find(builtIn("biggs"), AUTO.withFmax(0.05)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not one of atoms");
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, 3", "1, 2"})
    void aClimbFromAMinimumBreaksTheChosenBond(int i, int j) {
        double[] minimum = converged(outside(shakenTetrahedron()).index(0), AUTO.withTolerance(1e-6))
                .position();
        double[] stretch = new double[12];
        for (int axis = 0; axis < 3; axis++) {
            stretch[3 * i + axis] = minimum[3 * i + axis] - minimum[3 * j + axis];
            stretch[3 * j + axis] = -stretch[3 * i + axis];
        }
        SearchResult result = converged(outside(Samples.cluster(minimum)).directions(List.of(stretch)), AUTO);
        double[] x = result.position();

        assertThat(result.details().restarts()).isZero();
        assertThat(Vectors.distance(Arrays.copyOfRange(x, 3 * i, 3 * i + 3), Arrays.copyOfRange(x, 3 * j, 3 * j + 3)))
                .isGreaterThan(1.8);
    }

    private static Structure shakenTetrahedron() {
        return Samples.cluster(0, 0, 0, 1.1, 0, 0, 0.55, 0.95, 0, 0.55, 0.3, 0.9);
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "4, 30", "7, 0"})
    void aVacancyHopsInACrystalOfAnySize(int repeats, int fixed) {
        Structure full = Samples.crystal(repeats, 0);
        double[] x = Arrays.copyOfRange(full.positions(), 3, full.positions().length);
        IntStream.range(0, 3).forEach(axis -> x[axis] *= 0.58);
        int[] held =
                IntStream.range(x.length / 2 / 3 * 3, x.length).limit(fixed).toArray();
        Structure atoms = new Structure(full.species().subList(1, full.atoms()), x, full.cell(), full.periodic(), held);
        SearchResult result = converged(outside(atoms), AUTO);

        assertThat(result.energy())
                .isCloseTo(
                        converged(Problem.of(lennardJones(atoms)).start(x).index(1), AUTO)
                                .energy(),
                        within(1e-5));
        assertThat(result.search().total() + result.verification().total()).isLessThan(70);
    }

    @Test
    void everyStoredStepResumesExactly() {
        double[] direction = Vectors.gaussian(21, new Random(1));
        Structure minimum = Samples.cluster(
                converged(outside(shakenSeven(1)).index(0), AUTO).position());
        for (Problem.Builder problem : List.of(
                outside(shakenSeven(2)),
                outside(minimum),
                outside(shakenSeven(4)).directions(List.of(direction)))) {
            List<SearchState> states = new ArrayList<>();
            SearchResult whole = search.find(problem.build(), AUTO, progress -> states.add(progress.snapshot()));
            for (SearchState state : states) {
                SearchResult resumed = search.resume(problem.build(), AUTO, state, progress -> {});

                assertThat(resumed.position()).as("from step %d", state.steps()).containsExactly(whole.position());
                assertThat(resumed.search()).isEqualTo(whole.search());
            }
        }
    }

    /** The arrays of the search in curved coordinates, as release 1.3.0 stored them after 3 steps. */
    @Test
    void aReleasedStateResumesWithItsModel() throws IOException {
        Map<String, double[]> arrays = new TreeMap<>();
        try (InputStream sample = getClass().getResourceAsStream("curved-state-1.3.0.txt")) {
            new String(sample.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" ", -1))
                    .forEach(words -> arrays.put(
                            words[0],
                            Arrays.stream(words)
                                    .skip(1)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray()));
        }
        SearchResult result = search.resume(
                outside(RHOMBUS).build(), AUTO, new SearchState(3, new Evaluations(8, 0), arrays), progress -> {});

        assertThat(result.details().freshModel()).isFalse();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.energy()).isCloseTo(RHOMBUS_ENERGY, within(1e-5));
    }

    @Test
    void aCallersEstimateOfTheHessianCannotHideAnUnstableMode() {
        double[] saddle = converged(outside(RHOMBUS), AUTO).position();
        LinearOperator convex =
                (block, result, count) -> Arrays.setAll(result, at -> at < block.length ? 50 * block[at] : 0);

        SearchResult result =
                find(outside(RHOMBUS).start(saddle).index(0).hessianEstimate(convex), AUTO.withRestarts(false));

        assertThat(result.status()).isEqualTo(Status.WRONG_INDEX);
        assertThat(result.spectrum().orElseThrow().index()).isEqualTo(1);
    }
}
