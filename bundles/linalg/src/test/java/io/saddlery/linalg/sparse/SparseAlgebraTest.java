package io.saddlery.linalg.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.HessianEntries;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparseAlgebraTest {
    enum Shape {
        CHAIN,
        GRID,
        RANDOM,
        ARROW,
        PIECES,
        DIAGONAL
    }

    private static Assembler assembler(int n) {
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        return new Assembler(IntStream.range(0, n).toArray(), ones);
    }

    private static double[] times(Assembler.Parts parts, double[] x) {
        double[] y = new double[x.length];
        parts.sparse().multiply(x, y, 0);
        parts.dense().addProduct(x, y, 0);
        return y;
    }

    private static SparseFactors factor(Assembler.Parts parts, List<double[]> excluded, double shift, int threads) {
        return new SparseFactors(
                EliminationPlan.ifAffordable(parts.sparse().pattern()).orElseThrow(), parts, excluded, shift, threads);
    }

    /** Minus the Laplacian with zero ends, plus a constant. */
    private static Assembler.Parts laplacian(int side, int axes, double constant) {
        int n = (int) Math.pow(side, axes);
        double coupling = (side + 1.0) * (side + 1);
        return assembler(n)
                .assemble(entries -> {
                    for (int i = 0; i < n; i++) {
                        entries.add(i, i, 2 * axes * coupling + constant);
                        for (int stride = 1; stride < n; stride *= side) {
                            if (i / stride % side > 0) {
                                entries.add(i, i - stride, -coupling);
                            }
                        }
                    }
                })
                .orElseThrow();
    }

    private static int[] neighbours(Shape shape, int i, int n, Random random) {
        return switch (shape) {
            case CHAIN -> new int[] {(i + 1) % n};
            case GRID -> new int[] {(i + 1) % n, (i + 9) % n};
            case RANDOM -> new int[] {random.nextInt(n), random.nextInt(n)};
            case ARROW -> new int[] {n / 2, (i + 1) % n};
            case PIECES -> new int[] {i / 7 * 7};
            case DIAGONAL -> new int[0];
        };
    }

    /** A diagonal that is tiny or zero forces pivots of 2 by 2, and pivots that are put off. */
    @ParameterizedTest
    @EnumSource(Shape.class)
    void countsAndSolutionsAgreeWithDenseAlgebra(Shape shape) {
        for (int seed = 0; seed < 18; seed++) {
            Random random = new Random(seed);
            int n = 30 + random.nextInt(60);
            double diagonal = new double[] {3, 1e-9, 0}[seed % 3];
            double shift = shape.compareTo(Shape.PIECES) < 0 && n % 4 == 0 ? 0 : 0.01 * random.nextGaussian();
            double[][] dense = new double[n][n];
            Assembler.Parts parts = assembler(n)
                    .assemble(entries -> fill(shape, diagonal, random, dense, entries))
                    .orElseThrow();
            List<double[]> basis = new ArrayList<>();
            while (basis.size() < n) {
                basis.add(Vectors.unit(Vectors.outside(basis, Vectors.gaussian(n, random)))
                        .orElseThrow());
            }
            List<double[]> excluded = basis.subList(0, seed / 6);
            RealMatrix rest = MatrixUtils.createRealMatrix(
                    basis.subList(excluded.size(), n).toArray(double[][]::new));
            RealMatrix reduced =
                    rest.multiply(MatrixUtils.createRealMatrix(dense)).multiplyTransposed(rest);
            double[] values = new EigenDecompositionSymmetric(reduced.add(reduced.transpose())).getEigenvalues();

            SparseFactors factors = factor(parts, excluded, shift, 1);
            assertThat(factors.below())
                    .as("seed %d", seed)
                    .isEqualTo(Arrays.stream(values)
                            .filter(twice -> twice / 2 < shift)
                            .count());
            double[] b = Vectors.gaussian(n, random);
            double[] x = new double[n];
            factors.apply(b, x, 1);
            double[] residual = Vectors.plus(Vectors.plus(times(parts, x), -shift, x), -1, b);
            assertThat(Vectors.norm(rest.operate(residual))).isLessThan(1e-11 * Vectors.norm(x));
            excluded.forEach(
                    direction -> assertThat(Vectors.dot(direction, x)).isCloseTo(0, within(1e-11 * Vectors.norm(x))));
        }
    }

    private static void fill(Shape shape, double diagonal, Random random, double[][] dense, HessianEntries entries) {
        int n = dense.length;
        for (int i = 0; i < n; i++) {
            double own = diagonal * random.nextGaussian();
            entries.add(i, i, own);
            dense[i][i] += own;
            for (int j : neighbours(shape, i, n, random)) {
                double value = j == i ? 0 : random.nextGaussian();
                entries.add(i, j, value);
                dense[i][j] += value;
                dense[j][i] += value;
            }
        }
        for (int term = random.nextInt(3); term > 0; term--) {
            double[] a = Vectors.gaussian(n, random);
            double[] b = random.nextBoolean() ? a : Vectors.gaussian(n, random);
            entries.addOuter(a, b);
            for (int at = 0; at < n * n; at++) {
                dense[at / n][at % n] += (a[at / n] * b[at % n] + b[at / n] * a[at % n]) / 2;
            }
        }
    }

    @Test
    void aGridHasItsKnownCountOnAnyNumberOfThreads() {
        int side = 160;
        Assembler.Parts parts = laplacian(side, 2, -5000);
        double[] line = IntStream.rangeClosed(1, side)
                .mapToDouble(k -> Math.pow(2 * (side + 1) * Math.sin(k * Math.PI / 2 / (side + 1)), 2))
                .toArray();
        long negative = Arrays.stream(line)
                .flatMap(a -> Arrays.stream(line).filter(b -> a + b < 5000))
                .count();
        double[][] solutions = new double[2][side * side];
        for (int threads = 1; threads <= 2; threads++) {
            SparseFactors factors = factor(parts, List.of(), 0, threads);
            assertThat(factors.below()).isEqualTo(negative);
            factors.apply(Vectors.gaussian(side * side, new Random(1)), solutions[threads - 1], 1);
        }
        assertThat(Arrays.equals(solutions[0], solutions[1])).isTrue();
    }

    @Test
    void aLargeCubeIsNotFactored() {
        assertThat(EliminationPlan.ifAffordable(laplacian(60, 3, 0).sparse().pattern()))
                .isEmpty();
    }

    @Test
    void thePatternWidensAndADenseMatrixIsRefused() {
        Assembler assembler = assembler(500);
        assertThat(assembler.assemble(entries -> entries.add(0, 1, 9))).isPresent();
        Consumer<HessianEntries> wider = entries -> {
            entries.add(1, 0, 2);
            entries.add(0, 7, 3);
            entries.add(7, 0, 1);
        };
        double[] first = new double[500];
        first[0] = 1;
        assertThat(times(assembler.assemble(wider).orElseThrow(), first)).startsWith(0, 2, 0, 0, 0, 0, 0, 4, 0);
        assertThat(assembler.assemble(
                        entries -> IntStream.range(0, 500 * 500).forEach(at -> entries.add(at / 500, at % 500, 1))))
                .isEmpty();
    }

    @Test
    void coloursDoNotGrowWithTheGridOrWithADenseRow() {
        assertThat(laplacian(100, 1, 0).sparse().pattern().colours()).isEqualTo(3);
        assertThat(laplacian(100, 2, 0).sparse().pattern().colours()).isBetween(5, 7);
        Assembler.Parts arrow = assembler(100)
                .assemble(entries -> IntStream.range(0, 100).forEach(i -> entries.add(i, 50, 1)))
                .orElseThrow();
        assertThat(arrow.sparse().pattern().colours()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void multigridCyclesShrinkTheResidualOnCoarseAndFineGrids(int axes) {
        for (int nodes : new int[] {1000, 30_000}) {
            Assembler.Parts parts = laplacian((int) Math.round(Math.pow(nodes, 1.0 / axes)), axes, 10);
            Multigrid multigrid = Multigrid.of(parts.sparse());
            double[] residual = Vectors.gaussian(parts.sparse().rows(), new Random(1));
            double first = Vectors.norm(residual);
            double[] step = new double[residual.length];
            for (int cycle = 0; cycle < 20; cycle++) {
                multigrid.apply(residual, step, 1);
                residual = Vectors.plus(residual, -1, times(parts, step));
            }
            assertThat(Vectors.norm(residual)).isLessThan(1e-3 * first);
        }
    }

    @ParameterizedTest
    @EnumSource(Shape.class)
    void multigridIsDefiniteForAnIndefiniteMatrix(Shape shape) {
        int n = 150;
        Assembler.Parts parts = assembler(n)
                .assemble(entries -> fill(shape, 1, new Random(2), new double[n][n], entries))
                .orElseThrow();
        double[][] columns = MatrixUtils.createRealIdentityMatrix(n).getData();
        Multigrid multigrid = Multigrid.of(parts.sparse());
        Arrays.stream(columns).forEach(column -> multigrid.apply(column, column, 1));
        RealMatrix matrix = MatrixUtils.createRealMatrix(columns);
        assertThat(matrix.subtract(matrix.transpose()).getNorm1()).isLessThan(1e-10 * matrix.getNorm1());
        assertThat(Arrays.stream(new EigenDecompositionSymmetric(matrix.add(matrix.transpose())).getEigenvalues())
                        .min()
                        .orElseThrow())
                .isPositive();
    }
}
