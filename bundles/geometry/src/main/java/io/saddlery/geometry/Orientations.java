package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns about the origin that may lay a cluster over a target. Two atoms of the target fix a frame, and each pair that
 * could stand for them gives a turn. Any atom may be one that has moved, so several frames are tried.
 */
final class Orientations {
    private static final int FRAMES = 6;
    private static final int PAIRS_FOR_EACH = 40;
    private static final int KEPT = 16;
    private static final double ALIKE = 1e-4;

    /** A turn is judged by this many atoms. */
    private static final int JUDGES = 40;

    private final int[] kinds;
    private final double[] target;
    private final int atoms;

    private record Ranked<T>(T item, double misfit) {}

    Orientations(int[] kinds, double[] target) {
        this.kinds = kinds;
        this.target = target;
        atoms = kinds.length;
    }

    /** The atoms at x after each of the turns that fit best. */
    List<double[]> promising(double[] x) {
        Stream<double[]> turned = IntStream.range(0, Math.min(FRAMES, atoms))
                .map(frame -> frame * atoms / Math.min(FRAMES, atoms))
                .boxed()
                .flatMap(first -> turnsFrom(first, x));
        // A symmetric cluster has many turns that fit exactly alike, and one of them is enough.
        Map<Long, double[]> ranked = new TreeMap<>();
        double size = Vectors.dot(target, target);
        turned.forEach(each -> ranked.putIfAbsent(Math.round(misfit(each) / (ALIKE * size)), each));
        return ranked.values().stream().limit(KEPT).toList();
    }

    private Stream<double[]> turnsFrom(int first, double[] x) {
        int second = Pairing.furthestFrom(Pairing.atom(target, first), target);
        double[] sides = triangle(target, first, second);
        Stream<int[]> pairs = standIns(first, x).stream()
                .flatMap(i -> standIns(second, x).stream().map(j -> new int[] {i, j}));
        return best(pairs, pair -> Vectors.distance(triangle(x, pair[0], pair[1]), sides), PAIRS_FOR_EACH).stream()
                .map(pair -> Pairing.turned(x, frame(x, pair[0], pair[1]), frame(target, first, second)));
    }

    private List<Integer> standIns(int atom, double[] x) {
        double radius = Vectors.norm(Pairing.atom(target, atom));
        return best(
                IntStream.range(0, atoms).filter(i -> kinds[i] == kinds[atom]).boxed(),
                i -> Math.abs(Vectors.norm(Pairing.atom(x, i)) - radius),
                PAIRS_FOR_EACH);
    }

    private static double[] triangle(double[] x, int i, int j) {
        double[] first = Pairing.atom(x, i);
        double[] second = Pairing.atom(x, j);
        return new double[] {Vectors.norm(first), Vectors.norm(second), Vectors.distance(first, second)};
    }

    private static double[][] frame(double[] x, int i, int j) {
        return Pairing.frame(Pairing.atom(x, i), Pairing.atom(x, j));
    }

    /** The squared distances from the target's atoms to the nearest like ones. */
    private double misfit(double[] x) {
        double sum = 0;
        for (int i = 0; i < atoms; i += 1 + atoms / (JUDGES + 1)) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int j = 0; j < atoms; j++) {
                double dx = x[3 * j] - target[3 * i];
                double dy = x[3 * j + 1] - target[3 * i + 1];
                double dz = x[3 * j + 2] - target[3 * i + 2];
                double squared = dx * dx + dy * dy + dz * dz;
                nearest = kinds[i] == kinds[j] && squared < nearest ? squared : nearest;
            }
            sum += nearest;
        }
        return sum;
    }

    private static <T> List<T> best(Stream<T> all, ToDoubleFunction<T> misfit, int count) {
        return all.map(item -> new Ranked<>(item, misfit.applyAsDouble(item)))
                .sorted(Comparator.comparingDouble(Ranked::misfit))
                .limit(count)
                .map(Ranked::item)
                .toList();
    }
}
