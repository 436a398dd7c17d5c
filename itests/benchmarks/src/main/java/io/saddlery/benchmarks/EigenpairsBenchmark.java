package io.saddlery.benchmarks;

import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.SplittableRandom;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All eigenpairs of a small symmetric matrix, by Saddlery's own routine and by the library that could replace it. */
@State(Scope.Thread)
public class EigenpairsBenchmark {
    @Param("15")
    public int order;

    private double[] entries = {};
    private double[] vectors = {};
    private double[] values = {};
    private RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(1);
    private SymmetricEigen eigen = new SymmetricEigen(1);

    @Setup
    public void prepare() {
        entries = Vectors.gaussian(order * order, new SplittableRandom(1));
        SymmetricEigen.symmetrise(entries, order);
        matrix = MatrixUtils.createRealMatrix(order, order);
        for (int i = 0; i < entries.length; i++) {
            matrix.setEntry(i / order, i % order, entries[i]);
        }
        vectors = new double[order * order];
        values = new double[order];
        eigen = new SymmetricEigen(order);
    }

    @Benchmark
    public void own() {
        System.arraycopy(entries, 0, vectors, 0, vectors.length);
        eigen.solve(vectors, order, values);
    }

    @Benchmark
    public RealMatrix hipparchus() {
        return new EigenDecompositionSymmetric(matrix).getV();
    }
}
