package io.saddlery.integrator.auto;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;

/**
 * A full approximate Hessian. It learns from every step and every product by the TS-BFGS update, which allows negative
 * curvature, and spends products only on uphill directions that it has reason to doubt.
 */
final class DenseModel implements CurvatureModel {
    // A direction is probed if this share of it is unprobed, or if that part's product is this share of its curvature.
    private static final double UNPROBED = 0.2;
    private static final double HEARSAY = 0.7;
    private static final double HEARSAY_WITH_GUESS = 3;
    // The sine of the angle that the directions may turn before they are probed again.
    private static final double TURNED = 0.5;
    // The most probes for each uphill direction: after a jump, and after a step.
    private static final int FIRST_PROBES = 8;
    private static final int LATER_PROBES = 2;
    // The gradient should halve within this many steps; if not, the model must be right along it within this factor.
    private static final int SLOW_STEPS = 4;
    private static final double SOUND = 0.3;

    // In a few unknowns, slow progress is the energy's doing more often than the model's.
    private static final int LEAST_CALLS_BEFORE_WHOLE = 30;

    private static final double[] NO_GUESS = new double[0];

    private final Walk walk;
    private final Blocks blocks;
    private final int n;
    private final SecantMatrix matrix;
    private final double[] slopes;
    private final double[] stiffened;
    private final double[] amounts;
    private final double[] change;
    private final Loyalty loyalty;
    private final double[] probes;
    private final double[] probe;
    private final double[] overlaps;
    // The model Hessian at the current point, and the factor that scales it; the factor is 0 without one.
    private double[] guess = NO_GUESS;
    private double guessScale;
    // The calls that had been made when the whole Hessian was last measured; 0 if it never was.
    private long measuredAt;
    private int uphill;
    private int probed;

    private double markedGradient;
    private int stepsSinceMark;

    DenseModel(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
        n = blocks.length();
        matrix = new SecantMatrix(n, walk.index(), false);
        slopes = new double[n];
        stiffened = new double[n];
        amounts = new double[n];
        change = new double[n];
        loyalty = new Loyalty(n);
        probes = new double[n * n];
        probe = new double[n];
        overlaps = new double[n];
    }

    @Override
    public void reset(int directions, boolean guided) {
        uphill = directions;
        EigenProblem hessian = walk.objective().hessian(walk.current());
        guess = guess();
        probed = 0;
        mark();
        System.arraycopy(walk.current().gradient(), 0, probe, 0, n);
        hessian.restrict(probe, 1);
        if (!(Vectors.norm(probe) > 1e-3 * walk.current().gradientNorm())) {
            blocks.randomise(probe, 1, walk.random());
            hessian.restrict(probe, 1);
        }
        boolean room = takeProbe(hessian, 0);
        double[] start = guess.length > 0 ? guess : DenseForm.identity(n);
        matrix.set(start, 1);
        double scale = room ? measuredOverExpected() : 1;
        guessScale = guess.length > 0 ? scale : 0;
        matrix.set(start, scale);
        matrix.favour(0, 0);
        loyalty.share = 0;
        matrix.decompose(hessian);
        if (room) {
            learnProbe(hessian);
        }
        for (int j = 0; guided && j < uphill; j++) {
            blocks.copy(walk.directions(), j, probe, 0, 1);
            if (takeProbe(hessian, 0.01)) {
                learnProbe(hessian);
            }
        }
        // The gradient's Krylov space misses modes that a symmetry of the point hides from it. And where a few more
        // probes give the whole Hessian, they are worth more than any guess.
        int free = hessian.freeDimension();
        int random = guess.length > 0 ? 0 : free <= 3 * uphill ? free : guided ? 0 : uphill;
        for (int j = 0; j < random; j++) {
            blocks.randomise(probe, 1, walk.random());
            hessian.restrict(probe, 1);
            if (takeProbe(hessian, 1e-6)) {
                learnProbe(hessian);
            }
        }
        probeUphill(hessian, FIRST_PROBES * uphill);
        if (canAffordWhole()) {
            measureWhole(hessian);
        }
    }

    @Override
    public boolean measureInFull() {
        boolean worthwhile =
                measuredAt == 0 && guess.length == 0 && n > 3 * uphill + 3 && (!walk.costly() || 2 * calls() > n);
        if (worthwhile) {
            measureWhole(walk.objective().hessian(walk.current()));
        }
        return worthwhile;
    }

    private long calls() {
        return walk.objective().gradients() + walk.objective().hessianProducts();
    }

    /** Updates cannot learn a stiff Hessian. Once they have cost twice what the whole of it would, that is the better buy. */
    private boolean canAffordWhole() {
        return calls() - measuredAt >= Math.max(LEAST_CALLS_BEFORE_WHOLE, 2L * n);
    }

    private void measureWhole(EigenProblem hessian) {
        double[] identity = DenseForm.identity(n);
        double[] whole = new double[n * n];
        hessian.restrict(identity, n);
        hessian.apply(identity, whole, n);
        matrix.set(whole, 1);
        matrix.decompose(hessian);
        probeUphill(hessian, 0);
        measuredAt = calls();
        mark();
    }

    private double[] guess() {
        Optional<LinearOperator> model = walk.objective().modelHessian(walk.current());
        if (model.isEmpty()) {
            return NO_GUESS;
        }
        double[] dense = new double[n * n];
        model.get().apply(DenseForm.identity(n), dense, n);
        return dense;
    }

    /** The size of the last probe's product, relative to what the matrix gives. */
    private double measuredOverExpected() {
        matrix.multiply(probe, overlaps);
        double scale = Vectors.norm(change) / Vectors.norm(overlaps);
        return scale > 0 && Double.isFinite(scale)
                ? scale
                : Math.max(walk.current().gradientNorm(), Double.MIN_NORMAL);
    }

    /** Measures along the part of the probe that is new at this point, unless that is less than {@code least} of it. */
    private boolean takeProbe(EigenProblem hessian, double least) {
        double before = Vectors.norm(probe);
        blocks.deflate(probes, probed, probe, 1, overlaps);
        blocks.deflate(probes, probed, probe, 1, overlaps);
        double after = Vectors.norm(probe);
        if (probed >= hessian.freeDimension() || !(after > least * before)) {
            return false;
        }
        blocks.scale(1 / after, probe, 0);
        hessian.apply(probe, change, 1);
        return true;
    }

    private void learnProbe(EigenProblem hessian) {
        matrix.update(probe, change, probes, probed);
        blocks.copy(probe, 0, probes, probed++, 1);
        matrix.decompose(hessian);
    }

    /** Davidson's method with the model as its preconditioner: probe the softest directions until they stop moving. */
    private void probeUphill(EigenProblem hessian, int most) {
        for (int j = 0, spent = 0; j < climbing() && spent < most; ) {
            blocks.copy(matrix.vectors(), j, probe, 0, 1);
            if (isDoubtful(j) && takeProbe(hessian, 1e-6)) {
                learnProbe(hessian);
                spent++;
                j = 0;
            } else {
                j++;
            }
        }
        blocks.copy(matrix.vectors(), 0, walk.directions(), 0, uphill);
        System.arraycopy(matrix.values(), 0, walk.curvatures(), 0, uphill);
    }

    /** What the model says about the unprobed part of direction j, now in the probe, is hearsay; is that a large part? */
    private boolean isDoubtful(int j) {
        blocks.deflate(probes, probed, probe, 1, overlaps);
        matrix.multiply(probe, change);
        return Vectors.norm(probe) > UNPROBED
                || Vectors.norm(change)
                        > (guess.length > 0 ? HEARSAY_WITH_GUESS : HEARSAY) * Math.abs(matrix.values()[j]);
    }

    private void mark() {
        markedGradient = walk.current().gradientNorm();
        stepsSinceMark = 0;
    }

    /**
     * A direction that the model thinks stiff gets no step, so no step ever corrects it, and the gradient there stays.
     * Returns false if a probe shows the model to be far too stiff.
     */
    private boolean survivesProbeOfGradient(EigenProblem hessian) {
        mark();
        System.arraycopy(walk.current().gradient(), 0, probe, 0, n);
        hessian.restrict(probe, 1);
        if (!takeProbe(hessian, 0)) {
            return true;
        }
        boolean sound = measuredOverExpected() > SOUND;
        learnProbe(hessian);
        return sound;
    }

    private int climbing() {
        return Math.min(uphill, matrix.free());
    }

    @Override
    public boolean propose(double radius, double[] step) {
        int free = matrix.free();
        blocks.gram(matrix.vectors(), free, walk.current().gradient(), 1, slopes);
        // A model Hessian turns with the valley as the point moves, so its soft modes need not wait.
        double length = guess.length > 0 ? Double.POSITIVE_INFINITY : walk.length();
        Damping.stiffenSoftModes(slopes, matrix.values(), free, length, stiffened);
        boolean limited = Damping.fit(slopes, stiffened, free, radius, amounts);
        Damping.holdBackConvexClimb(
                slopes, matrix.values(), climbing(), walk.current().gradientNorm(), amounts);
        for (int i = uphill; i < free; i++) {
            amounts[i] = -amounts[i];
        }
        blocks.combine(matrix.vectors(), free, amounts, 0, step, 1);
        return limited;
    }

    @Override
    public double error(double[] step) {
        blocks.gram(matrix.vectors(), matrix.free(), walk.trial().gradient(), 1, overlaps);
        return Forecast.ofModes(matrix.values(), matrix.free(), uphill, slopes, amounts, overlaps)
                .error(walk, blocks, step);
    }

    @Override
    public boolean learn(double[] step) {
        EigenProblem hessian = walk.objective().hessian(walk.current());
        double[] moved = guess();
        // Stiff bonds turn as the atoms move, and the model Hessian knows how at no cost. The secant holds midway.
        matrix.addDifference(moved, guess, guessScale / 2);
        Vectors.move(walk.current().gradient(), -1, walk.trial().gradient(), change);
        hessian.restrict(change, 1);
        hessian.restrict(step, 1);
        if (measuredAt == 0) {
            matrix.soften(step, change, climbing());
        }
        matrix.update(step, change, probes, 0);
        matrix.addDifference(moved, guess, guessScale / 2);
        guess = moved;
        loyalty.note(step);
        matrix.favour(topCurvature() < 0 ? climbing() : 0, loyalty.share);
        matrix.decompose(hessian);
        probed = 0;
        if (walk.current().gradientNorm() < 0.5 * markedGradient) {
            mark();
        } else if (++stepsSinceMark >= SLOW_STEPS && canAffordWhole()) {
            measureWhole(hessian);
            return true;
        } else if (stepsSinceMark >= SLOW_STEPS && measuredAt == 0 && !survivesProbeOfGradient(hessian)) {
            reset(uphill, true);
            return true;
        }
        boolean stale = topCurvature() >= 0 || turned() > TURNED;
        if (stale) {
            probeUphill(hessian, LATER_PROBES * uphill);
        }
        return stale;
    }

    /** The largest sine of the angle between an uphill direction and their span when they were last probed. */
    private double turned() {
        double least = 1;
        for (int j = 0; j < climbing(); j++) {
            blocks.copy(matrix.vectors(), j, probe, 0, 1);
            blocks.gram(walk.directions(), uphill, probe, 1, overlaps);
            least = Math.min(least, Vectors.dot(overlaps, 0, overlaps, 0, uphill));
        }
        return Math.sqrt(Math.max(0, 1 - least));
    }

    @Override
    public double topCurvature() {
        return climbing() == 0 ? Double.NEGATIVE_INFINITY : matrix.values()[climbing() - 1];
    }

    @Override
    public double[] lasting() {
        double[] saved = Arrays.copyOf(loyalty.lastStep, n + 1);
        saved[n] = (double) measuredAt;
        return saved;
    }

    @Override
    public void restoreLasting(double[] saved) {
        System.arraycopy(saved, 0, loyalty.lastStep, 0, n);
        measuredAt = (long) saved[n];
    }

    @Override
    public void save(Map<String, double[]> arrays) {
        matrix.save(arrays);
        arrays.put("dense", new double[] {uphill, guessScale, markedGradient, stepsSinceMark, loyalty.share});
        arrays.put("last-step", loyalty.lastStep.clone());
        arrays.put("measured-at", new double[] {(double) measuredAt});
    }

    @Override
    public void restore(Map<String, double[]> arrays) {
        matrix.restore(arrays);
        Saved.copy(arrays, "last-step", loyalty.lastStep);
        double[] scalars = Saved.array(arrays, "dense", 5);
        measuredAt = (long) arrays.getOrDefault("measured-at", new double[1])[0];
        loyalty.share = scalars[4];
        uphill = (int) scalars[0];
        guessScale = scalars[1];
        markedGradient = scalars[2];
        stepsSinceMark = (int) scalars[3];
        guess = guess();
        matrix.decompose(walk.objective().hessian(walk.current()));
    }
}
