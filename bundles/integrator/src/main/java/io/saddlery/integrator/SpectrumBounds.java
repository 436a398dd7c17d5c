package io.saddlery.integrator;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.OperatorNorm;
import java.util.stream.IntStream;

/**
 * Estimates at one point of what the step and the momentum depend on.
 *
 * @param smallest mu, the smallest eigenvalue in size
 * @param largest L, the largest eigenvalue in size
 * @param stableStep half the longest step that Algorithm 1 could take there
 */
record SpectrumBounds(double smallest, double largest, double stableStep) {
    private static final int DENSE = 30;
    // Away from the saddle an eigenvalue may be passing through zero; that says nothing about the rate.
    private static final double WORST_CONDITION = 1e4;

    static SpectrumBounds measure(Walk walk, Blocks blocks, boolean needSmallest) {
        EigenProblem hessian = walk.objective().hessian(walk.current());
        double smallest = Double.POSITIVE_INFINITY;
        double largest;
        double stable = Double.POSITIVE_INFINITY;
        if (!hessian.symmetric() || hessian.freeDimension() <= Math.max(DENSE, walk.index() + 1)) {
            Eigenpairs pairs = Eigenpairs.dense(hessian);
            largest = pairs.spectralRadius();
            for (int i = 0; i < pairs.values().length; i++) {
                double real = Math.abs(pairs.values()[i]);
                smallest = Math.min(smallest, real);
                if (!hessian.symmetric() && pairs.imaginary()[i] != 0) {
                    // An explicit step makes a spiral grow unless it is this short.
                    double turn = pairs.imaginary()[i];
                    stable = Math.min(stable, Math.max(real, 1e-3 * Math.abs(turn)) / (real * real + turn * turn));
                }
            }
        } else {
            largest = 1.05 * OperatorNorm.estimate(hessian, blocks, walk.random(), 12);
            smallest = needSmallest ? smallestInSize(walk, blocks, hessian) : largest;
        }
        if (largest == 0) {
            // No curvature to go by: a step that moves a tenth of a unit.
            largest = Math.max(10 * walk.current().gradientNorm(), Double.MIN_NORMAL);
        }
        return new SpectrumBounds(
                Math.min(largest, Math.max(smallest, largest / WORST_CONDITION)),
                largest,
                Math.min(stable, 1 / largest));
    }

    private static double smallestInSize(Walk walk, Blocks blocks, EigenProblem hessian) {
        int k = walk.index();
        Davidson davidson = new Davidson(blocks, k + 1);
        for (int j = 0; j < k; j++) {
            davidson.offer(hessian, walk.directions(), j);
        }
        davidson.fill(hessian, k + 1, walk.random());
        davidson.solve(hessian, value -> 0.3 * Math.abs(value), 100);
        return IntStream.rangeClosed(0, k)
                .mapToDouble(j -> Math.abs(davidson.value(j)))
                .min()
                .orElseThrow();
    }
}
