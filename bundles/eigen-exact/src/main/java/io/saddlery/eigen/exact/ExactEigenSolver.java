package io.saddlery.eigen.exact;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.solver.EigenIteration;
import io.saddlery.api.solver.EigenOptions;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.RealMatrix;
import org.osgi.service.component.annotations.Component;

/** Writes the Hessian out and decomposes it with Hipparchus: d products and O(d^3) work a call, whatever the sweeps. */
@Component(property = {Plugin.NAME + "=exact", Plugin.DESCRIPTION + "=Decomposes the dense Hessian; d products a step"})
public final class ExactEigenSolver implements EigenSolver {
    @Override
    public EigenIteration start(int dimension, int count, EigenOptions options) {
        if (dimension > DenseForm.LARGEST) {
            throw new InvalidInputException("The exact eigen-solver takes at most " + DenseForm.LARGEST
                    + " unknowns, not " + dimension + ": use lobpcg.");
        }
        return (problem, vectors, values, sweeps, tolerance) -> {
            if (count == 0) {
                return true;
            }
            DenseForm form = DenseForm.of(problem);
            Eigenpairs pairs = problem.symmetric() ? lowest(form, count) : form.generalPairs();
            System.arraycopy(pairs.values(), 0, values, 0, count);
            System.arraycopy(pairs.vectors(), 0, vectors, 0, count * dimension);
            // The decomposition's backward error bounds the residuals.
            return tolerance >= form.order() * Math.ulp(Vectors.largest(form.matrix(), form.matrix().length));
        };
    }

    @Override
    public boolean handlesFields() {
        return true;
    }

    private static Eigenpairs lowest(DenseForm form, int count) {
        int m = form.order();
        SymmetricEigen.symmetrise(form.matrix(), m);
        double unit = Math.max(Double.MIN_NORMAL, Vectors.largest(form.matrix(), m * m));
        RealMatrix matrix = new Array2DRowRealMatrix(m, m);
        for (int i = 0; i < m * m; i++) {
            matrix.setEntry(i % m, i / m, form.matrix()[i] / unit);
        }
        EigenDecompositionSymmetric decomposition =
                new EigenDecompositionSymmetric(matrix, EigenDecompositionSymmetric.DEFAULT_EPSILON, false);
        double[] values = new double[count];
        double[] coordinates = new double[count * m];
        for (int j = 0; j < count; j++) {
            values[j] = unit * decomposition.getEigenvalue(j);
            System.arraycopy(decomposition.getEigenvector(j).toArray(), 0, coordinates, j * m, m);
        }
        return new Eigenpairs(values, new double[0], form.expand(coordinates, count));
    }
}
