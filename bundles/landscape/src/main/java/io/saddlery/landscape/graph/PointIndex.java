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

/** The known points, sorted by fingerprint so that a look-up compares only a few of them. */
final class PointIndex {
    /** Shares of a point's reach. A symmetry may be only approximate, as a shift is on a grid. */
    private static final double PLAIN_TOLERANCE = 1e-5;

    private static final double SYMMETRIC_TOLERANCE = 1e-3;
    /** Newton's step falls short of the true distance at a degenerate point. */
    private static final double ERROR_MARGIN = 10;

    private final Equivalence equivalence;
    private final OptionalDouble sameWithin;
    private final List<Finding> points = new ArrayList<>();
    /** Keyed by the tolerance's binary exponent, so that one vague point does not widen the look-up of all. */
    private final Map<Integer, NavigableMap<Double, List<Integer>>> shelves = new TreeMap<>();

    PointIndex(Job job) {
        equivalence = PlainDistance.of(job.problem());
        sameWithin = job.settings().sameWithin();
    }

    List<Finding> points() {
        return points;
    }

    /** The id of the known point that is the same, or -1. */
    int find(Finding finding) {
        double fingerprint = fingerprint(finding);
        double tolerance = tolerance(finding);
        for (Map.Entry<Integer, NavigableMap<Double, List<Integer>>> shelf : shelves.entrySet()) {
            double window = Math.max(tolerance, Math.scalb(2.0, shelf.getKey()));
            for (List<Integer> ids : shelf.getValue()
                    .subMap(fingerprint - window, true, fingerprint + window, true)
                    .values()) {
                for (int id : ids) {
                    Finding known = points.get(id);
                    if (known.index() == finding.index()
                            && equivalence.same(
                                    known.position(), finding.position(), Math.max(tolerance, tolerance(known)))) {
                        return id;
                    }
                }
            }
        }
        return -1;
    }

    /** Adds a new point, and returns its id. */
    int add(Finding finding) {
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

    private double tolerance(Finding finding) {
        double share = equivalence instanceof PlainDistance ? PLAIN_TOLERANCE : SYMMETRIC_TOLERANCE;
        return sameWithin.orElse(Math.max(share * finding.reach(), ERROR_MARGIN * finding.error()));
    }
}
