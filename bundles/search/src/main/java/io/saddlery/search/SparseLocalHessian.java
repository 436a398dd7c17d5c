package io.saddlery.search;

import io.saddlery.api.solver.AssembledHessian;
import io.saddlery.api.solver.ShiftedInverse;
import io.saddlery.linalg.Blocks;

/** The assembled Hessian at one point, on the complement of a constraint's normals and the declared zero modes. */
final class SparseLocalHessian implements AssembledHessian {
    private final Assembly assembly;
    private final Sparsity sparsity;
    private final double[] excluded;
    private final Blocks blocks;

    private final int n;

    /** {@code excluded} is an orthonormal block. */
    SparseLocalHessian(Assembly assembly, Sparsity sparsity, double[] excluded, Blocks blocks) {
        this.assembly = assembly;
        this.sparsity = sparsity;
        this.excluded = excluded;
        this.blocks = blocks;

        n = blocks.length();
    }

    @Override
    public int dimension() {
        return n;
    }

    @Override
    public int freeDimension() {
        return n - excluded.length / n;
    }

    @Override
    public void restrict(double[] block, int count) {
        blocks.deflate(excluded, excluded.length / n, block, count, new double[excluded.length / n * count]);
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        assembly.apply(block, result, count);
        restrict(result, count);
    }

    @Override
    public double size() {
        return assembly.size();
    }

    @Override
    public double floor() {
        return assembly.floor();
    }

    @Override
    public ShiftedInverse inverse(double shift) {
        return sparsity.factors(assembly, excluded, shift);
    }
}
