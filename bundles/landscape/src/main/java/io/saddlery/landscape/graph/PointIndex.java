package io.saddlery.landscape.graph;

import io.saddlery.api.energy.Equivalence;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;

/** The known points, sorted by fingerprint so that a look-up compares only a few of them. */
public final class PointIndex {
    /** Shares of a point's reach. A symmetry may be only approximate, as a shift is on a grid. */
    private static final double PLAIN_TOLERANCE = 1e-5;

    private static final double SYMMETRIC_TOLERANCE = 1e-3;
    /** Newton's step falls short of the true distance at a degenerate point. */
    private static final double ERROR_MARGIN = 10;

    /** Within this share of a point's reach the energy is so nearly quadratic that it has no other stationary point. */
    private static final double PLAINLY_THERE = 0.25;
    /** The relative round-off of an energy. */
    private static final double ROUND_OFF = 1e-12;
    /** In lengths of the problem. A reach is measured along the softest modes, which may be quadratic far beyond the rest. */
    private static final double LONGEST_REACH = 10;

    private final Equivalence equivalence;
    private final OptionalDouble sameWithin;
    private final double longestReach;
    private final List<Finding> points = new ArrayList<>();
    /** Keyed by the tolerance's binary exponent, so that one vague point does not widen the look-up of all. */
    private final Map<Integer, NavigableMap<Double, List<Integer>>> shelves = new TreeMap<>();

    public PointIndex(Job job) {
        equivalence = PlainDistance.of(job.problem());
        sameWithin = job.settings().sameWithin();
        longestReach = job.problem().lengths().length == 0 ? Double.POSITIVE_INFINITY : LONGEST_REACH * job.length();
    }

    List<Finding> points() {
        return points;
    }

    /** The id of the known point that is the same, or -1. */
    int find(Finding finding) {
        return first(
                finding, known -> known.index() == finding.index() && same(known, finding, Double.POSITIVE_INFINITY));
    }

    /** The id of the known point below this index that a sighting has plainly reached, or -1. */
    int recognise(Finding sighting, int below) {
        return first(
                sighting,
                known -> known.index() < below
                        && known.flatModes() == 0
                        && isLevelWith(sighting, known)
                        && same(known, sighting, PLAINLY_THERE * reach(known)));
    }

    /** Whether a sighting may be of the same point as one of those here. */
    public boolean hasAlike(Finding sighting) {
        return first(sighting, other -> isLevelWith(sighting, other) && same(other, sighting, Double.POSITIVE_INFINITY))
                >= 0;
    }

    /** A bound on the energy of the point that a sighting was closing in on. */
    static double lowestEnergyNear(Finding sighting) {
        return sighting.energy() - sighting.gradientNorm() * ERROR_MARGIN * sighting.error();
    }

    /** Whether their slopes can account for the difference of their energies. A field has none, and passes. */
    private boolean isLevelWith(Finding a, Finding b) {
        double allowed = (a.gradientNorm() + b.gradientNorm()) * Math.max(tolerance(a), tolerance(b));
        return !(Math.abs(a.energy() - b.energy()) > allowed + ROUND_OFF * Math.abs(a.energy()));
    }

    private boolean same(Finding known, Finding finding, double atMost) {
        double tolerance = Math.max(tolerance(known), Math.min(atMost, tolerance(finding)));
        return equivalence.same(known.position(), finding.position(), tolerance);
    }

    private int first(Finding finding, Predicate<Finding> matches) {
        double fingerprint = fingerprint(finding);
        for (Map.Entry<Integer, NavigableMap<Double, List<Integer>>> shelf : shelves.entrySet()) {
            double window = Math.max(tolerance(finding), Math.scalb(2.0, shelf.getKey()));
            for (List<Integer> ids : shelf.getValue()
                    .subMap(fingerprint - window, true, fingerprint + window, true)
                    .values()) {
                for (int id : ids) {
                    if (matches.test(points.get(id))) {
                        return id;
                    }
                }
            }
        }
        return -1;
    }

    /** Adds a new point, and returns its id. */
    public int add(Finding finding) {
        shelves.computeIfAbsent(Math.getExponent(tolerance(finding)), exponent -> new TreeMap<>())
                .computeIfAbsent(fingerprint(finding), key -> new ArrayList<>(1))
                .add(points.size());
        points.add(finding);
        return points.size() - 1;
    }

    /** Adding zero makes -0.0 and 0.0 one key. */
    private double fingerprint(Finding finding) {
        return equivalence.fingerprint(finding.position()) + 0.0;
    }

    private double reach(Finding finding) {
        return Math.min(finding.reach(), longestReach);
    }

    private double tolerance(Finding finding) {
        double share = equivalence instanceof PlainDistance ? PLAIN_TOLERANCE : SYMMETRIC_TOLERANCE;
        if (finding.isSighting()) {
            return ERROR_MARGIN * finding.error();
        }
        return sameWithin.orElse(Math.max(share * reach(finding), ERROR_MARGIN * finding.error()));
    }
}
