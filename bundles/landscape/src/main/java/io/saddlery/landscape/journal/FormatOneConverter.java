package io.saddlery.landscape.journal;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.landscape.plan.RoundRobinPlanner;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.store.Decoder;
import io.saddlery.store.StoredProblem;
import java.util.function.Consumer;

/**
 * Turns the records of a journal in format 1 into changes. That format holds outcomes, starts and budgets alone, so the
 * rest is worked out again by the planner that wrote it.
 */
final class FormatOneConverter implements AutoCloseable {
    private static final int OUTCOME = 2;
    private static final int START = 3;
    private static final int BUDGET = 4;

    /** Energies with this parameter let atoms in a box of vacuum turn, which they did not when format 1 was written. */
    private static final String VACUUM = "vacuum";

    private final LandscapeState state;
    private final boolean ownsProblem;

    FormatOneConverter(Job job, Catalog catalog, Consumer<Change> changes) {
        ownsProblem = matchesInVacuum(job.problem());
        Job asWritten =
                ownsProblem ? new Job(ignoringVacuum(job.problem(), catalog), job.search(), job.settings()) : job;
        state = new LandscapeState(asWritten, RoundRobinPlanner::new, changes);
        state.catchUp();
    }

    private static boolean matchesInVacuum(Problem problem) {
        return problem.energy() instanceof Equivalence
                && problem.energy() instanceof Atomic atoms
                && atoms.structure().isPeriodic()
                && problem.plugin().orElseThrow().service().parameters().stream()
                        .anyMatch(each -> each.name().equals(VACUUM) && each.type() == Parameter.Type.TEXT);
    }

    private static Problem ignoringVacuum(Problem problem, Catalog catalog) {
        StoredProblem now = StoredProblem.of(problem);
        return new StoredProblem(
                        now.request().with(VACUUM, "ignore"), now.start(), now.index(), now.fixed(), now.sphere())
                .open(catalog);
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

    @Override
    public void close() {
        if (ownsProblem) {
            state.job().problem().close();
        }
    }
}
