package io.saddlery.search;

import io.saddlery.api.search.HessianMode;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.SymmetricEigen;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures again the eigenvalues that the first reading left in doubt, by differences of the gradient along their own directions and over a
 * ladder of lengths. Noise spoils the short differences and anharmonicity the long ones, so a true eigenvalue shows as
 * three rungs that agree.
 */
final class Sharpener {
    /** Eigenvalues within this many thresholds of zero mix with each other, so they are measured together. */
    private static final double NEAR = 10;

    private static final double RUNG = 3;
    private static final double AGREE = 0.15;
    private static final double TOP_SHARE_OF_LENGTH = 0.05;
    private static final int LEAST_RUNGS = 4;
    private static final int MOST_RUNGS = 12;
    private static final int EXTRA_RUNGS_IF_EXACT = 8;

    /** A curvature that is shown to be below this share of the Hessian's size, and has no steady value, is a zero. */
    private static final double NEGLIGIBLE = 1e-7;

    /** No measurement resolves a smaller share of the Hessian's size. */
    private static final double LEAST = 1e-14;

    /** One eigenpair, with its values on the rungs so far. */
    private static final class Mode {
        final List<Double> rungs = new ArrayList<>();
        final double[] vector;
        double value;
        double error;
        double margin;
        boolean vanishes;

        Mode(Reading reading, int j, int n) {
            vector = Arrays.copyOfRange(reading.pairs().vectors(), j * n, (j + 1) * n);
            value = reading.pairs().values()[j];
            error = reading.errors()[j];
            margin = reading.margins()[j];
        }
    }

    private final EnergyObjective objective;
    private final LocalHessian hessian;
    private final Reading reading;
    private final List<Mode> modes;

    Sharpener(EnergyObjective objective, LocalHessian hessian, Reading reading) {
        this.objective = objective;
        this.hessian = hessian;
        this.reading = reading;
        modes = IntStream.range(0, reading.count())
                .mapToObj(j -> new Mode(reading, j, objective.dimension()))
                .toList();
    }

    /** An exact product that is below the threshold is in doubt only if it is also above the least possible round-off. */
    static boolean isNeededFor(Reading reading, boolean exact) {
        return Arrays.stream(reading.pairs().values())
                .map(Math::abs)
                .anyMatch(size ->
                        exact ? size <= reading.threshold() && size > LEAST * reading.scale() : isNear(size, reading));
    }

    private static boolean isNear(double value, Reading reading) {
        return Math.abs(value) <= NEAR * reading.threshold();
    }

    /** The reading with those eigenvalues resolved or shown to be zero, or with a doubt. */
    Reading sharpened() {
        List<Mode> open = new ArrayList<>(
                modes.stream().filter(mode -> isNear(mode.value, reading)).toList());
        double leakage = leakage(open.size());
        double top = TOP_SHARE_OF_LENGTH * objective.length() / hessian.centralLength();
        // An energy with exact products has no noise, so its ladder can begin far lower.
        for (int rung = objective.mode == HessianMode.EXACT ? -EXTRA_RUNGS_IF_EXACT : 0;
                !open.isEmpty() && rung < MOST_RUNGS;
                rung++) {
            double stretch = Math.pow(RUNG, rung - 2);
            if (rung >= LEAST_RUNGS && stretch > top) {
                break;
            }
            measure(open, stretch);
            // A mode that is done leaves the rest, which could otherwise pass it and be taken for it.
            open.removeIf(mode -> settles(mode, leakage));
        }
        long lost = open.stream()
                .filter(mode -> !mode.vanishes && Math.abs(mode.value) <= mode.margin)
                .count();
        List<Mode> sorted = modes.stream()
                .sorted(Comparator.comparingDouble(mode -> mode.value))
                .toList();
        Reading sharp = new Reading(
                new Eigenpairs(
                        sorted.stream().mapToDouble(mode -> mode.value).toArray(),
                        new double[0],
                        sorted.stream()
                                .flatMapToDouble(mode -> Arrays.stream(mode.vector))
                                .toArray()),
                sorted.stream().mapToDouble(mode -> mode.error).toArray(),
                sorted.stream().mapToDouble(mode -> mode.margin).toArray(),
                reading.declared(),
                reading.unlisted(),
                reading.scale(),
                reading.threshold(),
                reading.missChance(),
                reading.doubt());
        return lost == 0 || objective.mode == HessianMode.EXACT
                ? sharp
                : sharp.doubting(lostInNoise(lost, reading.threshold()));
    }

    /** Judges the mode's last three rungs, and returns whether they agree. */
    private boolean settles(Mode mode, double leakage) {
        int last = mode.rungs.size() - 1;
        if (last < 2) {
            return false;
        }
        double middle = mode.rungs.get(last - 1);
        double gap = Math.max(Math.abs(mode.rungs.get(last - 2) - middle), Math.abs(mode.rungs.get(last) - middle));
        boolean steady = gap < AGREE * Math.abs(middle) && Math.abs(middle) > leakage;
        if (steady
                || (objective.mode != HessianMode.EXACT
                        && !mode.vanishes
                        && Math.abs(middle) + gap / RUNG <= NEGLIGIBLE * reading.scale())) {
            mode.vanishes = !steady;
            mode.value = middle;
            mode.error = gap + leakage;
            mode.margin = steady ? 0 : Double.POSITIVE_INFINITY;
        }
        return steady;
    }

    static String lostInNoise(long directions, double threshold) {
        return String.format(
                Locale.ROOT,
                "The index is uncertain: the curvature along %d of the directions is lost in the noise of the differences (about %.2g)."
                        + " Try a larger `dimerLength` if the gradient is noisy, and a smaller one if not.",
                directions,
                threshold);
    }

    /** Noise has tilted the directions towards the other modes, and that adds the same curvature on every rung. */
    private double leakage(int count) {
        double gap = Arrays.stream(reading.pairs().values())
                .filter(value -> !isNear(value, reading))
                .map(Math::abs)
                .reduce(reading.scale(), Math::min);
        boolean othersExist = count < hessian.freeDimension() && gap > 0;
        return LEAST * reading.scale() + (othersExist ? reading.threshold() * reading.threshold() / gap : 0);
    }

    /** Adds a rung to each mode, and turns the modes into the eigenvectors within their span. */
    private void measure(List<Mode> open, double stretch) {
        Blocks blocks = objective.blocks;
        int count = open.size();
        double[] vectors = open.stream()
                .flatMapToDouble(mode -> Arrays.stream(mode.vector))
                .toArray();
        double[] products = blocks.allocate(count);
        double[] matrix = new double[count * count];
        double[] values = new double[count];
        hessian.applyCentrally(vectors, products, count, stretch);
        blocks.gram(vectors, count, products, count, matrix);
        SymmetricEigen.symmetrise(matrix, count);
        new SymmetricEigen(count).solve(matrix, count, values);
        blocks.combine(vectors, count, matrix, 0, products, count);
        for (int j = 0; j < count; j++) {
            open.get(j).rungs.add(values[j]);
            blocks.copy(products, j, open.get(j).vector, 0, 1);
        }
    }
}
