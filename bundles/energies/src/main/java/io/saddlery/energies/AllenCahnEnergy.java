package io.saddlery.energies;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.energy.Preconditioned;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.linalg.grid.GridSymmetries;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The mean of kappa/2 |grad u|^2 + (u^2 - 1)^2 / 4 with the five-point Laplacian, in the L2 inner product. Thread-safe. */
final class AllenCahnEnergy
        implements Energy, ExactHessian, Preconditioned, InnerProduct, ZeroModes, Equivalence, Fields, Defaults {
    // The grid pins a front with a force of about exp(-pi^2 cells); at this width that is below round-off.
    private static final double CELLS_ACROSS_A_FREE_FRONT = 3.5;

    private final int n;
    private final double kappa;
    private final double coupling;
    private final double weight;
    private final ScreenedPoisson smoother;
    private final Grid grid;
    private final Equivalence matcher;

    AllenCahnEnergy(int n, double kappa) {
        this.n = n;
        this.kappa = kappa;
        coupling = kappa * n * n;
        weight = 1.0 / ((double) n * n);
        smoother = new ScreenedPoisson(n, coupling);
        grid = new Grid(
                List.of(new Axis("x", 0, 1, n, Axis.Ends.PERIODIC), new Axis("y", 0, 1, n, Axis.Ends.PERIODIC)),
                List.of("u"));
        matcher = GridSymmetries.translations(grid);
    }

    @Override
    public int dimension() {
        return n * n;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public double evaluate(double[] u, double[] gradient) {
        double total = 0;
        for (int row = 0; row < n * n; row += n) {
            int up = row == 0 ? n * n - n : row - n;
            int down = row + n == n * n ? 0 : row + n;
            double sum = 0;
            double left = u[row + n - 1];
            for (int i = 0; i < n; i++) {
                double value = u[row + i];
                double toRight = u[row + (i + 1 == n ? 0 : i + 1)] - value;
                double toBelow = u[down + i] - value;
                double well = value * value - 1;
                sum += 0.5 * coupling * (toRight * toRight + toBelow * toBelow) + 0.25 * well * well;
                gradient[row + i] =
                        weight * (value * well - coupling * (toRight + (left - value) + toBelow + (u[up + i] - value)));
                left = value;
            }
            total += sum;
        }
        return weight * total;
    }

    @Override
    public LinearOperator hessian(double[] u) {
        return (block, result, count) -> {
            for (int j = 0; j < count; j++) {
                multiply(u, block, j * n * n, result);
            }
        };
    }

    private void multiply(double[] u, double[] v, int at, double[] result) {
        for (int row = 0; row < n * n; row += n) {
            int up = at + (row == 0 ? n * n - n : row - n);
            int down = at + (row + n == n * n ? 0 : row + n);
            int here = at + row;
            double left = v[here + n - 1];
            for (int i = 0; i < n; i++) {
                double value = v[here + i];
                double around = (left + v[here + (i + 1 == n ? 0 : i + 1)]) + (v[up + i] + v[down + i]) - 4 * value;
                result[here + i] = weight * ((3 * u[row + i] * u[row + i] - 1) * value - coupling * around);
                left = value;
            }
        }
    }

    @Override
    public LinearOperator preconditioner(double[] u) {
        return smoother;
    }

    @Override
    public double[] weights() {
        double[] weights = new double[n * n];
        Arrays.fill(weights, weight);
        return weights;
    }

    @Override
    public List<double[]> zeroModes(double[] u) {
        return Math.sqrt(2 * kappa) * n < CELLS_ACROSS_A_FREE_FRONT ? List.of() : GridShifts.of(u, grid);
    }

    @Override
    public double fingerprint(double[] u) {
        return matcher.fingerprint(u);
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        return matcher.same(a, b, tolerance);
    }

    @Override
    public Optional<double[]> start() {
        return Optional.of(new double[n * n]);
    }

    /** The index of u = 0: the Fourier modes that the gradient term cannot hold down. */
    @Override
    public OptionalInt index() {
        int negative = 0;
        for (int p = 0; p < n; p++) {
            double along = ScreenedPoisson.secondDifference(p, n);
            for (int q = 0; q < n && coupling * along < 1; q++) {
                negative += coupling * (along + ScreenedPoisson.secondDifference(q, n)) < 1 ? 1 : 0;
            }
        }
        return OptionalInt.of(negative);
    }
}
