package io.saddlery.path.space;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.path.PathGoal;
import io.saddlery.geometry.AtomMapping;
import io.saddlery.geometry.Molecules;
import io.saddlery.geometry.Superposition;
import io.saddlery.linalg.Vectors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lays the second end over the first, and decides which of its atoms is which. The order that was given is the user's
 * word on what moves where, so it is kept unless it looks like an accident.
 */
public final class EndOrder {
    /** A reaction may change this many bonds more than it must, as when water passes a proton on. */
    private static final int SPARE_CHANGES = 2;

    /** One that leads to a copy of its own start may change this many, as the Cope rearrangement and proton relays do. */
    private static final int CHANGES_IF_DEGENERATE = 6;

    /** Packed atoms may go this much further in all than they must, as in an exchange; swapping two in place costs more. */
    private static final double DETOUR = 1.5;

    /** A cluster whose typical atom moves this share of the spacing has been turned to suit an order that means nothing. */
    private static final double SCRAMBLED = 0.45;

    /** As a share of the spacing. Files round their numbers. */
    private static final double FIXED_WITHIN = 2e-3;

    private final AtomFrame frame;
    private final double[] from;

    public EndOrder(AtomFrame frame, double[] from) {
        this.frame = frame;
        this.from = from;
    }

    /** The goal's end, with its atoms in the order of the start's and moved near them. */
    public double[] placed(PathGoal goal) {
        List<String> species = frame.structure.species();
        boolean listedAlike = goal.species().isEmpty() || goal.species().equals(species);
        double[] given = goal.to().orElseThrow();
        if (!listedAlike) {
            given = Superposition.reordering(bySpecies(species, goal.species())).apply(given);
        }
        if (!listedAlike && goal.keepsOrder()) {
            throw new InvalidInputException("`keepOrder` needs the species in the same order at both ends.");
        }
        double[] to = frame.inOrder(frame.inOnePiece(given), from);
        if (goal.keepsOrder()) {
            return withFixedOfStart(to);
        }
        return withFixedOfStart(frame.molecules(from)
                .map(molecules -> ofMolecules(molecules, to, listedAlike))
                .orElseGet(() -> listedAlike && isDeliberate(to)
                        ? to
                        : frame.aligner.closest(to, from, false).get(0).apply(to)));
    }

    private static int[] bySpecies(List<String> wanted, List<String> listed) {
        if (!formula(wanted).equals(formula(listed))) {
            throw new InvalidInputException(
                    "The two ends have different atoms: " + formula(wanted) + " and " + formula(listed) + ".");
        }
        Map<String, Deque<Integer>> places = new HashMap<>();
        for (int atom = 0; atom < listed.size(); atom++) {
            places.computeIfAbsent(listed.get(atom), kind -> new ArrayDeque<>()).add(atom);
        }
        return wanted.stream()
                .mapToInt(kind -> Objects.requireNonNull(places.get(kind)).remove())
                .toArray();
    }

    private static String formula(List<String> species) {
        return species.stream()
                .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", "));
    }

    private double[] ofMolecules(Molecules start, double[] listed, boolean listedAlike) {
        double[] to = frame.aligner
                .inOrder(listed, from, AtomMapping.withoutSlips(start.at(listed), start, frame.spacing))
                .apply(listed);
        int given = start.changesTo(start.at(to));
        if (listedAlike && given <= SPARE_CHANGES) {
            return to;
        }
        double[] best = frame.aligner
                .inOrder(to, from, AtomMapping.between(start.at(to), start, frame.aligner))
                .apply(to);
        int fewest = start.changesTo(start.at(best));
        boolean deliberate = given <= (fewest == 0 ? CHANGES_IF_DEGENERATE : fewest + SPARE_CHANGES)
                || Vectors.distance(to, from) <= Vectors.distance(best, from);

        return listedAlike && deliberate ? to : best;
    }

    private boolean isDeliberate(double[] to) {
        return isShort(to)
                && (!frame.freedom.turns()
                        || Vectors.distance(to, from) < SCRAMBLED * frame.spacing * Math.sqrt(from.length / 3.0));
    }

    private boolean isShort(double[] to) {
        double[] nearest = frame.aligner
                .inOrder(to, from, frame.aligner.partners(to, from))
                .apply(to);
        return totalMove(to) <= DETOUR * totalMove(nearest);
    }

    private double totalMove(double[] to) {
        double[] move = Vectors.plus(to, -1, from);
        return IntStream.range(0, move.length / 3)
                .mapToDouble(atom -> Math.sqrt(Vectors.dot(move, 3 * atom, move, 3 * atom, 3)))
                .sum();
    }

    private double[] withFixedOfStart(double[] to) {
        for (int at : frame.structure.fixed()) {
            if (Math.abs(to[at] - from[at]) > FIXED_WITHIN * frame.spacing) {
                throw new InvalidInputException(String.format(
                        Locale.ROOT,
                        "Atom %d is fixed, but at the other end it lies %.3g from its place. Fixed atoms must agree.",
                        at / 3 + 1,
                        Math.abs(to[at] - from[at])));
            }
            to[at] = from[at];
        }
        return to;
    }
}
