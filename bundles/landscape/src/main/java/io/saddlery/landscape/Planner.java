package io.saddlery.landscape;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Decides which searches to make. Each new point gets the systematic ones. When those run short, trial searches go
 * round the points, until a run of them has found nothing new. The plan depends only on the outcomes, taken in order.
 */
final class Planner {
    /** How many searches are planned ahead of the outcomes. It bounds the parallel work among trial searches. */
    private static final int LOOKAHEAD = 256;

    private static final int PATIENCE_PER_POINT = 20;
    private static final int LEAST_PATIENCE_IF_CHEAP = 400;
    private static final int MOST_PATIENCE = 4000;

    private final Job job;
    /** Random, whose sequence is specified, since a journal is replayed against this plan. */
    private final Random random;

    private final Deque<Task> waiting = new ArrayDeque<>();
    private final Deque<Task> unsent = new ArrayDeque<>();
    private final PriorityQueue<Base> bases = new PriorityQueue<>();
    private long planned;
    /** The number after the last systematic search. */
    private long systematicEnd;

    private int trialsSinceNews;
    private int points;
    private double logDistances;
    private long descents;

    /** A point that trial searches start from. */
    private static final class Base implements Comparable<Base> {
        final int id;
        final Finding point;
        int trials;
        int climbs;
        boolean inspected;

        Base(int id, Finding point) {
            this.id = id;
            this.point = point;
        }

        @Override
        public int compareTo(Base other) {
            return trials != other.trials ? Integer.compare(trials, other.trials) : Integer.compare(id, other.id);
        }
    }

    Planner(Job job) {
        this.job = job;
        random = new Random(job.search().seed());
    }

    /** The highest index climbed to: one more than is wanted, since descents find points far more surely than climbs. */
    static int ceiling(Job job) {
        return job.problem().index() + 1;
    }

    void addStart(double[] position) {
        addStart(position, job.problem().index());
        if (job.problem().index() > 0) {
            addStart(position, 0);
        }
        endSystematic();
    }

    /** There may be no point of the index wanted, so a start that found nothing tries the next below. */
    void retryStart(Task failed) {
        if (failed.index() > 1) {
            addStart(failed.position(), failed.index() - 1);
        }
    }

    private void addStart(double[] position, int index) {
        add(new Task(planned, Task.Kind.START, -1, position, index, new double[0], false, 0));
    }

    void noteDescent(double distance) {
        logDistances += StrictMath.log(distance);
        descents++;
    }

    private double spacing() {
        return descents == 0 ? 0 : StrictMath.exp(logDistances / descents);
    }

    void addPoint(int id, Finding point) {
        Base base = new Base(id, point);
        for (double[] weights : Departures.downward(point, random)) {
            add(base, Task.Kind.DOWN, weights);
        }
        // Minima are reached through saddles, even if only they are wanted.
        if (point.index() < Math.max(1, job.problem().index()) && climbableModes(point) > 0) {
            climbAlongNextMode(base);
            climbAlongNextMode(base);
        }
        points++;
        if (point.index() <= job.problem().index()) {
            bases.add(base);
            endSystematic();
        }
    }

    private void endSystematic() {
        systematicEnd = planned;
        trialsSinceNews = 0;
    }

    private long taken() {
        return planned - waiting.size();
    }

    /** Plans trial searches as far as the patience goes. */
    void topUp() {
        while (taken() >= systematicEnd && waiting.size() < LOOKAHEAD && trialsLeft() > 0) {
            Base base = bases.remove();
            planTrial(base);
            base.trials++;
            bases.add(base);
            trialsSinceNews++;
        }
    }

    private void planTrial(Base base) {
        Finding point = base.point;
        int modes = climbableModes(point);
        int turn = base.trials % 3;
        int first = point.index() + point.flatModes();
        if (turn == 0 && base.climbs < 2 * modes) {
            climbAlongNextMode(base);
        } else if (turn < 2 && modes > 1 && (turn == 0 || point.index() < 2)) {
            add(base, Task.Kind.UP, Departures.mixture(first, first + modes, first + modes, random));
        } else if (turn < 2 && point.index() > 1) {
            add(base, Task.Kind.DOWN, Departures.mixture(0, point.index(), point.index(), random));
        } else {
            add(new Task(
                    planned,
                    Task.Kind.JUMP,
                    base.id,
                    point.position(),
                    point.index(),
                    new double[0],
                    false,
                    spacing()));
        }
    }

    /** Goes through the stable modes from the softest, one way and then the other. */
    private void climbAlongNextMode(Base base) {
        int turn = base.climbs++;
        int mode = base.point.index() + base.point.flatModes() + turn / 2;
        double[] weights = Departures.axis(mode + 1, mode);
        weights[mode] = turn % 2 == 0 ? 1 : -1;
        add(base, Task.Kind.UP, weights);
    }

    private int climbableModes(Finding point) {
        int stable = job.freeDimension() - point.index() - point.zeroModes();
        return point.index() < ceiling(job) ? Math.min(stable, Searcher.stableModes(job)) : 0;
    }

    private void add(Base base, Task.Kind kind, double[] weights) {
        add(new Task(
                planned,
                kind,
                base.id,
                base.point.position(),
                base.point.index(),
                weights,
                !base.inspected,
                spacing()));
        base.inspected = true;
    }

    private void add(Task task) {
        planned++;
        waiting.add(task);
        unsent.add(task);
    }

    private int trialsLeft() {
        long usual = Math.max(
                job.isCheap() ? LEAST_PATIENCE_IF_CHEAP : 0,
                Math.min(MOST_PATIENCE, (long) PATIENCE_PER_POINT * points));
        return bases.isEmpty() ? 0 : Math.max(0, job.settings().patience().orElse((int) usual) - trialsSinceNews);
    }

    long searchesLeft() {
        return (long) waiting.size() + trialsLeft();
    }

    /** The task whose outcome is due next, or null if the plan is complete. */
    @Nullable
    Task due() {
        return waiting.peek();
    }

    /** Notes that the due task's outcome has been taken. */
    void advance() {
        Task done = waiting.remove();
        if (!unsent.isEmpty() && unsent.peek().number() == done.number()) {
            unsent.remove();
        }
    }

    /** The next task to send to a pool, if its number is below the limit. */
    @Nullable
    Task send(long limit) {
        return unsent.isEmpty() || unsent.peek().number() >= limit ? null : unsent.remove();
    }

    /** Forgets what was sent, for a new pool. */
    void recall() {
        unsent.clear();
        unsent.addAll(waiting);
    }
}
