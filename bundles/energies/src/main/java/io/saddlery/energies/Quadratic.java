package io.saddlery.energies;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.LinearOperator;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.SquareMatrix;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Vectors;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** E = x'Hx/2 for a matrix from a file. */
@Component(property = {Plugin.NAME + "=quadratic", Plugin.DESCRIPTION + "=x'Hx/2 for a symmetric matrix from a file"})
public final class Quadratic implements EnergyFactory {
    private static final int LARGEST_COUNTED = 300;

    private final DataFiles files;

    /** Creates the factory. */
    @Activate
    public Quadratic(@Reference DataFiles files) {
        this.files = files;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(new Parameter("matrix", Parameter.Type.FILE, "", "H, as text, CSV, .npy or Matrix Market"));
    }

    @Override
    public Energy create(EnergyRequest request) {
        SquareMatrix matrix = files.readMatrix(Path.of(request.text("matrix")));
        return new Form(symmetrised(matrix, request.text("matrix")));
    }

    /** Forgives the round-off of a computed matrix, and nothing more. */
    private static SquareMatrix symmetrised(SquareMatrix matrix, String file) {
        double[] values = matrix.values();
        double[] mean = new double[values.length];
        double allowed = 1e-7 * Vectors.largest(values, values.length);
        for (int row = 0; row < matrix.size(); row++) {
            for (int at = matrix.rowStarts()[row]; at < matrix.rowStarts()[row + 1]; at++) {
                int column = matrix.columns()[at];
                int found = Arrays.binarySearch(
                        matrix.columns(), matrix.rowStarts()[column], matrix.rowStarts()[column + 1], row);
                double mirror = found < 0 ? 0 : values[found];
                if (Math.abs(values[at] - mirror) > allowed) {
                    throw new InvalidInputException(
                            "The matrix in " + file + " is not symmetric: row " + (row + 1) + ", column " + (column + 1)
                                    + " holds " + values[at] + ", and its mirror image holds " + mirror + ".");
                }
                mean[at] = found < 0 ? 0 : 0.5 * (values[at] + mirror);
            }
        }
        return new SquareMatrix(matrix.rowStarts(), matrix.columns(), mean);
    }

    private record Form(SquareMatrix matrix) implements Energy, ExactHessian, Defaults, EigenProblem {
        @Override
        public int dimension() {
            return matrix.size();
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            apply(x, gradient, 1);
            return 0.5 * Vectors.dot(x, gradient);
        }

        @Override
        public LinearOperator hessian(double[] x) {
            return this;
        }

        @Override
        public void apply(double[] block, double[] result, int count) {
            int d = dimension();
            int[] starts = matrix.rowStarts();
            int[] columns = matrix.columns();
            double[] values = matrix.values();
            for (int offset = 0; offset < count * d; offset += d) {
                for (int row = 0; row < d; row++) {
                    double sum = 0;
                    for (int at = starts[row]; at < starts[row + 1]; at++) {
                        sum += values[at] * block[offset + columns[at]];
                    }
                    result[offset + row] = sum;
                }
            }
        }

        @Override
        public Optional<double[]> start() {
            double[] ones = new double[dimension()];
            Arrays.fill(ones, 1);
            return Optional.of(ones);
        }

        @Override
        public OptionalInt index() {
            if (dimension() > LARGEST_COUNTED) {
                return OptionalInt.empty();
            }
            Eigenpairs pairs = Eigenpairs.dense(this);
            double zero = 1e-11 * pairs.spectralRadius();
            return OptionalInt.of((int)
                    Arrays.stream(pairs.values()).filter(value -> value < -zero).count());
        }

        @Override
        public Optional<double[]> knownSaddle() {
            return Optional.of(new double[dimension()]);
        }
    }
}
