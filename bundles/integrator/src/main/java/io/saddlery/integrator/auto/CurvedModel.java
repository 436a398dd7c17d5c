package io.saddlery.integrator.auto;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A full approximate Hessian in an energy's curved coordinates. It starts as the chart's guess, learns by the TS-BFGS
 * update, and is carried along the chart from each point to the next, so stiff bonds turn with the atoms at no cost.
 */
final class CurvedModel implements CurvatureModel {
    /** Shares of the problem's length. Longer steps leave the ridge of a reaction before the model has seen it turn. */
    private static final double FIRST_RADIUS = 0.8;

    private static final double LONGEST_STEP = 1.3;
    /** The share of a change in the chart's guess that the matrix takes over. All of it would undo what was learned. */
    private static final double RENEWAL = 0.3;
    /** The random share of the first probe, which meets the modes that a symmetry hides from the gradient. */
    private static final double RANDOM_SHARE = 0.3;
    /** While an uphill direction is convex, it is measured again after this many steps. */
    private static final int STEPS_BETWEEN_PROBES = 3;
    /** A step below this share of the length that is forecast poorly is a fault of the matrix. Three good steps undo one. */
    private static final double SHORT = 0.3;

    private static final int FAULT = 3;
    private static final int MOST_DISTRUST = 9;

    private final Walk walk;
    private final Blocks blocks;
    private final int n;
    private final SecantMatrix matrix;
    private final Guide guide;
    private final Loyalty loyalty;
    private final NoiseFloor noise;
    private final double[] slopes;
    private final double[] amounts;
    private @Nullable Metric metric;
    /** What the last trial point showed, until the matrix has learned it. */
    private Metric.@Nullable Secant lesson;

    private int uphill;
    /** The factor that brings the chart's guess to the energy; 0 until it is measured. */
    private double guessScale;

    private int stepsSinceProbe;
    private int distrust;

    CurvedModel(Walk walk, Blocks blocks, NoiseFloor noise) {
        this.noise = noise;
        this.walk = walk;
        this.blocks = blocks;
        n = blocks.length();
        matrix = new SecantMatrix(n, walk.index(), true);
        guide = new Guide(walk, blocks);
        loyalty = new Loyalty(n);
        slopes = new double[n];
        amounts = new double[n];
    }

    private Metric metric() {
        return Objects.requireNonNull(metric);
    }

    @Override
    public void reset(int directions, boolean guided) {
        uphill = directions;
        lesson = null;
        distrust = 0;
        stepsSinceProbe = 0;
        loyalty.share = 0;
        Arrays.fill(loyalty.lastStep, 0);
        matrix.favour(0, 0);
        guide.begin(guided && uphill > 0);
        metric = new Metric(walk, blocks);
        boolean unscaled = guessScale == 0;
        Optional<LinearOperator> believed = walk.hessianEstimate().filter(estimate -> unscaled);
        if (believed.isPresent()) {
            double[] given = metric.onAxes(believed.get());
            guessScale = Vectors.norm(given) / Vectors.norm(metric.guess());
            matrix.set(given, 1);
            matrix.decompose(metric);
            publish();
            return;
        }
        matrix.set(metric.guess(), unscaled ? 1 : guessScale);
        matrix.decompose(metric);
        List<double[]> seeds = IntStream.range(0, Math.max(1, uphill))
                .mapToObj(j -> guided && uphill > 0 ? walkDirection(j) : blindSeed(j))
                .toList();
        double factor = new UphillProbe(metric, matrix, unscaled).measure(seeds, uphill, uphill + 1);
        guessScale = unscaled ? factor : guessScale;
        publish();
    }

    private double[] walkDirection(int j) {
        double[] direction = new double[n];
        blocks.copy(walk.directions(), j, direction, 0, 1);
        return metric().onAxes(direction);
    }

    private double[] blindSeed(int j) {
        double[] random = metric().free(Vectors.gaussian(n, walk.random()));
        return Vectors.unit(metric().slopes())
                .filter(slope -> j == 0)
                .map(slope -> Vectors.plus(slope, RANDOM_SHARE / Vectors.norm(random), random))
                .orElse(random);
    }

    private int climbing() {
        return Math.min(uphill, matrix.free());
    }

    /** Shows the uphill directions to the walk's observers. */
    private void publish() {
        for (int j = 0; j < climbing(); j++) {
            double[] tangent = metric().tangent(matrix.vector(j));
            blocks.copy(tangent, 0, walk.directions(), j, 1);
            walk.curvatures()[j] = matrix.values()[j] / Vectors.dot(tangent, tangent);
        }
        new GramSchmidt(blocks).orthonormalise(walk.directions(), climbing());
    }

    @Override
    public double firstRadius() {
        return FIRST_RADIUS;
    }

    @Override
    public boolean propose(double radius, double[] step) {
        // A step that was taken back has its lesson too.
        if (absorbLesson() || guide.exists()) {
            matrix.decompose(metric());
        }
        guide.steer(matrix, metric());
        int free = matrix.free();
        matrix.parts(metric().slopes(), slopes);
        boolean limited = Damping.fit(
                guide.urged(slopes, matrix, metric()),
                matrix.values(),
                free,
                Math.min(radius, LONGEST_STEP * walk.length()),
                amounts);
        if (!guide.exists()) {
            Damping.holdBackConvexClimb(slopes, matrix.values(), climbing(), Vectors.norm(slopes), amounts);
        }
        // Short steps average the noise, where full ones would follow it.
        double pace = noise.hides(walk.current().gradientNorm()) ? 0.5 : 1;
        for (int i = 0; i < free; i++) {
            amounts[i] *= i < uphill ? pace : -pace;
        }
        blocks.copy(metric().move(matrix.combine(amounts, new double[n])), 0, step, 0, 1);
        return limited;
    }

    @Override
    public double lengthOf(double[] step, Blocks unused) {
        return Math.sqrt(Vectors.dot(amounts, 0, amounts, 0, matrix.free()));
    }

    @Override
    public double error(double[] step) {
        Metric.Secant seen;
        try {
            seen = metric().secantTo(walk.trial());
        } catch (NotFiniteException beyondTheChart) {
            return Double.POSITIVE_INFINITY;
        }
        double[] changes = new double[n];
        matrix.multiply(seen.step(), changes);
        if (noise.hides(Vectors.distance(seen.change(), changes))) {
            return 0;
        }
        lesson = seen;
        matrix.parts(seen.change(), changes);
        double length = lengthOf(step, blocks);
        double trapezoid = Vectors.dot(seen.step(), Vectors.plus(metric().slopes(), 0.5, seen.change()));
        double error = Forecast.ofModes(
                        matrix.values(), matrix.free(), uphill, slopes, amounts, Vectors.plus(slopes, 1, changes))
                .error(walk, length, trapezoid);
        boolean fault = error > TrustRegion.POOR && length < SHORT * walk.length();
        distrust = fault ? distrust + FAULT : Math.max(0, distrust - 1);
        return error;
    }

    private boolean absorbLesson() {
        Metric.Secant seen = lesson;
        lesson = null;
        if (seen != null) {
            matrix.update(seen.step(), seen.change(), new double[0], 0);
        }
        return seen != null;
    }

    @Override
    public boolean learn(double[] step) {
        if (distrust >= MOST_DISTRUST) {
            reset(uphill, true);
            return true;
        }
        absorbLesson();
        Metric next = new Metric(walk, blocks);
        double share = RENEWAL * guessScale;
        double[] carried = metric().carry(Vectors.plus(matrix.entries(), -share, metric().guess()), next);
        metric = next;
        matrix.set(Vectors.plus(carried, share, next.guess()), 1);
        loyalty.note(step);
        keepLoyal();
        matrix.decompose(next);
        boolean stale = ++stepsSinceProbe >= STEPS_BETWEEN_PROBES && topCurvature() >= 0 && !guide.exists();
        if (stale) {
            new UphillProbe(next, matrix, false)
                    .measure(
                            IntStream.range(0, climbing())
                                    .mapToObj(matrix::vector)
                                    .toList(),
                            uphill,
                            uphill);
            stepsSinceProbe = 0;
        }
        publish();
        return stale;
    }

    private void keepLoyal() {
        double curvature = guide.exists() || climbing() == 0 ? 0 : -Math.min(0, topCurvature()) * loyalty.share;
        double[] followed = new double[curvature > 0 ? climbing() * n : 0];
        for (int j = 0; j < followed.length / n; j++) {
            blocks.copy(walkDirection(j), 0, followed, j, 1);
        }
        new GramSchmidt(blocks).orthonormalise(followed, followed.length / n);
        matrix.favour(Vectors.scaled(Math.sqrt(curvature), followed));
    }

    @Override
    public boolean keepsToChosenDirections() {
        return true;
    }

    @Override
    public double topCurvature() {
        return climbing() == 0 ? Double.NEGATIVE_INFINITY : matrix.values()[climbing() - 1];
    }

    @Override
    public Optional<LinearOperator> estimate() {
        double[] plain = metric().plain(matrix.entries());
        return Optional.of((block, result, count) -> blocks.combine(plain, n, block, 0, result, count));
    }

    @Override
    public double[] lasting() {
        return new double[] {guessScale};
    }

    @Override
    public void restoreLasting(double[] saved) {
        guessScale = saved[0];
    }

    @Override
    public void save(Map<String, double[]> arrays) {
        matrix.save(arrays);
        guide.save(arrays);
        arrays.put("curved", new double[] {uphill, guessScale, stepsSinceProbe, distrust});
        arrays.put("last-step", loyalty.lastStep.clone());
        arrays.put("loyalty", new double[] {loyalty.share});
    }

    @Override
    public void restore(Map<String, double[]> arrays) {
        double[] scalars = Saved.array(arrays, "curved", 4);
        uphill = (int) scalars[0];
        guessScale = scalars[1];
        stepsSinceProbe = (int) scalars[2];
        distrust = (int) scalars[3];
        Saved.copy(arrays, "last-step", loyalty.lastStep);
        loyalty.share = Saved.array(arrays, "loyalty", 1)[0];
        guide.restore(arrays);
        matrix.restore(arrays);
        metric = new Metric(walk, blocks);
        matrix.decompose(metric);
    }
}
