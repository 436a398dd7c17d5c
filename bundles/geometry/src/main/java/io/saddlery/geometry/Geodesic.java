package io.saddlery.geometry;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The squared length of a path between two arrangements, measured in distances that are scaled to weigh most where atoms
 * are close (Zhu, Thompson and Martinez, 2019). Its minimum keeps bonds and avoids collisions, and costs no call of any
 * energy. The unknowns are the inner images, one after another. The points midway between them count too, so that atoms
 * cannot pass through each other unseen. For one thread at a time.
 */
public final class Geodesic implements Energy {
    /** A distance r with usual length b is measured as exp(-DECAY (r/b - 1)) + TAIL b/r. */
    private static final double DECAY = 1.7;

    private static final double TAIL = 0.01;

    /** Plain distance counts this much, for each squared spacing: enough to fix the frame, or to keep a lattice in place. */
    private static final double PLAIN_IF_FREE = 1e-3;

    private static final double PLAIN = 0.3;

    /** In usual lengths, the pairs that count: among atoms that may turn as a whole, and in a solid. */
    private static final double REACH_IF_FREE = 4;

    private static final double REACH = 1.5;

    /** As a share of the spacing. */
    private static final double MOVES = 0.1;

    private final List<Link> links;
    private final double[] usual;
    private final double plain;
    private final int n;

    /** The ends, the images and the points between. */
    private final double[][] points;

    private final double[][] pulls;

    /** {@code free} says that the atoms may turn as a whole. */
    public Geodesic(Structure structure, double[] from, double[] to, int images, boolean free) {
        AtomSizes sizes = new AtomSizes(structure.withPositions(from));
        Lattice lattice = Lattice.reduced(structure.withoutZeroVectors());
        double spacing = AtomDistances.spacing(structure, from);
        PairLength length = sizes.angstrom() == 1 ? sizes::bond : (i, j) -> spacing;
        PairLength reach = (i, j) -> (free ? REACH_IF_FREE : REACH) * Math.max(spacing, length.between(i, j));
        Map<String, Link> met = new LinkedHashMap<>();
        for (double share = 0; share <= 1; share += 0.25) {
            double[] x = Vectors.plus(from, share, Vectors.plus(to, -1, from));
            Link.within(lattice, x, sizes.longest(reach), reach)
                    .forEach(link -> met.put(link.from() + " " + link.to() + Arrays.toString(link.shift()), link));
        }
        links = free ? List.copyOf(met.values()) : nearMovers(met.values(), from, to, MOVES * spacing);
        usual = links.stream()
                .mapToDouble(link -> length.between(link.from(), link.to()))
                .toArray();
        plain = (free ? PLAIN_IF_FREE : PLAIN) / (spacing * spacing);
        n = from.length;
        points = new double[2 * images + 3][n];
        pulls = new double[points.length][n];
        points[0] = from;
        points[points.length - 1] = to;
    }

    /** The pairs of the atoms that move and of their neighbours. The rest of a solid can go straight. */
    private static List<Link> nearMovers(Collection<Link> all, double[] from, double[] to, double far) {
        IntPredicate moves = atom -> Vectors.distance(Pairing.atom(from, atom), Pairing.atom(to, atom)) > far;
        BitSet near = new BitSet();
        all.stream()
                .filter(link -> moves.test(link.from()) || moves.test(link.to()))
                .forEach(link -> {
                    near.set(link.from());
                    near.set(link.to());
                });
        return all.stream()
                .filter(link -> near.get(link.from()) || near.get(link.to()))
                .toList();
    }

    @Override
    public int dimension() {
        return (points.length - 3) / 2 * n;
    }

    @Override
    public double evaluate(double[] images, double[] gradient) {
        int last = points.length - 1;
        for (int k = 2; k < last; k += 2) {
            System.arraycopy(images, (k / 2 - 1) * n, points[k], 0, n);
        }
        for (int k = 1; k < last; k += 2) {
            Vectors.move(Vectors.scaled(0.5, points[k - 1]), 0.5, points[k + 1], points[k]);
        }
        Arrays.stream(pulls).forEach(pull -> Arrays.fill(pull, 0));
        double sum = 0;
        for (int k = 0; k < last; k++) {
            double[] move = Vectors.plus(points[k + 1], -1, points[k]);
            sum += plain * Vectors.dot(move, move) / 2;
            Vectors.move(pulls[k + 1], plain, move, pulls[k + 1]);
            Vectors.move(pulls[k], -plain, move, pulls[k]);
        }
        for (int pair = 0; pair < usual.length; pair++) {
            sum += addPair(links.get(pair), usual[pair]);
        }
        for (int k = 2; k < last; k += 2) {
            for (int i = 0; i < n; i++) {
                gradient[(k / 2 - 1) * n + i] = pulls[k][i] + (pulls[k - 1][i] + pulls[k + 1][i]) / 2;
            }
        }
        return sum;
    }

    private double addPair(Link link, double length) {
        int last = points.length - 1;
        double[] scaled = new double[last + 1];
        double[] slopes = new double[last + 1];
        for (int k = 0; k <= last; k++) {
            double r = link.length(points[k]);
            double near = Math.exp(-DECAY * (r / length - 1));
            scaled[k] = near + TAIL * length / r;
            slopes[k] = -(DECAY * near / length + TAIL * length / (r * r)) / r;
        }
        double sum = Math.pow(scaled[last] - scaled[last - 1], 2);
        for (int k = 1; k < last; k++) {
            sum += Math.pow(scaled[k] - scaled[k - 1], 2);
            double pull = slopes[k] * (2 * scaled[k] - scaled[k - 1] - scaled[k + 1]);
            double[] along = link.vector(points[k]);
            for (int c = 0; c < 3; c++) {
                pulls[k][3 * link.to() + c] += pull * along[c];
                pulls[k][3 * link.from() + c] -= pull * along[c];
            }
        }
        return sum / 2;
    }
}
