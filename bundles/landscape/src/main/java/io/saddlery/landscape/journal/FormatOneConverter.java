package io.saddlery.landscape.journal;

import io.saddlery.landscape.plan.RoundRobinPlanner;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.store.Decoder;
import java.util.function.Consumer;

/**
 * Turns the records of a journal in format 1 into changes. That format holds outcomes, starts and budgets alone, so the
 * rest is worked out again by the planner that wrote it.
 */
final class FormatOneConverter {
    private static final int OUTCOME = 2;
    private static final int START = 3;
    private static final int BUDGET = 4;

    private final LandscapeState state;

    FormatOneConverter(Job job, Consumer<Change> changes) {
        state = new LandscapeState(job, RoundRobinPlanner::new, changes);
        state.catchUp();
    }

    /** Returns whether the type is one of this format. */
    boolean convert(int type, Decoder in) {
        switch (type) {
            case OUTCOME -> state.offer(Outcome.decode(in.bytes()));
            case START -> state.addStart(in.reals());
            case BUDGET -> state.limit(Change.readBudget(in));
            default -> {
                return false;
            }
        }
        return true;
    }
}
