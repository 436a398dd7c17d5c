package io.saddlery.path.route;

import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.solver.Point;
import io.saddlery.path.model.LearnedHessian;
import io.saddlery.path.space.Well;

/** Brings the ends of a connection to their minima. */
final class Relaxer {
    /** Two ends this near as symmetric copies, as a share of the problem's length, have the same Hessian. */
    private static final double COPY = 0.02;

    private final Terrain terrain;
    private final Network network;

    Relaxer(Terrain terrain, Network network) {
        this.terrain = terrain;
        this.network = network;
    }

    /** Adds the minimum below the next end. One that is {@code trusted} and has no forces is not verified. */
    void relax(double[] end, boolean trusted) {
        Point point = Terrain.evaluated(terrain.objective, end);
        boolean settled = point.gradientNorm() < terrain.tolerance();
        if (settled && trusted) {
            int declared = terrain.objective.dimension()
                    - terrain.objective.hessian(point).freeDimension();
            network.minima.add(
                    new Well(end, point.energy(), point.gradientNorm(), 0, declared, 0, Well.Proof.NOT_MEASURED, 0));
            return;
        }
        if (settled && !network.minima.isEmpty() && isCopy(network.minima.get(0), end, point)) {
            Well first = network.minima.get(0);
            network.minima.add(new Well(
                    end,
                    point.energy(),
                    point.gradientNorm(),
                    0,
                    first.zeroModes(),
                    first.flatModes(),
                    first.proof(),
                    first.error()));
            return;
        }
        Problem.Builder down = terrain.from(end, 0);
        boolean charted = terrain.chart(point).isPresent();
        if (settled && charted) {
            // With an estimate, verification does not measure a small molecule's whole Hessian.
            down.hessianEstimate(model(point).inUserCoordinates(terrain.objective, end.length));
        }
        SearchResult result = terrain.find(down.build(), terrain.settings, progress -> {});
        if (!terrain.isMinimum(result)) {
            throw new Halt(
                    PathResult.Ending.INCOMPLETE,
                    "No minimum was found below the " + (network.minima.isEmpty() ? "first" : "second") + " end. "
                            + result.message());
        }
        if (charted) {
            double measured = model(Terrain.evaluated(terrain.objective, result.position()))
                    .scale();
            network.stiffness = network.stiffness == 0 ? measured : Math.sqrt(measured * network.stiffness);
        }
        network.minima.add(terrain.well(result));
    }

    private boolean isCopy(Well first, double[] end, Point point) {
        return terrain.problem.energy() instanceof Equivalence symmetries
                && Math.abs(point.energy() - first.energy()) < terrain.tolerance() * terrain.length
                && symmetries.same(first.position(), end, COPY * terrain.length);
    }

    private LearnedHessian model(Point point) {
        return LearnedHessian.at(
                terrain.chart(point).orElseThrow(), point.position(), terrain.recentCalls(), terrain.length);
    }
}
