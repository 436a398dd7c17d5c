package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The order of like atoms in which one set of molecules has the fewest bonds that another lacks, and is otherwise most
 * like it in shape. The skeleton is found by simulated annealing. The atoms that hang on it are then an assignment problem.
 */
public final class AtomMapping {
    /** Against 1 for a bond, the weight of a squared difference in nearness. It only decides between ties. */
    private static final double SHAPE = 0.3;

    private static final int RUNS = 12;
    private static final int SWAPS_FOR_EACH_PAIR = 40;
    private static final int MOST_SWAPS = 100_000;
    private static final double HOT = 1.5;
    private static final double COLD = 0.1;

    private final Molecules target;
    private final Molecules source;
    private final int[] skeleton;
    private final Graph there;
    private final Graph here;

    /** For each pair 1 if bonded, and its nearness; for each atom, how many hang on it. */
    private record Graph(double[][] bonds, double[][] nearness, int[] hanging) {}

    private AtomMapping(Molecules source, Molecules target) {
        this.source = source;
        this.target = target;
        skeleton = target.atoms().filter(atom -> !hangs(atom)).toArray();
        there = graph(target);
        here = graph(source);
    }

    /** For each atom of the target, its partner in the source. */
    public static int[] between(Molecules source, Molecules target, Aligner aligner) {
        AtomMapping mapping = new AtomMapping(source, target);
        RandomGenerator random = new SplittableRandom(1);
        return IntStream.range(0, RUNS)
                .mapToObj(run -> mapping.withHanging(mapping.annealed(run == 0 ? 0 : HOT, random), aligner))
                .min(Comparator.<int[]>comparingInt(
                                order -> mapping.inOrder(order).changesTo(target))
                        .thenComparingInt(order -> mapping.inOrder(order).inversionsTo(target))
                        .thenComparingDouble(order -> Vectors.distance(
                                aligner.inOrder(source.x, target.x, order).apply(source.x), target.x)))
                .orElseThrow();
    }

    /**
     * The source's own order, less any exchange of two like atoms that looks like a slip: one that lengthens their way by
     * more than {@code length}, and saves no bond and no inversion. The source must lie over the target.
     */
    public static int[] withoutSlips(Molecules source, Molecules target, double length) {
        AtomMapping mapping = new AtomMapping(source, target);
        int[] order = target.atoms().toArray();
        for (int i = 0; i < order.length; i++) {
            for (int j = 0; j < i; j++) {
                double saved = mapping.squaredWay(order[i], i)
                        + mapping.squaredWay(order[j], j)
                        - mapping.squaredWay(order[j], i)
                        - mapping.squaredWay(order[i], j);
                if (target.kinds[i] == target.kinds[j] && saved > length * length) {
                    int before = mapping.upheaval(order);
                    exchange(order, i, j);
                    if (before == 0 || mapping.upheaval(order) > before) {
                        exchange(order, i, j);
                    }
                }
            }
        }
        mapping.keepHandedness(order);
        return order;
    }

    private double squaredWay(int atom, int partner) {
        return Math.pow(Vectors.distance(Pairing.atom(source.x, atom), Pairing.atom(target.x, partner)), 2);
    }

    private int upheaval(int[] order) {
        Molecules mapped = inOrder(order);
        return mapped.changesTo(target) + mapped.inversionsTo(target);
    }

    /** Whether no atom of this kind has a second bond in either, as with hydrogen and the halogens. */
    private boolean hangs(int atom) {
        return target.atoms()
                .filter(other -> target.kinds[other] == target.kinds[atom])
                .allMatch(other -> target.neighbours(other).length <= 1 && source.neighbours(other).length <= 1);
    }

    private Graph graph(Molecules molecules) {
        int atoms = molecules.kinds.length;
        Graph graph = new Graph(new double[atoms][atoms], new double[atoms][atoms], new int[atoms]);
        for (int i = 0; i < atoms; i++) {
            for (int j = 0; j < atoms; j++) {
                graph.bonds[i][j] = molecules.bonded(i, j) ? 1 : 0;
                graph.nearness[i][j] = 1 / Math.max(1, molecules.stretch(i, j));
                graph.hanging[i] += molecules.bonded(i, j) && Arrays.binarySearch(skeleton, j) < 0 ? 1 : 0;
            }
        }
        return graph;
    }

    private int[] annealed(double hot, RandomGenerator random) {
        int[] order = target.atoms().toArray();
        int swaps = Math.min(MOST_SWAPS, SWAPS_FOR_EACH_PAIR * skeleton.length * skeleton.length);
        for (int swap = 0; swap < swaps; swap++) {
            int i = skeleton[random.nextInt(skeleton.length)];
            int j = skeleton[random.nextInt(skeleton.length)];
            if (i != j && target.kinds[i] == target.kinds[j]) {
                double before = cost(i, order) + cost(j, order);
                exchange(order, i, j);
                double temperature = hot * Math.pow(COLD / HOT, (double) swap / swaps);
                if (cost(i, order) + cost(j, order) - before >= temperature * random.nextExponential()) {
                    exchange(order, i, j);
                }
            }
        }
        return order;
    }

    private double cost(int atom, int[] order) {
        return Math.abs(there.hanging[atom] - here.hanging[order[atom]]) + misfit(atom, order[atom], order);
    }

    /** How differently an atom and its partner sit on the skeleton. */
    private double misfit(int atom, int partner, int[] order) {
        double sum = 0;
        for (int other : skeleton) {
            double nearer = there.nearness[atom][other] - here.nearness[partner][order[other]];
            sum += Math.abs(there.bonds[atom][other] - here.bonds[partner][order[other]]) + SHAPE * nearer * nearer;
        }
        return sum;
    }

    private int[] withHanging(int[] ofSkeleton, Aligner aligner) {
        int[] order = ofSkeleton;
        double[] placed = null;
        // The second round knows how the molecules lie, which tells the hydrogens of one atom apart.
        for (int round = 0; round < 2; round++) {
            int[] before = order;
            double[] known = placed;
            int[] change = Assignment.ofLike(
                    target.kinds,
                    atom -> Arrays.binarySearch(skeleton, atom) < 0,
                    (i, j) -> misfit(i, before[j], before) + (known == null ? 0 : apart(known, j, i)));
            order = Arrays.stream(change).map(atom -> before[atom]).toArray();
            keepHandedness(order);
            placed = aligner.inOrder(source.x, target.x, order).apply(source.x);
        }
        return order;
    }

    /** Below the cost of a bond, however far apart they are. */
    private double apart(double[] placed, int atom, int partner) {
        double squared = Math.pow(Vectors.distance(Pairing.atom(placed, atom), Pairing.atom(target.x, partner)), 2);
        return SHAPE * squared / (squared + 10);
    }

    /** A path between the two would otherwise turn an atom inside out. */
    private void keepHandedness(int[] order) {
        Molecules mapped = inOrder(order);
        target.atoms()
                .filter(atom -> mapped.isInverted(atom, target))
                .mapToObj(mapped::twins)
                .filter(twins -> twins.length > 0)
                .forEach(twins -> exchange(order, twins[0], twins[1]));
    }

    private Molecules inOrder(int[] order) {
        return source.at(Superposition.reordering(order).apply(source.x));
    }

    private static void exchange(int[] order, int i, int j) {
        int kept = order[i];
        order[i] = order[j];
        order[j] = kept;
    }
}
