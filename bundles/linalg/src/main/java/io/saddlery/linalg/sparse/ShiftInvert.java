package io.saddlery.linalg.sparse;

import io.saddlery.api.solver.AssembledHessian;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.ShiftedInverse;

/**
 * A Hessian with the inverse of H - shift as its preconditioner. Davidson's method then searches that inverse's Krylov
 * space, and finds the pairs on both sides of the shift in a number of steps that does not depend on the grid.
 */
public record ShiftInvert(AssembledHessian hessian, ShiftedInverse inverse) implements EigenProblem {
    /** No factorisation resolves a curvature below this share of the Hessian's size. */
    public static final double LEAST = 1e-14;

    /** A shift may lie this many times as far below zero as the lowest eigenvalue does. */
    private static final double SLACK = 8;

    /** With the shift just below zero, so that zero modes count as stable. */
    public static ShiftInvert nearZero(AssembledHessian hessian) {
        return at(hessian, -LEAST * hessian.size());
    }

    public static ShiftInvert at(AssembledHessian hessian, double shift) {
        return new ShiftInvert(hessian, hessian.inverse(shift));
    }

    /**
     * With a shift below the whole spectrum, found by bisecting its size, so that the inverse is positive definite.
     *
     * @param lowest an estimate of the lowest eigenvalue from above
     */
    public static ShiftInvert belowSpectrum(AssembledHessian hessian, double lowest) {
        double shallow = Math.max(-lowest, LEAST * hessian.size());
        double deep = 1.1 * Math.max(-hessian.floor(), shallow);
        // The estimate is often good, and the floor may be far too low.
        double depth = Math.min(deep, SLACK / 2 * shallow);
        while (true) {
            ShiftedInverse inverse = hessian.inverse(-depth);
            if (depth == deep || (inverse.below() == 0 && depth <= SLACK * shallow)) {
                return new ShiftInvert(hessian, inverse);
            }
            deep = inverse.below() == 0 ? depth : deep;
            shallow = inverse.below() == 0 ? shallow : depth;
            depth = deep <= SLACK * shallow ? deep : Math.sqrt(shallow * deep);
        }
    }

    @Override
    public int dimension() {
        return hessian.dimension();
    }

    @Override
    public int freeDimension() {
        return hessian.freeDimension();
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        hessian.apply(block, result, count);
    }

    @Override
    public void restrict(double[] block, int count) {
        hessian.restrict(block, count);
    }

    @Override
    public boolean preconditioned() {
        return true;
    }

    @Override
    public void precondition(double[] block, int count) {
        inverse.apply(block, block, count);
    }
}
