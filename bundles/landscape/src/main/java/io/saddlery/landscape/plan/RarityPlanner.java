package io.saddlery.landscape.plan;

import io.saddlery.landscape.graph.GraphBuilder;
import io.saddlery.landscape.graph.Placement;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;

/**
 * Gives each new point its systematic searches. When those are done, it makes trial searches until a run of them has
 * found nothing new. Points that are seldom found get more of the trials, since what is missing tends to lie beside them.
 */
public final class RarityPlanner implements Planner {
    /**
     * Trials are planned ahead of the outcomes by this many and one for each point. That bounds the parallel work, and
     * also the trials that are aimed without the latest news.
     */
    private static final int LEAST_LOOKAHEAD = 8;

    private static final int MOST_LOOKAHEAD = 256;

    /** A point has more neighbours the more directions it has, up to as many as trials choose from. */
    private static final int PATIENCE_PER_DIRECTION = 5;

    private static final int LEAST_PATIENCE_IF_CHEAP = 50;
    /** In a large landscape the last few points would otherwise cost more than all the rest. */
    private static final int MOST_PATIENCE_PER_INDEX = 1500;

    private static final int MOST_PATIENCE = 4000;

    /** Among more points than this, one more saddle is minor news, and a trickle of them should not keep a run going. */
    private static final int LARGE = 500;

    private static final int MINOR_NEWS_PER_PATIENCE = 3;

    /** Each time that a point is found counts as a trial from it, but takes no more than this many turns in a row. */
    private static final int MOST_TURNS_MISSED = 2;

    private final Job job;
    private final GraphBuilder found;
    private final Confirmations confirmations;
    /** Random, whose sequence is specified, so that the plan is the same on every Java. */
    private final Random random;

    private final PriorityQueue<Turn> turns =
            new PriorityQueue<>(Comparator.comparingInt(Turn::due).thenComparingInt(turn -> turn.origin().id));
    private final Strides strides = new Strides();
    private final List<Task> added = new ArrayList<>();
    private long planned;
    /** The number after the last systematic search. */
    private long systematicEnd;

    private int fruitlessTrials;
    private int points;

    private record Turn(int due, Origin origin) {}

    /** Takes the systematic searches of the known points to be done or on the agenda, and begins the trials afresh. */
    public RarityPlanner(Job job, GraphBuilder found, Agenda left) {
        this.job = job;
        this.found = found;
        confirmations = new Confirmations(job);
        random = new Random(job.search().seed());
        planned = left.done() + left.size();
        found.points().forEach(point -> enlist(new Origin(points++, point, job), point));
        found.pathLengths().forEach(strides::notePath);
    }

    @Override
    public List<Task> afterStart(double[] position) {
        addStart(position, job.problem().index());
        if (job.problem().index() > 0) {
            addStart(position, 0);
        }
        noteNews(false);
        return takeAdded();
    }

    @Override
    public List<Task> afterSearch(Task task, Outcome outcome, Placement placement, List<Finding> newPoints) {
        if (placement.path()) {
            strides.notePath(outcome.descent());
        }
        strides.noteSearch(task, outcome);
        confirmations.after(task, outcome, placement, planned).ifPresent(this::add);
        for (Finding point : newPoints) {
            Origin origin = new Origin(points++, point, job);
            origin.systematic(random)
                    .forEach(way -> add(origin.task(planned, way, strides.spacingFrom(point.index()))));
            enlist(origin, point);
        }
        // There may be no point of the index wanted, so a start that found nothing tries the next below.
        if (task.kind() == Task.Kind.START && placement.end() < 0 && task.index() > 1) {
            addStart(task.position(), task.index() - 1);
        }
        // A descent is not done until its end is known, and trials need the spacing that it gives.
        if (placement.end() == Placement.UNCONFIRMED && task.number() < systematicEnd) {
            systematicEnd = planned;
        }
        planTrials(task.number() + 1);
        return takeAdded();
    }

    @Override
    public long unplannedSearches() {
        return turns.isEmpty() ? 0 : Math.max(0, patience() - fruitlessTrials);
    }

    private int patience() {
        long directions = (long) turns.size() * Math.min(job.freeDimension(), job.stableModes());
        long most = Math.min(MOST_PATIENCE, (long) MOST_PATIENCE_PER_INDEX * job.highestFollowed());
        long usual = Math.max(
                job.isCheap() ? LEAST_PATIENCE_IF_CHEAP : 0, Math.min(most, PATIENCE_PER_DIRECTION * directions));
        return job.settings().patience().orElse((int) usual);
    }

    private void addStart(double[] position, int index) {
        add(new Task(planned, Task.Kind.START, -1, position, index, new double[0], false, 0));
    }

    /** Trials start only from points of the indices wanted. */
    private void enlist(Origin origin, Finding point) {
        if (point.index() <= job.problem().index()) {
            turns.add(new Turn(0, origin));
            noteNews(point.index() > 0
                    && turns.size() > LARGE
                    && job.settings().patience().isEmpty());
        }
    }

    private void noteNews(boolean minor) {
        systematicEnd = planned;
        fruitlessTrials = minor ? Math.max(0, fruitlessTrials - patience() / MINOR_NEWS_PER_PATIENCE) : 0;
    }

    private void planTrials(long done) {
        int lookahead = Math.min(MOST_LOOKAHEAD, LEAST_LOOKAHEAD + turns.size());
        while (done >= systematicEnd && planned - done < lookahead && unplannedSearches() > 0) {
            Origin origin = turns.remove().origin();
            add(origin.task(planned, origin.nextTrial(random), strides.spacingFrom(origin.index())));
            int missed = Math.min(found.hits(origin.id), MOST_TURNS_MISSED * origin.trials());
            turns.add(new Turn(origin.trials() + missed, origin));
            fruitlessTrials++;
        }
    }

    private void add(Task task) {
        added.add(task);
        planned++;
    }

    private List<Task> takeAdded() {
        List<Task> tasks = List.copyOf(added);
        added.clear();
        return tasks;
    }
}
