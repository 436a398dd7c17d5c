package io.saddlery.landscape.journal;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Ending;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeDetails;
import io.saddlery.api.landscape.LandscapeProgress;
import io.saddlery.api.search.Evaluations;
import io.saddlery.landscape.graph.Completeness;
import io.saddlery.landscape.graph.Graph;
import io.saddlery.landscape.graph.GraphBuilder;
import io.saddlery.landscape.graph.Placement;
import io.saddlery.landscape.plan.Agenda;
import io.saddlery.landscape.plan.Planner;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What was found and what is left to do. Outcomes may arrive in any order, and are taken in the order of the plan.
 *
 * <p>Stored changes are repeated as they were recorded, whatever the planner. The planner only follows along, and if it
 * would have planned the same throughout, it goes on exactly as in an unbroken run. Otherwise a new one takes over.
 */
public final class LandscapeState implements LandscapeProgress {
    private final Job job;
    private final Planner.Factory planners;
    private final Consumer<Change> recorder;
    private final GraphBuilder graph;
    private final Agenda agenda = new Agenda();
    private final Map<Long, Outcome> early = new HashMap<>();
    /** Null while the plan in force is another planner's. */
    private @Nullable Planner planner;

    private Budget budget = Budget.DEFAULT;
    private long gradients;
    private long products;
    private String startRemark = "";

    /** {@code recorder} is told of each new change. */
    LandscapeState(Job job, Planner.Factory planners, Consumer<Change> recorder) {
        this.job = job;
        this.planners = planners;
        this.recorder = recorder;
        graph = new GraphBuilder(job);
    }

    public Job job() {
        return job;
    }

    public Agenda agenda() {
        return agenda;
    }

    public Budget budget() {
        return budget;
    }

    List<Finding> points() {
        return graph.points();
    }

    /** Whether this task's outcome has arrived, and only waits for its turn. */
    public boolean holds(Task task) {
        return early.containsKey(task.number());
    }

    /** Why there is nothing more to do, if that is so. */
    public Optional<Ending> ending() {
        if (agenda.size() == 0) {
            return Optional.of(graph.leftOutHighPoints() ? Ending.MAX_ENERGY : Ending.FINISHED);
        }
        if (searches() >= budget.searches()) {
            return Optional.of(Ending.MAX_SEARCHES);
        }
        return gradients + products >= budget.calls() ? Optional.of(Ending.MAX_CALLS) : Optional.empty();
    }

    public void limit(Budget changed) {
        budget = changed;
        recorder.accept(new Change.Limited(changed));
        catchUp();
    }

    public void addStart(double[] position) {
        List<Task> planned = planner().afterStart(position);
        agenda.addAll(planned);
        recorder.accept(new Change.Started(position, planned));
    }

    public void offer(Outcome outcome) {
        if (outcome.number() >= searches()) {
            early.put(outcome.number(), outcome);
            recorder.accept(new Change.Arrived(outcome));
            catchUp();
        }
    }

    /** Does all that needs no new search: plans the problem's own start, and takes the outcomes that are due. */
    void catchUp() {
        if (searches() + agenda.size() == 0) {
            addStart(job.problem().start());
        }
        while (ending().isEmpty() && early.containsKey(searches())) {
            Planner current = planner();
            Task task = agenda.advance();
            Outcome outcome = collect(task);
            int known = points().size();
            Placement placement = graph.add(task, outcome);
            List<Task> planned = current.afterSearch(task, outcome, placement, pointsFrom(known));
            agenda.addAll(planned);
            recorder.accept(new Change.Taken(placement, planned));
        }
    }

    private Planner planner() {
        if (planner == null) {
            planner = planners.takeOver(job, graph, agenda);
            recorder.accept(new Change.HandedOver());
        }
        return planner;
    }

    /** Repeats a stored change. */
    void repeat(Change change) {
        if (change instanceof Change.Arrived arrived) {
            early.put(arrived.outcome().number(), arrived.outcome());
        } else if (change instanceof Change.Limited limited) {
            budget = limited.budget();
        } else if (change instanceof Change.HandedOver) {
            planner = planners.takeOver(job, graph, agenda);
        } else if (change instanceof Change.Started started) {
            repeatPlan(started.planned(), follower -> follower.afterStart(started.position()));
        } else if (change instanceof Change.Taken taken) {
            Task task = agenda.advance();
            Outcome outcome = collect(task);
            int known = points().size();
            graph.repeat(task, outcome, taken.placement());
            repeatPlan(
                    taken.planned(),
                    follower -> follower.afterSearch(task, outcome, taken.placement(), pointsFrom(known)));
        }
    }

    private void repeatPlan(List<Task> stored, Function<Planner, List<Task>> ownPlan) {
        List<Task> tasks = stored.stream()
                .map(task -> task.origin() < 0
                        ? task
                        : task.from(points().get(task.origin()).position()))
                .toList();
        if (planner != null && !Task.same(ownPlan.apply(planner), tasks)) {
            planner = null;
        }
        agenda.addAll(tasks);
    }

    /** Removes a task's outcome from those that wait, and counts its cost. */
    private Outcome collect(Task task) {
        Outcome outcome = early.remove(task.number());
        if (outcome == null || outcome.stamp() != task.stamp()) {
            throw new InvalidInputException("The outcome of search " + (task.number() + 1)
                    + " does not fit the plan; it was made with another energy or Saddlery.");
        }
        gradients += outcome.calls().gradients();
        products += outcome.calls().hessianProducts();
        startRemark = startRemark.isEmpty() && task.kind() == Task.Kind.START ? outcome.remark() : startRemark;
        return outcome;
    }

    private List<Finding> pointsFrom(int id) {
        return points().subList(id, points().size());
    }

    @Override
    public int[] pointsByIndex() {
        return graph.counts();
    }

    @Override
    public long searches() {
        return agenda.done();
    }

    @Override
    public long searchesLeft() {
        return agenda.size() + (planner == null ? 0 : planner.unplannedSearches());
    }

    public Landscape toLandscape(Ending ending, String reason, double seconds) {
        Graph shown = graph.build();
        LandscapeDetails details = graph.completeness();
        String estimate =
                shown.points().isEmpty() || ending == Ending.FAILED ? "" : " " + Completeness.describe(details);
        return new Landscape(
                ending,
                reason + estimate + remarks(shown.points().isEmpty() && ending == Ending.FINISHED),
                shown.points(),
                shown.edges(),
                shown.transitions(),
                searches(),
                new Evaluations(gradients, products),
                seconds,
                details);
    }

    private String remarks(boolean foundNothing) {
        if (foundNothing) {
            return (" No search from the start reached a stationary point. " + startRemark).stripTrailing();
        }
        return graph.sampledFlatFamily()
                ? " Some points seem to lie on a continuous family, of which only samples are listed;"
                        + " fix coordinates or declare the zero modes to remove it."
                : "";
    }
}
