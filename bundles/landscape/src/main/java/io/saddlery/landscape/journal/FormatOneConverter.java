package io.saddlery.landscape.journal;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Concurrent;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.landscape.plan.RoundRobinPlanner;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.store.Decoder;
import io.saddlery.store.StoredProblem;
import java.util.Optional;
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
    /** Nor did the atoms of another program have any symmetry then. */
    private static final String SYMMETRY = "symmetry";

    private final LandscapeState state;
    private final boolean ownsProblem;

    FormatOneConverter(Job job, Catalog catalog, Consumer<Change> changes) {
        Optional<Problem> earlier = requestAsItWas(job.problem()).map(request -> open(job.problem(), request, catalog));
        ownsProblem = earlier.isPresent();
        Job asWritten = earlier.map(problem -> new Job(problem, job.search(), job.settings()))
                .orElse(job);
        state = new LandscapeState(asWritten, RoundRobinPlanner::new, changes);
        state.catchUp();
    }

    /** The request for an energy that tells points apart as this one then did, unless it still does. */
    private static Optional<EnergyRequest> requestAsItWas(Problem problem) {
        if (!(problem.energy() instanceof Equivalence && problem.energy() instanceof Atomic atoms)) {
            return Optional.empty();
        }
        if (problem.energy() instanceof Concurrent && takes(problem, SYMMETRY)) {
            return problem.request().map(request -> request.with(SYMMETRY, "none"));
        }
        return problem.request()
                .filter(request -> atoms.structure().isPeriodic() && takes(problem, VACUUM))
                .map(request -> request.with(VACUUM, "ignore"));
    }

    private static boolean takes(Problem problem, String parameter) {
        return problem.plugin().orElseThrow().service().parameters().stream()
                .anyMatch(each -> each.name().equals(parameter) && each.type() == Parameter.Type.TEXT);
    }

    private static Problem open(Problem problem, EnergyRequest request, Catalog catalog) {
        StoredProblem now = StoredProblem.of(problem);
        return new StoredProblem(request, now.start(), now.index(), now.fixed(), now.sphere()).open(catalog);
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
