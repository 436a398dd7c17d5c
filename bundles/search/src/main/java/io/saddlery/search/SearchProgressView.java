package io.saddlery.search;

import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.GramSchmidt;
import java.util.Arrays;
import java.util.function.Supplier;

/** A running search as its observers see it: in working coordinates that are not stretched. */
final class SearchProgressView implements SearchProgress {
    private final Supplier<SearchWalk> walk;
    private final Supplier<SearchState> state;

    SearchProgressView(Supplier<SearchWalk> walk, Supplier<SearchState> state) {
        this.walk = walk;
        this.state = state;
    }

    @Override
    public long steps() {
        return walk.get().steps();
    }

    @Override
    public Point current() {
        EnergyObjective objective = walk.get().objective();
        return objective.plain() == objective
                ? walk.get().current()
                : objective.plain().copyOf(objective, walk.get().current());
    }

    @Override
    public double[] directions() {
        EnergyObjective objective = walk.get().objective();
        if (objective.plain() == objective) {
            return walk.get().directions();
        }
        double[] directions = walk.get().directions().clone();
        Arrays.setAll(directions, at -> directions[at] * objective.stretch[at % objective.dimension()]);
        new GramSchmidt(objective.blocks).orthonormalise(directions, walk.get().index());
        return directions;
    }

    @Override
    public double[] position() {
        return walk.get().objective().toUser(walk.get().current().position);
    }

    @Override
    public Evaluations evaluations() {
        return walk.get().objective().calls.evaluations();
    }

    @Override
    public SearchState snapshot() {
        return state.get();
    }
}
