package io.saddlery.landscape.plan;

import io.saddlery.landscape.graph.GraphBuilder;
import io.saddlery.landscape.graph.Placement;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;

/**
 * Gives each new point its systematic searches. When those run short, trial searches go round the points, until a run
 * of them has found nothing new.
 *
 * <p>A journal in format 1 lists no searches, and only this plan tells what its outcomes mean. So this class stays as
 * it is: a better plan is another {@link Planner}, given to the service in its place.
 */
public final class RoundRobinPlanner implements Planner {
    /** How many searches are planned ahead of the outcomes. It bounds the parallel work among trial searches. */
    private static final int LOOKAHEAD = 256;

    private static final int PATIENCE_PER_POINT = 20;
    private static final int LEAST_PATIENCE_IF_CHEAP = 400;
    private static final int MOST_PATIENCE = 4000;

    private final Job job;
    /** Random, whose sequence is specified, so that the plan is the same on every Java. */
    private final Random random;

    private final PriorityQueue<Origin> origins = new PriorityQueue<>();
    private final List<Task> added = new ArrayList<>();
    private long planned;
    /** The number after the last systematic search. */
    private long systematicEnd;

    private int trialsSinceNews;
    private int points;
    private double logDistances;
    private long descents;

    /** A point that searches start from. */
    private static final class Origin implements Comparable<Origin> {
        final int id;
        final Finding point;
        int trials;
        int climbs;
        boolean inspected;

        Origin(int id, Finding point) {
            this.id = id;
            this.point = point;
        }

        @Override
        public int compareTo(Origin other) {
            return trials != other.trials ? Integer.compare(trials, other.trials) : Integer.compare(id, other.id);
        }
    }

    /** Takes the systematic searches of the known points to be done or on the agenda, and begins the trials afresh. */
    public RoundRobinPlanner(Job job, GraphBuilder found, Agenda left) {
        this.job = job;
        random = new Random(job.search().seed());
        planned = left.done() + left.size();
        found.points().forEach(point -> addOrigin(new Origin(points, point)));
        found.pathLengths().forEach(this::noteDescent);
    }

    @Override
    public List<Task> afterStart(double[] position) {
        addStart(position, job.problem().index());
        if (job.problem().index() > 0) {
            addStart(position, 0);
        }
        endSystematic();
        return takeAdded();
    }

    @Override
    public List<Task> afterSearch(Task task, Outcome outcome, Placement placement, List<Finding> newPoints) {
        if (outcome.descent() > 0) {
            noteDescent(outcome.descent());
        }
        newPoints.forEach(this::planSystematic);
        // There may be no point of the index wanted, so a start that found nothing tries the next below.
        if (task.kind() == Task.Kind.START && placement.end() < 0 && task.index() > 1) {
            addStart(task.position(), task.index() - 1);
        }
        planTrials(task.number() + 1);
        return takeAdded();
    }

    @Override
    public long unplannedSearches() {
        long usual = Math.max(
                job.isCheap() ? LEAST_PATIENCE_IF_CHEAP : 0,
                Math.min(MOST_PATIENCE, (long) PATIENCE_PER_POINT * points));
        return origins.isEmpty() ? 0 : Math.max(0, job.settings().patience().orElse((int) usual) - trialsSinceNews);
    }

    private void addStart(double[] position, int index) {
        added.add(new Task(planned++, Task.Kind.START, -1, position, index, new double[0], false, 0));
    }

    private void noteDescent(double distance) {
        logDistances += StrictMath.log(distance);
        descents++;
    }

    private double spacing() {
        return descents == 0 ? 0 : StrictMath.exp(logDistances / descents);
    }

    private void planSystematic(Finding point) {
        Origin origin = new Origin(points, point);
        for (double[] weights : Departures.downward(point, random)) {
            add(origin, Task.Kind.DOWN, weights);
        }
        // Minima are reached through saddles, even if only they are wanted.
        if (point.index() < Math.max(1, job.problem().index()) && climbableModes(point) > 0) {
            climbAlongNextMode(origin);
            climbAlongNextMode(origin);
        }
        addOrigin(origin);
    }

    private void addOrigin(Origin origin) {
        points++;
        if (origin.point.index() <= job.problem().index()) {
            origins.add(origin);
            endSystematic();
        }
    }

    private void endSystematic() {
        systematicEnd = planned;
        trialsSinceNews = 0;
    }

    /** Plans trial searches as far as the patience goes. */
    private void planTrials(long done) {
        while (done >= systematicEnd && planned - done < LOOKAHEAD && unplannedSearches() > 0) {
            Origin origin = origins.remove();
            planTrial(origin);
            origin.trials++;
            origins.add(origin);
            trialsSinceNews++;
        }
    }

    private void planTrial(Origin origin) {
        Finding point = origin.point;
        int modes = climbableModes(point);
        int turn = origin.trials % 3;
        int first = point.index() + point.flatModes();
        if (turn == 0 && origin.climbs < 2 * modes) {
            climbAlongNextMode(origin);
        } else if (turn < 2 && modes > 1 && (turn == 0 || point.index() < 2)) {
            add(origin, Task.Kind.UP, Departures.mixture(first, first + modes, first + modes, random));
        } else if (turn < 2 && point.index() > 1) {
            add(origin, Task.Kind.DOWN, Departures.mixture(0, point.index(), point.index(), random));
        } else {
            add(origin, Task.Kind.JUMP, new double[0]);
        }
    }

    /** Goes through the stable modes from the softest, one way and then the other. */
    private void climbAlongNextMode(Origin origin) {
        int turn = origin.climbs++;
        int mode = origin.point.index() + origin.point.flatModes() + turn / 2;
        double[] weights = Departures.axis(mode + 1, mode);
        weights[mode] = turn % 2 == 0 ? 1 : -1;
        add(origin, Task.Kind.UP, weights);
    }

    private int climbableModes(Finding point) {
        int stable = job.freeDimension() - point.index() - point.zeroModes();
        return point.index() < job.ceiling() ? Math.min(stable, job.stableModes()) : 0;
    }

    private void add(Origin origin, Task.Kind kind, double[] weights) {
        boolean first = kind != Task.Kind.JUMP && !origin.inspected;
        origin.inspected |= first;
        Finding point = origin.point;
        added.add(new Task(planned++, kind, origin.id, point.position(), point.index(), weights, first, spacing()));
    }

    private List<Task> takeAdded() {
        List<Task> tasks = List.copyOf(added);
        added.clear();
        return tasks;
    }
}
