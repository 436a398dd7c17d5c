package io.saddlery.landscape.graph;

import io.saddlery.api.landscape.Edge;
import io.saddlery.api.landscape.LandscapeDetails;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The distinct points found so far, and the paths between them. One index more than wanted is kept, to descend from. */
public final class GraphBuilder {
    /** Of flat points at one energy and index, which may be a whole curve of them, this many are kept. */
    private static final int FLAT_SAMPLES = 100;

    private final Job job;
    private final PointIndex index;
    private final List<Edge> paths = new ArrayList<>();
    private final List<Double> pathLengths = new ArrayList<>();
    private final Map<String, Integer> flatLevels = new HashMap<>();
    private final Tally tally = new Tally();
    private final int[] counts;
    private boolean aboveCeiling;
    private boolean flatFamily;

    public GraphBuilder(Job job) {
        this.job = job;
        index = new PointIndex(job);
        counts = new int[job.problem().index() + 1];
    }

    /** The points by id; a live view. */
    public List<Finding> points() {
        return index.points();
    }

    /** How many searches have come upon a point, without having to. */
    public int hits(int id) {
        return tally.hits(id);
    }

    /** How far each path led. */
    public List<Double> pathLengths() {
        return pathLengths;
    }

    /** How many points there are of each index that is wanted. */
    public int[] counts() {
        return counts.clone();
    }

    /** Whether a point was left out for its energy. */
    public boolean leftOutHighPoints() {
        return aboveCeiling;
    }

    /** Whether only samples of some continuous family were kept. */
    public boolean sampledFlatFamily() {
        return flatFamily;
    }

    /** Decides which of a search's findings are new, and enters them. */
    public Placement add(Task task, Outcome outcome) {
        int[] ids = new int[outcome.findings().size()];
        int end = Placement.UNWANTED;
        for (int i = 0; i < ids.length; i++) {
            Finding finding = outcome.findings().get(i);
            end = finding.isSighting()
                    ? recognise(finding, outcome.descent() > 0 ? task.index() : Integer.MAX_VALUE)
                    : identify(finding);
            enter(finding, end);
            ids[i] = end;
        }
        // With uphill directions the dynamics can also end above its origin, but that is no connection downwards.
        boolean path = outcome.descent() > 0
                && end >= 0
                && !(points().get(end).energy() >= points().get(task.origin()).energy());
        Placement placement = new Placement(ids, path);
        enterSearch(task, outcome, placement);
        return placement;
    }

    /** Enters a search's findings as was decided earlier. */
    public void repeat(Task task, Outcome outcome, Placement placement) {
        for (int i = 0; i < placement.ids().length; i++) {
            enter(outcome.findings().get(i), placement.ids()[i]);
        }
        enterSearch(task, outcome, placement);
    }

    /** A descent goes on from a point that is no lower in index than its origin, so only those below end it. */
    private int recognise(Finding sighting, int below) {
        // One verified point above the ceiling shows that it matters; more would tell nothing.
        if (aboveCeiling
                && PointIndex.lowestEnergyNear(sighting) > job.settings().maxEnergy()) {
            return Placement.UNWANTED;
        }
        int known = index.recognise(sighting, below);
        return known >= 0 ? known : Placement.UNCONFIRMED;
    }

    private int identify(Finding finding) {
        if (finding.index() > job.ceiling()) {
            return Placement.UNWANTED;
        }
        if (finding.energy() > job.settings().maxEnergy()) {
            return isWanted(finding) ? Placement.TOO_HIGH : Placement.UNWANTED;
        }
        int known = index.find(finding);
        if (known >= 0) {
            return known;
        }
        boolean surplus = finding.flatModes() > 0 && flatLevels.getOrDefault(level(finding), 0) >= FLAT_SAMPLES;
        return surplus ? Placement.SURPLUS : points().size();
    }

    private void enter(Finding finding, int id) {
        aboveCeiling |= id == Placement.TOO_HIGH;
        flatFamily |= id == Placement.SURPLUS;
        if (id < points().size()) {
            return;
        }
        index.add(finding);
        if (finding.flatModes() > 0) {
            flatLevels.merge(level(finding), 1, Integer::sum);
        }
        if (isWanted(finding)) {
            counts[finding.index()]++;
        }
    }

    private void enterSearch(Task task, Outcome outcome, Placement placement) {
        for (int id : placement.ids()) {
            if (id >= 0) {
                tally.enter(
                        task.origin(),
                        id,
                        task.origin() >= 0 && points().get(id).index() < task.index());
            }
        }
        if (placement.path()) {
            paths.add(new Edge(task.origin(), placement.end()));
            pathLengths.add(outcome.descent());
        }
    }

    /** The index and the energy, rounded against the energy's change over the point's reach. */
    private static String level(Finding finding) {
        double curvature = Vectors.largest(finding.eigenvalues(), finding.eigenvalues().length);
        boolean zero = Math.abs(finding.energy()) < 1e-8 * curvature * finding.reach() * finding.reach();
        return finding.index() + " " + String.format(Locale.ROOT, "%.7e", zero ? 0 : finding.energy());
    }

    private boolean isWanted(Finding finding) {
        return finding.index() < counts.length;
    }

    /** How complete the points of the indices wanted probably are. */
    public LandscapeDetails completeness() {
        return Completeness.of(IntStream.range(0, points().size())
                .filter(id -> isWanted(points().get(id)))
                .map(tally::hits)
                .toArray());
    }

    /** The graph as the user sees it. */
    public Graph build() {
        return new Graph(points(), paths, job.problem().index());
    }
}
