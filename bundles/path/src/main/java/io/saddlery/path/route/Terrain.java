package io.saddlery.path.route;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.geometry.Masses;
import io.saddlery.path.flow.ModelFlowRun;
import io.saddlery.path.model.Sample;
import io.saddlery.path.space.AtomFrame;
import io.saddlery.path.space.AtomSpace;
import io.saddlery.path.space.PlainSpace;
import io.saddlery.path.space.Space;
import io.saddlery.path.space.Well;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** One run's energy: its metered searches, its length and its geometry. */
final class Terrain {
    final Problem problem;
    final SearchSettings settings;
    final Meter meter;
    final boolean costly;

    /** In the problem's own norm. */
    final Objective objective;

    /** The same, unless the unknowns differ widely in length and have been rescaled. */
    final Objective balanced;

    final boolean rescaled;
    final double length;
    final Space space;

    /** What the flow divides velocities by: the masses of atoms, the weights of rescaled unknowns, or none. */
    final double[] masses;

    final SaddleSearch search;
    private final Problem searched;

    /** The problem must call its energy through the meter. */
    Terrain(Problem problem, SearchSettings settings, SaddleSearch search, Meter meter, double[] lengths) {
        this.problem = problem;
        this.settings = settings;
        this.search = search;
        this.meter = meter;
        costly = problem.defaults().costly();
        length = Arrays.stream(lengths).min().orElseThrow();
        objective = search.objective(problem.toBuilder().lengths(length).build(), settings);
        balanced = search.objective(problem.toBuilder().lengths(lengths).build(), settings);
        space = AtomFrame.of(problem)
                .<Space>map(frame -> new AtomSpace(frame, problem, search))
                .orElseGet(() -> new PlainSpace(problem, balanced, length));
        rescaled = lengths.length > 1;
        masses = rescaled
                ? Arrays.stream(lengths).map(own -> Math.pow(length / own, 2)).toArray()
                : massesOfAtoms();
        // A tolerance that was stated is one in the user's norm.
        searched = rescaled && tolerance() == 0
                ? problem.toBuilder().lengths(lengths).build()
                : problem;
    }

    private double[] massesOfAtoms() {
        try {
            return problem.energy() instanceof Atomic atoms && !(atoms instanceof InnerProduct)
                    ? Masses.ofCoordinates(atoms.structure().withFixed(problem.fixed()))
                    : new double[0];
        } catch (InvalidInputException unknown) {
            // Made-up species have no masses, and the result says that the flow has none.
            return new double[0];
        }
    }

    /** A search from here for this index, to be added to. */
    Problem.Builder from(double[] position, int index) {
        return searched.toBuilder().start(position).index(index).directions(List.of());
    }

    /** A flow does not measure the problem's length itself. */
    Problem flowFrom(double[] saddle) {
        return (rescaled ? from(saddle, 0) : from(saddle, 0).lengths(length)).build();
    }

    SearchResult find(Problem from, SearchSettings how, SearchObserver observer) {
        return counted(search.find(from, how, observer));
    }

    /** Enters a search's verification, and ends the run if the search was ended from outside. */
    SearchResult counted(SearchResult result) {
        meter.countAsVerification(result.verification());
        meter.rethrow();
        if (result.status() == Status.FAILED) {
            throw new Halt(PathResult.Ending.FAILED, result.message());
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        return result;
    }

    Well well(SearchResult result) {
        return Well.of(
                result,
                searched == problem
                        ? result.gradientNorm()
                        : evaluated(objective, result.position()).gradientNorm());
    }

    /** A new point of a view, evaluated at a position of the user's. */
    static Point evaluated(Objective view, double[] position) {
        Point point = view.newPoint();
        System.arraycopy(view.toWorking(position), 0, point.position(), 0, view.dimension());
        view.evaluate(point);
        return point;
    }

    double tolerance() {
        return ModelFlowRun.tolerance(problem, settings);
    }

    /** The chart at an evaluated point, if a model in it would save calls. */
    Optional<Chart> chart(Point point) {
        return costly && problem.constraint().isEmpty() ? objective.chart(point) : Optional.empty();
    }

    /** The recent calls in working coordinates. Only where there is a chart do gradients convert as positions do. */
    List<Sample> recentCalls() {
        return meter.recent().stream()
                .map(call -> new Sample(
                        objective.toWorking(call.position()), call.energy(), objective.toWorking(call.gradient())))
                .toList();
    }

    /**
     * Whether a search has reached a minimum. The noise of a force code may leave the softest curvature of atoms in doubt.
     * Any other doubt, such as a plateau or a kink, rules the point out.
     */
    boolean isMinimum(SearchResult result) {
        return result.status() == Status.CONVERGED
                || (costly
                        && problem.energy() instanceof Atomic
                        && endedAtIndexZero(result)
                        && !(problem.energy() instanceof Admissibility judge
                                && judge.objection(result.position()).isPresent()));
    }

    /** Whether a search was refused at a point with no negative curvature. */
    static boolean endedAtIndexZero(SearchResult result) {
        return result.status() == Status.WRONG_INDEX
                && result.spectrum().orElseThrow().index() == 0;
    }
}
