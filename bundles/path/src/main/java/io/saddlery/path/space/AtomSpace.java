package io.saddlery.path.space;

import io.saddlery.api.path.Leg;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.geometry.Aligner;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.geometry.AtomMapping;
import io.saddlery.geometry.Molecules;
import io.saddlery.geometry.Superposition;
import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Atoms, the same up to as many symmetries as leave the two ends different. */
public final class AtomSpace implements Space {
    /** From the most points taken for one to the fewest. Rigid motions and periodic images never tell points apart. */
    private enum Sameness {
        MIRRORED,
        REORDERED,
        AS_NUMBERED
    }

    /** As a share of the spacing. Soft modes leave a converged molecule this unsharp; the energies must agree as well. */
    private static final double SAME = 0.2;

    /** The same for atoms that have converged sharply. */
    private static final double SAME_IF_SHARP = 0.02;

    /** In a gap's cost, a bond that changes counts as much as a move of this many squared spacings. */
    private static final double BOND_CHANGE = 8;

    private final AtomFrame frame;
    private final Interpolation interpolation;
    private final boolean costly;
    private final @Nullable Molecules molecules;
    private Sameness sameness = Sameness.AS_NUMBERED;
    private boolean byBonds;

    /** Points are compared as numbered until the {@link #tellApart ends} are known. */
    public AtomSpace(AtomFrame frame, Problem problem, SaddleSearch search) {
        this.frame = frame;
        interpolation = new Interpolation(frame, problem, search);
        costly = problem.defaults().costly();
        molecules = frame.molecules(frame.structure.positions()).orElse(null);
    }

    /** Takes for the same all that it can, while these two stay different. */
    public void tellApart(Well first, Well second, boolean keepOrder) {
        boolean mirrors = frame.freedom.turns() && molecules == null;
        for (Sameness trial : Sameness.values()) {
            sameness = trial;
            boolean possible = trial == Sameness.AS_NUMBERED || (!keepOrder && (mirrors || trial != Sameness.MIRRORED));
            if (possible && !same(first, second) && !(isReaction(first, second) && isConformer(second, first))) {
                break;
            }
        }
        byBonds = isReaction(first, second);
    }

    @Override
    public boolean isPlainReaction(double[] a, double[] b) {
        return molecules != null
                && molecules.at(a).changesTo(molecules.at(b)) > 0
                && Stream.of(a, b).map(molecules::at).allMatch(Molecules::havePlainBonds);
    }

    private boolean isReaction(Well first, Well second) {
        return molecules != null && !molecules.at(second.position()).areConformerOf(molecules.at(first.position()));
    }

    @Override
    public UnaryOperator<double[]> matching(double[] x, double[] onto) {
        if (sameness == Sameness.AS_NUMBERED) {
            return frame.aligner.inOrder(x, onto);
        }
        return molecules == null
                ? frame.aligner.closest(x, onto, sameness == Sameness.MIRRORED).get(0)
                : frame.aligner.inOrder(
                        x, onto, AtomMapping.between(molecules.at(x), molecules.at(onto), frame.aligner));
    }

    @Override
    public double apart(double[] a, double[] b) {
        return AtomDistances.largestMove(a, b);
    }

    @Override
    public boolean same(Well a, Well b) {
        double tolerance = costly
                ? SAME * frame.spacing
                : Math.min(SAME * frame.spacing, SAME_IF_SHARP * frame.spacing + 10 * (a.error() + b.error()));
        return a.isLevelWith(b, tolerance) && apart(matched(a.position(), b.position()), b.position()) <= tolerance;
    }

    private double[] matched(double[] x, double[] onto) {
        return matching(x, onto).apply(x);
    }

    @Override
    public Leg.Arrival arrival(Well reached, Well known) {
        return same(reached, known)
                ? Leg.Arrival.CONVERGED
                : byBonds && isConformer(reached, known) ? Leg.Arrival.CONFORMER : Leg.Arrival.NONE;
    }

    private boolean isConformer(Well reached, Well known) {
        return holds(Molecules::areConformerOf, reached.position(), known.position());
    }

    @Override
    public boolean hasBondsOf(double[] x, Well minimum) {
        return byBonds && holds(Molecules::areSettlingInto, x, minimum.position());
    }

    /** With the atoms as numbered, or in their best order. */
    private boolean holds(BiPredicate<Molecules, Molecules> test, double[] x, double[] minimum) {
        if (molecules == null) {
            return false;
        }
        Molecules here = molecules.at(x);
        Molecules there = molecules.at(minimum);
        return test.test(here, there) || (here.resemble(there) && test.test(molecules.at(matched(x, minimum)), there));
    }

    @Override
    public double gap(double[] a, double[] b) {
        double[] aim = aim(b, a, 0);
        return Math.pow(Vectors.distance(a, aim) / frame.spacing, 2)
                + (molecules == null ? 0 : BOND_CHANGE * molecules.at(a).changesTo(molecules.at(aim)));
    }

    /** No turn changes an atom's distance from the centre. */
    @Override
    public double leastGap(double[] a, double[] b) {
        return frame.freedom == Aligner.Freedom.RIGID
                ? Math.pow(Vectors.distance(AtomDistances.radii(a), AtomDistances.radii(b)) / frame.spacing, 2)
                : 0;
    }

    /** The numbers of a molecule's or a solid's atoms are the user's word on what moves where, so they are tried first. */
    private double[] aim(double[] to, double[] from, int attempt) {
        if (!hasManyWays()) {
            return attempt % 3 == 2 ? matched(to, from) : frame.inOrder(to, from);
        }
        List<Superposition> ways = frame.aligner.closest(to, from, sameness == Sameness.MIRRORED);
        return ways.get(attempt % ways.size()).apply(to);
    }

    /** A cluster's like atoms can be paired in many ways that are nearly as short, and each has a route of its own. */
    @Override
    public boolean hasManyWays() {
        return molecules == null && frame.freedom.turns() && sameness != Sameness.AS_NUMBERED;
    }

    @Override
    public List<double[]> path(double[] from, double[] to, int attempt, RandomGenerator random) {
        return interpolation.between(from, aim(to, from, attempt), attempt, random);
    }
}
