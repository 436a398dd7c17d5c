package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Stepper;
import io.saddlery.geometry.AtomModel;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.OutsideAtoms;
import io.saddlery.support.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The energy has two negative eigenvalues, which may be equal. The search believes in one of them, or knows nothing. */
class MisledVerificationTest {
    private static final int TRIALS = 150;

    /** The model, with its curvature along each direction changed to the given share. They must be conjugate. */
    private static LinearOperator turned(LinearOperator model, List<double[]> directions, double... shares) {
        int n = directions.get(0).length;
        return (block, result, count) -> {
            model.apply(block, result, count);
            for (int j = 0; j < shares.length; j++) {
                double[] pull = product(model, directions.get(j));
                for (int at = 0; at < count * n; at += n) {
                    double amount = Vectors.dot(pull, 0, block, at, n) / Vectors.dot(pull, directions.get(j));
                    Vectors.add((shares[j] - 1) * amount, pull, 0, result, at, n);
                }
            }
        };
    }

    private static double[] product(LinearOperator operator, double[] vector) {
        double[] product = new double[vector.length];
        operator.apply(vector, product, 1);
        return product;
    }

    @ParameterizedTest
    @CsvSource({"-1, 0, true", "-0.05, 0, true", "-0.05, 1e-4, true", "-1, 0, false"})
    void theHiddenOneIsFound(double hidden, double noise, boolean believes) {
        Structure atoms = Samples.crystal(3, 0.02);
        double[] origin = atoms.positions();
        LinearOperator model = new AtomModel(atoms).modelHessian(origin);
        Random random = new Random(1);
        int missed = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double[] first = product(model, product(model, Vectors.gaussian(origin.length, random)));
            double[] other = product(model, product(model, Vectors.gaussian(origin.length, random)));
            double[] pull = product(model, first);
            List<double[]> modes =
                    List.of(first, Vectors.plus(other, -Vectors.dot(pull, other) / Vectors.dot(pull, first), first));
            LinearOperator hessian = turned(model, modes, -1, hidden);
            OutsideAtoms energy = new OutsideAtoms(atoms, Samples.energy(origin.length, (x, g) -> {
                double[] move = Vectors.plus(x, -1, origin);
                hessian.apply(move, g, 1);
                double value = Vectors.dot(move, g) / 2;
                Arrays.setAll(g, i -> g[i] + noise * random.nextGaussian());
                return value;
            }));
            Saddlery saddlery = Saddlery.create()
                    .registerMethod(
                            "believer",
                            walk -> believing(
                                    Optional.of(turned(model, modes, -1)).filter(estimate -> believes)));
            SearchResult result = saddlery.search()
                    .find(
                            Problem.of(energy).index(1).build(),
                            AUTO.withMethod("believer").withTolerance(0.01).withSeed(trial));

            missed += result.status() == Status.CONVERGED ? 1 : 0;
            assertThat(result.spectrum().orElseThrow().index()).isBetween(1, 2);
        }
        // At the stated chance of 1%, more than four misses would come once in fifty such tests.
        assertThat(missed).isLessThanOrEqualTo(4);
    }

    private static Stepper believing(Optional<LinearOperator> estimate) {
        return new Stepper() {
            @Override
            public void step() {
                throw new AssertionError("The start is stationary.");
            }

            @Override
            public Optional<LinearOperator> hessianEstimate() {
                return estimate;
            }
        };
    }
}
