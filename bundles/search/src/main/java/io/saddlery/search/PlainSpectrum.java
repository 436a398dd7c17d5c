package io.saddlery.search;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.GradedEigen;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The eigenpairs in the user's own norm, after the index was counted on stretched unknowns. Stretching keeps the signs of
 * a Hessian's eigenvalues, but not their sizes.
 *
 * @param pairs in the coordinates that are not stretched
 * @param errors an estimate of each eigenvalue's error
 */
record PlainSpectrum(Eigenpairs pairs, double[] errors) {
    private static final int PRODUCTS_PER_PAIR = 40;

    /** With eigenvalues of both signs, Jacobi's method may lose all but this share of a small one. */
    private static final double JACOBI_ERROR = 3e-7;

    static PlainSpectrum of(EnergyObjective objective, LocalHessian hessian, Reading reading, int[] signs) {
        double[] stretch = objective.stretch;
        if (stretch.length == 0) {
            return new PlainSpectrum(reading.pairs(), reading.errors().clone());
        }
        if (hessian.symmetric() && reading.count() == stretch.length) {
            return dense(reading, signs, stretch);
        }
        double[] vectors = reading.pairs().vectors().clone();
        Arrays.setAll(vectors, at -> vectors[at] * stretch[at % stretch.length]);
        Unstretched plain = new Unstretched(hessian, stretch, zeroModes(objective, hessian), objective.blocks);
        if (hessian.symmetric()) {
            return iterative(objective.blocks, plain, vectors, signs);
        }
        // Rescaling leaves a field's eigenvalues as they are.
        new GramSchmidt(objective.blocks).complete(plain, vectors, reading.count());
        return new PlainSpectrum(
                new Eigenpairs(reading.pairs().values(), reading.pairs().imaginary(), vectors),
                reading.errors().clone());
    }

    private static double[] zeroModes(EnergyObjective objective, LocalHessian hessian) {
        double[] modes = hessian.symmetric() ? hessian.zeroModes().clone() : new double[0];
        Arrays.setAll(modes, at -> modes[at] * objective.stretch[at % objective.dimension()]);
        new GramSchmidt(objective.blocks).orthonormalise(modes, modes.length / objective.dimension());
        return modes;
    }

    private static PlainSpectrum dense(Reading reading, int[] signs, double[] stretch) {
        int n = stretch.length;
        double[] matrix = new double[n * n];
        for (int j = 0; j < n; j++) {
            double[] mode = Arrays.copyOfRange(reading.pairs().vectors(), j * n, (j + 1) * n);
            Arrays.setAll(mode, i -> mode[i] / stretch[i]);
            for (int i = 0; i < n && signs[j] != 0; i++) {
                Vectors.add(reading.pairs().values()[j] * mode[i], mode, 0, matrix, i * n, n);
            }
        }
        Eigenpairs found = GradedEigen.solve(matrix, n);
        // How much of an error in the stretched Hessian reaches each eigenvalue.
        double[] exposure = new double[n];
        for (int at = 0; at < n * n; at++) {
            exposure[at / n] += Math.pow(found.vectors()[at] / stretch[at % n], 2);
        }
        IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> Math.abs(found.values()[j]) / exposure[j]))
                .limit(Arrays.stream(signs).filter(sign -> sign == 0).count())
                .toList()
                .forEach(j -> found.values()[j] = 0);
        int[] order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> found.values()[j]))
                .mapToInt(Integer::intValue)
                .toArray();
        double error = Vectors.largest(reading.errors(), n);
        double[] vectors = new double[n * n];
        Arrays.setAll(vectors, at -> found.vectors()[order[at / n] * n + at % n]);
        return new PlainSpectrum(
                new Eigenpairs(
                        Arrays.stream(order).mapToDouble(j -> found.values()[j]).toArray(), new double[0], vectors),
                Arrays.stream(order)
                        .mapToDouble(j -> error * exposure[j] + JACOBI_ERROR * Math.abs(found.values()[j]))
                        .toArray());
    }

    /** The spectrum may span more orders than a residual can resolve, and the errors then say so. */
    private static PlainSpectrum iterative(Blocks blocks, EigenProblem plain, double[] seeds, int[] signs) {
        Davidson davidson = new Davidson(blocks, signs.length);
        for (int j = 0; j < signs.length; j++) {
            davidson.offer(plain, seeds, j);
        }
        davidson.fill(plain, signs.length, new SplittableRandom(1));
        davidson.solve(plain, value -> 1e-3 * Math.abs(value), PRODUCTS_PER_PAIR * signs.length);
        double[] errors = new double[signs.length];
        Arrays.setAll(
                errors,
                j -> signs[j] == 0 || davidson.residual(j) <= 1e-2 * signs[j] * davidson.value(j)
                        ? davidson.residual(j)
                        : Double.POSITIVE_INFINITY);
        return new PlainSpectrum(davidson.pairs(), errors);
    }

    /** The Hessian in plain coordinates. */
    private record Unstretched(EigenProblem stretched, double[] stretch, double[] zeroModes, Blocks blocks)
            implements EigenProblem {
        @Override
        public int freeDimension() {
            return dimension() - zeroModes.length / dimension();
        }

        @Override
        public void restrict(double[] block, int count) {
            int modes = zeroModes.length / dimension();
            blocks.deflate(zeroModes, modes, block, count, new double[modes * count]);
        }

        @Override
        public void precondition(double[] block, int count) {
            if (stretched.preconditioned()) {
                scale(block, count);
                stretched.precondition(block, count);
                scale(block, count);
            }
        }

        private void scale(double[] block, int count) {
            for (int at = 0; at < count * stretch.length; at++) {
                block[at] *= stretch[at % stretch.length];
            }
        }

        @Override
        public int dimension() {
            return stretch.length;
        }

        @Override
        public void apply(double[] block, double[] result, int count) {
            int n = stretch.length;
            stretched.apply(
                    IntStream.range(0, count * n)
                            .mapToDouble(at -> block[at] / stretch[at % n])
                            .toArray(),
                    result,
                    count);
            for (int at = 0; at < count * n; at++) {
                result[at] /= stretch[at % n];
            }
        }
    }
}
