package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Edge;
import io.saddlery.api.landscape.Ending;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeProgress;
import io.saddlery.api.search.Evaluations;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The graph so far. Outcomes may arrive in any order, and are taken in the order of the plan. */
final class Atlas implements LandscapeProgress {
    /** Of flat points at one energy and index, which may be a whole curve of them, this many are kept. */
    private static final int FLAT_SAMPLES = 100;

    private final Job job;
    private final Planner planner;
    private final PointIndex index;
    private final Map<Long, Outcome> early = new HashMap<>();
    private final List<Edge> paths = new ArrayList<>();
    private final Map<String, Integer> flatLevels = new HashMap<>();
    private final int[] counts;
    private Budget budget = Budget.DEFAULT;
    private long searches;
    private long gradients;
    private long products;
    private boolean aboveCeiling;
    private boolean flatFamily;
    private String startRemark = "";

    Atlas(Job job) {
        this.job = job;
        planner = new Planner(job);
        index = new PointIndex(job);
        counts = new int[job.problem().index() + 1];
        planner.addStart(job.problem().start());
    }

    Planner planner() {
        return planner;
    }

    List<Finding> points() {
        return index.points();
    }

    Budget budget() {
        return budget;
    }

    void limit(Budget changed) {
        budget = changed;
        takeWhatIsDue();
    }

    /** Whether this task's outcome has arrived, and only waits for its turn. */
    boolean holds(Task task) {
        return early.containsKey(task.number());
    }

    void offer(Outcome outcome) {
        if (outcome.number() >= searches) {
            early.put(outcome.number(), outcome);
            takeWhatIsDue();
        }
    }

    /** Why there is nothing more to do, if that is so. */
    Optional<Ending> ending() {
        if (planner.due() == null) {
            return Optional.of(aboveCeiling ? Ending.MAX_ENERGY : Ending.FINISHED);
        }
        if (searches >= budget.searches()) {
            return Optional.of(Ending.MAX_SEARCHES);
        }
        return gradients + products >= budget.calls() ? Optional.of(Ending.MAX_CALLS) : Optional.empty();
    }

    private void takeWhatIsDue() {
        while (ending().isEmpty() && early.containsKey(searches)) {
            Task task = Objects.requireNonNull(planner.due());
            Outcome outcome = Objects.requireNonNull(early.remove(searches));
            if (outcome.stamp() != task.stamp()) {
                throw new InvalidInputException("The outcome of search " + (searches + 1)
                        + " does not fit the plan; it was made with another energy or Saddlery.");
            }
            planner.advance();
            take(task, outcome);
            planner.topUp();
        }
    }

    private void take(Task task, Outcome outcome) {
        searches++;
        gradients += outcome.calls().gradients();
        products += outcome.calls().hessianProducts();
        startRemark = startRemark.isEmpty() && task.kind() == Task.Kind.START ? outcome.remark() : startRemark;
        if (outcome.descent() > 0) {
            planner.noteDescent(outcome.descent());
        }
        int last = -1;
        for (Finding finding : outcome.findings()) {
            last = admit(finding);
        }
        if (task.kind() == Task.Kind.START && last < 0) {
            planner.retryStart(task);
        }
        // With uphill directions the dynamics can also end above its origin, but that is no connection downwards.
        if (outcome.descent() > 0
                && last >= 0
                && !(points().get(last).energy() >= points().get(task.origin()).energy())) {
            paths.add(new Edge(task.origin(), last));
        }
    }

    /** The finding's id, or -1 if it is left out. One index more than wanted is kept unseen, to descend from. */
    private int admit(Finding finding) {
        if (finding.index() > Planner.ceiling(job)) {
            return -1;
        }
        if (finding.energy() > job.settings().maxEnergy()) {
            aboveCeiling |= isWanted(finding);
            return -1;
        }
        int known = index.find(finding);
        if (known >= 0) {
            return known;
        }
        if (finding.flatModes() > 0 && flatLevels.merge(level(finding), 1, Integer::sum) > FLAT_SAMPLES) {
            flatFamily = true;
            return -1;
        }
        int id = index.add(finding);
        if (isWanted(finding)) {
            counts[finding.index()]++;
        }
        planner.addPoint(id, finding);
        return id;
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

    @Override
    public int[] pointsByIndex() {
        return counts.clone();
    }

    @Override
    public long searches() {
        return searches;
    }

    @Override
    public long searchesLeft() {
        return planner.searchesLeft();
    }

    Landscape toLandscape(Ending ending, String reason, double seconds) {
        Graph graph = new Graph(points(), paths, job.problem().index());
        String message = reason + remarks(graph.points().isEmpty() && ending == Ending.FINISHED);
        return new Landscape(
                ending,
                message,
                graph.points(),
                graph.edges(),
                graph.transitions(),
                searches,
                new Evaluations(gradients, products),
                seconds);
    }

    private String remarks(boolean foundNothing) {
        if (foundNothing) {
            return (" No search from the start reached a stationary point. " + startRemark).stripTrailing();
        }
        return flatFamily
                ? " Some points seem to lie on a continuous family, of which only samples are listed;"
                        + " fix coordinates or declare the zero modes to remove it."
                : "";
    }
}
