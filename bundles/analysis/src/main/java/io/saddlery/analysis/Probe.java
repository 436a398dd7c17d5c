package io.saddlery.analysis;

import io.saddlery.api.solver.EigenIteration;
import io.saddlery.api.solver.EigenOptions;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The Hessian at one point after another, in working coordinates: its products and the ends of its spectrum. */
final class Probe {
    /** Up to this many unknowns a dense solve is cheap, and cannot miss an eigenvalue. */
    private static final int DENSE_LIMIT = 32;

    private final Study study;
    private final Objective objective;
    private final Point point;
    private final EigenSolver solver;
    private final Map<Integer, EigenIteration> iterations = new HashMap<>();
    private final RandomGenerator random;
    private @Nullable EigenProblem hessian;

    /** Eigenvalues, ascending, with their vectors as a block. */
    record Pairs(double[] values, double[] vectors) {
        double[] vector(int j) {
            int length = vectors.length / values.length;
            return Arrays.copyOfRange(vectors, j * length, (j + 1) * length);
        }
    }

    Probe(Study study) {
        this.study = study;
        objective = study.search().objective(study.problem(), study.adaptiveSettings());
        point = objective.newPoint();
        solver = study.catalog().eigenSolver(dense() ? "exact" : "lobpcg").service();
        random = new SplittableRandom(study.settings().seed());
    }

    Objective objective() {
        return objective;
    }

    int dimension() {
        return objective.dimension();
    }

    boolean dense() {
        return dimension() <= DENSE_LIMIT;
    }

    /** Goes to a point, or onto the constraint near it, and returns whether the energy is finite there. */
    boolean moveTo(double[] position) {
        study.checkCancelled();
        System.arraycopy(position, 0, point.position(), 0, position.length);
        hessian = objective.evaluate(point) ? objective.hessian(point) : null;
        return hessian != null;
    }

    double[] position() {
        return point.position().clone();
    }

    double[] gradient() {
        return point.gradient().clone();
    }

    EigenProblem hessian() {
        return Objects.requireNonNull(hessian, "the probe is at no finite point");
    }

    /** The product with the part of a vector that is free to move. */
    double[] times(double[] vector) {
        double[] free = vector.clone();
        hessian().restrict(free, 1);
        double[] product = new double[free.length];
        hessian().apply(free, product, 1);
        return product;
    }

    double[] randomDirection() {
        double[] direction = Vectors.gaussian(dimension(), random);
        hessian().restrict(direction, 1);
        return Vectors.unit(direction).orElse(direction);
    }

    /** A little noise lets an iteration leave vectors that are exact here but no longer the extreme ones. */
    double[] shaken(double[] block, double size) {
        return Vectors.plus(block, size / Math.sqrt(dimension()), Vectors.gaussian(block.length, random));
    }

    /** The lowest pairs, as many as {@code guess} has vectors. */
    Pairs lowest(double[] guess, int sweeps, double residual) {
        return solve(hessian(), guess, sweeps, residual);
    }

    /** The highest pair. */
    Pairs highest(double[] guess, int sweeps, double residual) {
        Pairs negated = solve(new Negated(hessian()), guess, sweeps, residual);
        return new Pairs(new double[] {-negated.values()[0]}, negated.vectors());
    }

    private Pairs solve(EigenProblem operator, double[] guess, int sweeps, double residual) {
        int count = guess.length / dimension();
        Pairs pairs = new Pairs(new double[count], guess.clone());
        new GramSchmidt(new Blocks(new ScalarKernels(), dimension(), 1)).complete(operator, pairs.vectors(), count);
        EigenOptions options =
                new EigenOptions(OptionalDouble.empty(), study.settings().threads());
        iterations
                .computeIfAbsent(count, wanted -> solver.start(dimension(), wanted, options))
                .refine(operator, pairs.vectors(), pairs.values(), sweeps, residual);
        return pairs;
    }

    /** Minus an operator, without its preconditioner, which favours the wrong end. */
    private record Negated(EigenProblem operator) implements EigenProblem {
        @Override
        public int dimension() {
            return operator.dimension();
        }

        @Override
        public int freeDimension() {
            return operator.freeDimension();
        }

        @Override
        public void restrict(double[] block, int count) {
            operator.restrict(block, count);
        }

        @Override
        public void apply(double[] block, double[] result, int count) {
            operator.apply(block, result, count);
            for (int i = 0; i < count * dimension(); i++) {
                result[i] = -result[i];
            }
        }
    }
}
