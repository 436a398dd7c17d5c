package io.saddlery.path.space;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Preconditioned;
import io.saddlery.api.search.Problem;
import io.saddlery.api.solver.Objective;
import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Unknowns that are not atoms: straight lines, and distance in the working coordinates. */
public final class PlainSpace implements Space {
    /** Shares of the problem's length within which two points are surely one, and beyond which they never are. */
    private static final double SAME = 1e-3;

    private static final double NEVER_SAME = 0.3;

    /** A later path bows out by this share of its length, and by as much again after every few attempts. */
    private static final double BOW = 0.2;

    private static final int ATTEMPTS_FOR_EACH_BOW = 3;
    private static final int IMAGES = 11;

    private final Problem problem;
    private final Objective objective;
    private final double length;

    public PlainSpace(Problem problem, Objective objective, double length) {
        this.problem = problem;
        this.objective = objective;
        this.length = length;
    }

    @Override
    public UnaryOperator<double[]> matching(double[] x, double[] onto) {
        return UnaryOperator.identity();
    }

    @Override
    public double apart(double[] a, double[] b) {
        return Vectors.distance(objective.toWorking(a), objective.toWorking(b));
    }

    /** Symmetric copies are different points, unless the symmetry is continuous and leads from one to the other. */
    @Override
    public boolean same(Well a, Well b) {
        double tolerance = Math.min(NEVER_SAME * length, SAME * length + 10 * (a.error() + b.error()));
        return apart(a.position(), b.position()) <= tolerance
                || (a.zeroModes() > 0
                        && problem.energy() instanceof Equivalence symmetries
                        && symmetries.same(a.position(), b.position(), tolerance));
    }

    @Override
    public double gap(double[] a, double[] b) {
        return Math.pow(apart(a, b) / length, 2);
    }

    @Override
    public List<double[]> path(double[] from, double[] to, int attempt, RandomGenerator random) {
        if (attempt == 0) {
            return List.of(from, to);
        }
        double[] line = objective.toWorking(Vectors.plus(to, -1, from));
        double[] sideways = smoothNoise(from, random);
        Vectors.move(sideways, -Vectors.dot(sideways, line) / Vectors.dot(line, line), line, sideways);
        double size = BOW * (1 + (attempt - 1.0) / ATTEMPTS_FOR_EACH_BOW) * Vectors.norm(line);
        double[] bow = line.length == 1 ? new double[1] : Vectors.scaled(size / Vectors.norm(sideways), sideways);
        return bowed(from, to, objective.toUserDirection(bow, 0), IMAGES);
    }

    /** On a fine grid, plain noise would excite only stiff modes, which relax straight back. */
    private double[] smoothNoise(double[] at, RandomGenerator random) {
        double[] noise = Vectors.gaussian(objective.dimension(), random);
        if (problem.energy() instanceof Preconditioned preconditioned) {
            LinearOperator smoothing = preconditioned.preconditioner(at);
            double[] rough = objective.toUserDirection(noise, 0);
            double[] smoother = new double[rough.length];
            smoothing.apply(rough, smoother, 1);
            smoothing.apply(smoother, rough, 1);
            return objective.toWorking(rough);
        }
        return noise;
    }

    /** The ends and the images between them, on a line that bows out by {@code bow} at its middle. */
    static List<double[]> bowed(double[] from, double[] to, double[] bow, int images) {
        double[] line = Vectors.plus(to, -1, from);
        return IntStream.rangeClosed(0, images + 1)
                .mapToDouble(k -> k / (images + 1.0))
                .mapToObj(t -> Vectors.plus(Vectors.plus(from, t, line), 4 * t * (1 - t), bow))
                .toList();
    }
}
