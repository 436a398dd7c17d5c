package io.saddlery.linalg.grid;

import static io.saddlery.linalg.grid.Model.grid;
import static io.saddlery.linalg.grid.Model.ring;
import static io.saddlery.linalg.grid.Model.sample;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GridSymmetriesTest {
    private static final double TOLERANCE = 1e-6;
    private static final Axis CELLS = new Axis("y", 0, 1, 5, Axis.Ends.NEUMANN);

    private final Random random = new Random(1);

    private static double[] well(double[] u, double[] place) {
        return Vectors.scaled(Vectors.dot(u, u) - 1, u);
    }

    private static int modes(Grid grid, BiFunction<double[], double[], double[]> local) {
        return new Model(grid, 0, local)
                .symmetries()
                .zeroModes(new double[grid.nodes() * grid.fields().size()])
                .size();
    }

    private static int scalarModes(int points, DoubleBinaryOperator local) {
        return modes(grid(1, ring(points)), (u, at) -> new double[] {local.applyAsDouble(u[0], at[0])});
    }

    private static double[] turned(double[] u, int f, int g, double angle) {
        double[] result = u.clone();
        result[f] = cos(angle) * u[f] - sin(angle) * u[g];
        result[g] = sin(angle) * u[f] + cos(angle) * u[g];
        return result;
    }

    private static double[] pattern(int fields, double x) {
        return IntStream.range(0, fields)
                .mapToDouble(f -> Math.exp(sin(x + f)) * cos((f + 1) * x + 1) + 0.3 * sin(2 * x))
                .toArray();
    }

    private static void assertSame(GridSymmetries symmetries, double[] a, double[] b) {
        assertThat(symmetries.same(a, b, TOLERANCE)).isTrue();
        assertThat(symmetries.fingerprint(b)).isCloseTo(symmetries.fingerprint(a), within(TOLERANCE));
    }

    @Test
    void weakTermsBreakASymmetryOnAStiffGrid() {
        assertThat(scalarModes(20_000, (u, x) -> 0)).isEqualTo(2);
        assertThat(scalarModes(20_000, (u, x) -> 1e-8)).isEqualTo(1);
        assertThat(scalarModes(20_000, (u, x) -> u * u * u - u)).isEqualTo(1);
        assertThat(scalarModes(20_000, (u, x) -> u * u * u - u + 1e-8 * u * Math.exp(-1e4 * (x - 2) * (x - 2))))
                .isZero();
        assertThat(modes(grid(2, ring(20_000)), GridSymmetriesTest::well)).isEqualTo(2);
        assertThat(modes(grid(2, ring(20_000)), (u, at) -> Vectors.plus(well(u, at), 1e-8, new double[] {1, 0})))
                .isEqualTo(1);
    }

    @Test
    void aSmallDomainIsFoundAndNoDomainGivesNoSymmetry() {
        assertThat(scalarModes(16, (u, x) -> Math.log(u))).isEqualTo(1);
        assertThat(scalarModes(16, (u, x) -> Math.log(1 - u * u))).isEqualTo(1);
        assertThat(scalarModes(16, (u, x) -> Math.log(u - 1e6))).isZero();
        assertThat(scalarModes(16, (u, x) -> Math.max(0, u - 3))).isEqualTo(1);
    }

    @Test
    void everyFunctionMustHaveTheSymmetry() {
        Grid grid = grid(2, ring(8), ring(6));
        Model energy = new Model(grid, 0, GridSymmetriesTest::well);
        Model constraint = new Model(grid, 0, (u, at) -> new double[] {sin(at[1]), 0});
        assertThat(energy.symmetries().zeroModes(new double[96])).hasSize(3);
        assertThat(GridSymmetries.of(energy, List.of(energy, constraint)).zeroModes(new double[96]))
                .hasSize(1);
    }

    @Test
    void aVectorFieldIsItselfShiftedAndRotated() {
        Grid grid = grid(3, CELLS, ring(37));
        GridSymmetries symmetries = new Model(grid, 0, GridSymmetriesTest::well).symmetries();
        double[] a = sample(grid, at -> pattern(3, at[1] + at[0]));
        assertThat(symmetries.zeroModes(a)).hasSize(4);
        for (int round = 0; round < 10; round++) {
            double[] by = random.doubles(4, 0, 7).toArray();
            assertSame(
                    symmetries,
                    a,
                    sample(
                            grid,
                            at -> turned(
                                    turned(turned(pattern(3, at[1] + at[0] + by[0]), 0, 1, by[1]), 1, 2, by[2]),
                                    0,
                                    1,
                                    by[3])));
        }
        assertThat(symmetries.same(a, Vectors.scaled(-1, a), 1e-2)).isFalse();
    }

    @Test
    void onePhaseMayTurnTwoPairsAtDifferentRates() {
        Grid grid = grid(4, ring(40));
        // The real part of a^2 conj(b), for the complex fields a and b
        GridSymmetries symmetries = new Model(grid, 0, (u, at) -> new double[] {
                    2 * (u[0] * u[2] + u[1] * u[3]),
                    2 * (u[0] * u[3] - u[1] * u[2]),
                    u[0] * u[0] - u[1] * u[1],
                    2 * u[0] * u[1]
                })
                .symmetries();
        double[] a = sample(grid, at -> pattern(4, at[0]));
        assertThat(symmetries.zeroModes(a)).hasSize(2);
        for (int round = 0; round < 10; round++) {
            double[] by = random.doubles(2, 0, 7).toArray();
            assertSame(
                    symmetries,
                    a,
                    sample(grid, at -> turned(turned(pattern(4, at[0] + by[0]), 0, 1, by[1]), 2, 3, 2 * by[1])));
        }
        assertThat(symmetries.same(a, sample(grid, at -> turned(pattern(4, at[0]), 0, 1, 1)), 1e-2))
                .isFalse();
    }

    @Test
    void freeFieldsMayBeTurnedAndRaised() {
        Grid grid = grid(2, ring(32));
        GridSymmetries symmetries = new Model(grid, 0, (u, at) -> new double[2]).symmetries();
        double[] a = sample(grid, at -> pattern(2, at[0]));
        assertThat(symmetries.zeroModes(a)).hasSize(4);
        assertSame(
                symmetries,
                a,
                sample(grid, at -> Vectors.plus(turned(pattern(2, at[0] + 2), 0, 1, 3), 50, new double[] {1, -2})));
        assertThat(symmetries.same(a, Vectors.scaled(1.01, a), 1e-3)).isFalse();
    }

    @Test
    void translationsWorkInThreeDimensions() {
        Grid grid = grid(1, ring(8), ring(9), ring(10));
        GridSymmetries symmetries = new Model(grid, 0, GridSymmetriesTest::well).symmetries();
        BiFunction<double[], Double, double[]> field =
                (at, by) -> new double[] {0.2 + sin(at[0] + by) * cos(at[1] - 2 * by) + sin(at[0] + at[2] + 4 * by)};
        double[] a = sample(grid, at -> field.apply(at, 0.0));
        assertThat(symmetries.zeroModes(a)).hasSize(3);
        assertSame(symmetries, a, sample(grid, at -> field.apply(at, 1.234)));
        assertThat(symmetries.fingerprint(a) - symmetries.fingerprint(Vectors.scaled(-1, a)))
                .isGreaterThan(1);
    }

    @Test
    void anglesAreWrappedAndAWindingMovesAsItTurns() {
        Grid grid = grid(1, ring(48));
        GridSymmetries symmetries = new Model(grid, PI, (u, at) -> new double[1]).symmetries();
        double[] winding = sample(grid, at -> new double[] {at[0] / 2 + PI * random.nextInt(5)});
        assertThat(symmetries.zeroModes(winding))
                .hasSize(2)
                .allSatisfy(mode -> assertThat(Arrays.stream(mode)
                                .map(entry -> entry / mode[0])
                                .toArray())
                        .containsOnly(new double[] {1}, within(1e-9)));
        assertSame(symmetries, sample(grid, at -> new double[] {at[0] + 0.3 * sin(at[0])}), sample(grid, at ->
                new double[] {at[0] + 0.3 * sin(at[0] + 1) + 2 + PI * random.nextInt(5)}));
        assertThat(symmetries.same(winding, Vectors.scaled(-1, winding), 1e-2)).isFalse();
    }

    @Test
    void aTranslationIsAsLongAsThePatternAndIsLeftOutWherePinned() {
        Grid grid = grid(1, ring(64));
        GridSymmetries symmetries = GridSymmetries.translations(grid);
        double[] mode = symmetries
                .zeroModes(sample(grid, at -> new double[] {5 + 0.01 * sin(4 * at[0])}))
                .get(0);
        assertThat(Vectors.largest(mode, 64)).isCloseTo(0.01, within(1e-3));
        for (double offset = 0; offset < 1; offset += 0.125) {
            assertThat(symmetries.zeroModes(fronts(1.2, offset))).hasSize(1);
            assertThat(symmetries.zeroModes(fronts(0.7, offset))).isEmpty();
        }
        assertThat(symmetries.zeroModes(random.doubles(64).toArray())).isEmpty();
    }

    private static double[] fronts(double cells, double offset) {
        return IntStream.range(0, 64)
                .mapToDouble(i -> Math.tanh((16 - Math.abs(i + offset - 32)) / cells))
                .toArray();
    }

    @Test
    void fingerprintsDifferByNoMoreThanTheDistance() {
        Grid grid = grid(2, ring(6), CELLS);
        for (double period : new double[] {0, 2}) {
            GridSymmetries symmetries =
                    new Model(grid, period, (u, at) -> new double[] {sin(PI * u[0]), 0}).symmetries();
            Angles angles = new Angles(
                    IntStream.range(0, 60).mapToDouble(i -> i % 2 * period).toArray());
            for (int round = 0; round < 100; round++) {
                double[] a = Vectors.gaussian(60, random);
                double[] b = Arrays.stream(a).map(value -> 1.01 * value + 0.01).toArray();
                double distance = Vectors.distance(a, b);
                assertThat(symmetries.fingerprint(a))
                        .isCloseTo(symmetries.fingerprint(b), within(distance * Math.sqrt(grid.cellVolume())));
                assertThat(angles.fingerprint(a)).isCloseTo(angles.fingerprint(b), within(distance));
            }
        }
    }

    @Test
    void plainAnglesAreTheSameAPeriodApart() {
        Angles angles = new Angles(new double[] {2, 0});
        assertThat(angles.same(new double[] {0.999, 1}, new double[] {-4.999, 1}, 0.003))
                .isTrue();
        assertThat(angles.same(new double[] {0, 1}, new double[] {0, 3}, 0.003)).isFalse();
        assertThat(angles.fingerprint(new double[] {0.3, 1}))
                .isCloseTo(angles.fingerprint(new double[] {4.3, 1}), within(1e-12));
    }
}
