package io.saddlery.geometry;

import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Lays one arrangement of a structure's atoms over another, as closely as the energy's symmetries allow. Thread-safe. */
public final class Aligner {
    /** The rigid motions that leave the energy alone. */
    public enum Freedom {
        NONE,
        SHIFT,
        TURN_ABOUT_ORIGIN,
        RIGID;

        public boolean turns() {
            return this == RIGID || this == TURN_ABOUT_ORIGIN;
        }
    }

    /** A fixed coordinate that is out of place costs this many times more than a free one. */
    private static final double PINNED = 1e6;

    /** An atom within this share of the spacing of its own place keeps its number. It spares large cells most of the work. */
    private static final double SETTLED = 0.25;

    /** The image that was given is kept unless another is this much nearer, so a hop over half a cell goes as drawn. */
    private static final double CLEARLY_NEARER = 0.95;

    /** Atoms share a shift if their phases along a cell's axis agree this well. In a random order they do not. */
    private static final double COHERENT = 0.7;

    /** As a share of the spacing. */
    private static final double AS_NEAR = 2e-3;

    private static final int ROUNDS = 3;
    private static final int SAMPLED = 25;

    private final Freedom freedom;
    private final Lattice lattice;
    private final int[] kinds;
    private final BitSet fixed = new BitSet();
    private final double spacing;

    /** Atoms that may turn must be in one piece, and their structure must have no cell. */
    public Aligner(Structure structure, Freedom freedom) {
        this.freedom = freedom;
        lattice = Lattice.reduced(structure.withoutZeroVectors());
        kinds = kinds(structure);
        Arrays.stream(structure.fixed()).forEach(fixed::set);
        spacing = AtomDistances.spacing(structure, structure.positions());
    }

    static int[] kinds(Structure structure) {
        return structure.species().stream()
                .mapToInt(structure.species()::indexOf)
                .toArray();
    }

    /** The motion that brings x nearest, each atom keeping its number. */
    public Superposition inOrder(double[] x, double[] onto) {
        return inOrder(x, onto, IntStream.range(0, kinds.length).toArray());
    }

    /** The same, with atom {@code order[i]} of x as the partner of atom i. */
    public Superposition inOrder(double[] x, double[] onto, int[] order) {
        return freedom.turns() ? turned(x, onto, order, 1) : shifted(x, onto, order);
    }

    /** For each atom of {@code onto}, its partner among the like atoms of x, which is left where it lies. */
    public int[] partners(double[] x, double[] onto) {
        double settled = Math.pow(SETTLED * spacing, 2);
        return Assignment.ofLike(kinds, atom -> cost(onto, atom, x, atom) > settled, (i, j) -> cost(onto, i, x, j));
    }

    /**
     * Motions and orders that bring x near, the nearest that a search finds first; with {@code mirror}, by a reflection too.
     * Of those that are equally near, only one is listed.
     */
    public List<Superposition> closest(double[] x, double[] onto, boolean mirror) {
        Superposition given = inOrder(x, onto);
        if (!freedom.turns()) {
            return List.of(inOrder(x, onto, partners(given.apply(x), onto)));
        }
        List<Superposition> found = new ArrayList<>(List.of(polished(given.apply(x), x, onto, 1)));
        double[] centre = centre(onto);
        for (int hand = 1; hand >= (mirror ? -1 : 1); hand -= 2) {
            double[] centred = Vectors.scaled(hand, Pairing.relativeTo(centre(x), x));
            for (double[] trial : new Orientations(kinds, Pairing.relativeTo(centre, onto)).promising(centred)) {
                found.add(polished(Pairing.relativeTo(Vectors.scaled(-1, centre), trial), x, onto, hand));
            }
        }
        // Round-off must not prefer a reflection or a new order to one that is as good.
        Map<Long, Superposition> ranked = new TreeMap<>();
        found.forEach(each ->
                ranked.putIfAbsent(Math.round(Vectors.distance(each.apply(x), onto) / (AS_NEAR * spacing)), each));
        return List.copyOf(ranked.values());
    }

    /** Takes turns at pairing the atoms and turning them. {@code placed} is x after some motion, in its own order. */
    private Superposition polished(double[] placed, double[] x, double[] onto, int hand) {
        int[] order = partners(placed, onto);
        for (int round = 1; round < ROUNDS; round++) {
            int[] before = order;
            order = Arrays.stream(partners(turned(x, onto, before, hand).apply(x), onto))
                    .map(atom -> before[atom])
                    .toArray();
        }
        return turned(x, onto, order, hand);
    }

    private Superposition turned(double[] x, double[] onto, int[] order, int hand) {
        double[] ordered = Superposition.reordering(order).apply(x);
        double[][] turn = new BestTurn(
                        Pairing.relativeTo(centre(onto), onto),
                        Vectors.scaled(hand, Pairing.relativeTo(centre(x), ordered)))
                .matrix();
        Arrays.setAll(turn, row -> Vectors.scaled(hand, turn[row]));
        Superposition turning = new Superposition(order, turn, new double[x.length]);
        return turning.shiftedBy(
                Pairing.relativeTo(Vectors.plus(centre(turning.apply(x)), -1, centre(onto)), new double[x.length]));
    }

    private double[] centre(double[] x) {
        return freedom == Freedom.TURN_ABOUT_ORIGIN ? new double[3] : Pairing.centre(x);
    }

    private Superposition shifted(double[] x, double[] onto, int[] order) {
        Superposition ordering = Superposition.reordering(order);
        double[] gaps = Vectors.plus(ordering.apply(x), -1, onto);
        boolean shifts = freedom == Freedom.SHIFT && !shareTheirSites(x, onto);
        double[] moves = shifts ? Pairing.relativeTo(commonShift(gaps), gaps) : gaps.clone();
        for (int atom = 0; atom < kinds.length; atom++) {
            double[] nearest = lattice.wrap(Pairing.atom(moves, atom));
            if (Vectors.norm(nearest) < CLEARLY_NEARER * Vectors.norm(Pairing.atom(moves, atom))) {
                System.arraycopy(nearest, 0, moves, 3 * atom, 3);
            }
        }
        return ordering.shiftedBy(Vectors.plus(isDrift(moves) ? Pairing.centred(moves) : moves, -1, gaps));
    }

    private boolean isDrift(double[] moves) {
        return freedom == Freedom.SHIFT && Vectors.norm(Pairing.centre(moves)) < SETTLED * spacing;
    }

    /** Whether most atoms lie on sites of the other as they are. A shift by a whole site would then only move a defect. */
    private boolean shareTheirSites(double[] x, double[] onto) {
        int[] sample = IntStream.iterate(0, i -> i < kinds.length, i -> i + 1 + kinds.length / SAMPLED)
                .toArray();
        return Arrays.stream(sample)
                        .filter(i -> IntStream.range(0, kinds.length)
                                .anyMatch(j ->
                                        kinds[i] == kinds[j] && cost(onto, i, x, j) < Math.pow(SETTLED * spacing, 2)))
                        .count()
                > COHERENT * sample.length;
    }

    /** A mean that whole cells do not disturb. */
    private double[] commonShift(double[] gaps) {
        double[] shift = new double[3];
        for (int a = 0; a < 3; a++) {
            double cosines = 0;
            double sines = 0;
            for (int at = 0; at < gaps.length && lattice.periodic[a]; at += 3) {
                double phase = 2 * Math.PI * Vectors.dot(lattice.duals[a], 0, gaps, at, 3);
                cosines += Math.cos(phase);
                sines += Math.sin(phase);
            }
            double along = !lattice.periodic[a]
                    ? Vectors.dot(lattice.duals[a], Pairing.centre(gaps))
                    : Math.hypot(cosines, sines) > COHERENT * kinds.length
                            ? Math.atan2(sines, cosines) / (2 * Math.PI)
                            : 0;
            Vectors.move(shift, along, lattice.axes[a], shift);
        }
        return shift;
    }

    private double cost(double[] onto, int i, double[] x, int j) {
        double[] gap = {x[3 * j] - onto[3 * i], x[3 * j + 1] - onto[3 * i + 1], x[3 * j + 2] - onto[3 * i + 2]};
        if (!freedom.turns()) {
            lattice.wrap(gap);
        }
        double sum = 0;
        for (int c = 0; c < 3; c++) {
            sum += (fixed.get(3 * i + c) ? PINNED : 1) * gap[c] * gap[c];
        }
        return sum;
    }
}
