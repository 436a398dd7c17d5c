package io.saddlery.search;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Eigenpairs;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** The Newton step for a field, whose Schur vectors do not diagonalise its Jacobian. */
final class FieldNewton {
    private FieldNewton() {}

    /** The step in the basis of {@code pairs}, by least squares damped at the threshold so that a null space is harmless. */
    static NewtonStep step(
            EigenProblem jacobian, Blocks blocks, Eigenpairs pairs, double[] gradient, double threshold) {
        int m = gradient.length;
        double[] products = blocks.allocate(m);
        double[] matrix = new double[m * m];
        jacobian.apply(pairs.vectors(), products, m);
        blocks.gram(pairs.vectors(), m, products, m, matrix);
        RealMatrix damped = new Array2DRowRealMatrix(2 * m, m);
        ArrayRealVector target = new ArrayRealVector(2 * m);
        for (int j = 0; j < m; j++) {
            for (int i = 0; i < m; i++) {
                damped.setEntry(i, j, matrix[j * m + i]);
            }
            damped.setEntry(m + j, j, threshold > 0 ? threshold : 1);
            target.setEntry(j, -gradient[j]);
        }
        RealVector move = new QRDecomposition(damped).getSolver().solve(target);
        return new NewtonStep(
                move.toArray(),
                move.getNorm(),
                damped.operate(move).subtract(target).getSubVector(0, m).getNorm());
    }
}
