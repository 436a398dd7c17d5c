package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.DerivativeCheck;
import io.saddlery.api.search.Inspection;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Spectrum;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.NotFiniteException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The search service. */
@Component
public final class SearchEngine implements SaddleSearch {
    private final Kernels kernels;
    private final Catalog catalog;

    /** Creates the service. */
    @Activate
    public SearchEngine(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels, @Reference Catalog catalog) {
        this.kernels = kernels;
        this.catalog = catalog;
    }

    @Override
    public SearchResult find(Problem problem, SearchSettings settings, SearchObserver observer) {
        return new SearchRun(kernels, catalog, problem, settings, observer).run(null);
    }

    @Override
    public SearchResult resume(Problem problem, SearchSettings settings, SearchState state, SearchObserver observer) {
        return new SearchRun(kernels, catalog, problem, settings, observer).run(state);
    }

    @Override
    public Inspection inspect(Problem problem, SearchSettings settings) {
        MemoryNeed.check(problem.energy().dimension(), problem.index(), false);
        EnergyObjective objective = objective(problem, settings);
        WorkingPoint point = evaluatedStart(objective, problem);
        try {
            StoppingRule rule = new StoppingRule(problem, settings);
            boolean claimed = rule.isStated() && point.gradientNorm < rule.tolerance(objective, point);
            EnergyObjective balanced = objective.balancedAt(point);
            Spectrum spectrum = new Verifier(balanced, settings, problem.index(), 0)
                    .verify(balanced == objective ? point : balanced.copyOf(objective, point), claimed)
                    .spectrum();
            return new Inspection(
                    objective.hasEnergy() ? point.energy : Double.NaN,
                    point.gradientNorm,
                    spectrum,
                    objective.calls.evaluations());
        } catch (NotFiniteException e) {
            throw new InvalidInputException("The Hessian is not finite at this point.", e);
        }
    }

    @Override
    public DerivativeCheck checkDerivatives(Problem problem, SearchSettings settings) {
        return new DerivativeChecker(problem, settings, lengths(problem, settings)).check();
    }

    @Override
    public double[] lengths(Problem problem, SearchSettings settings) {
        if (problem.lengths().length > 0) {
            return problem.lengths().clone();
        }
        EnergyObjective objective = objective(problem, settings);
        WorkingPoint start = objective.pointAt(problem.start());
        try {
            EnergyObjective balanced = objective.evaluate(start) ? objective.balancedAt(start) : objective;
            double[] lengths = new double[balanced == objective ? 1 : problem.start().length];
            Arrays.fill(lengths, balanced.length());
            if (balanced != objective) {
                double[] alike = Arrays.copyOf(lengths, balanced.dimension());
                balanced.coordinates.toUser(alike, 0, lengths);
            }
            return lengths;
        } catch (NotFiniteException e) {
            return new double[] {objective.length()};
        }
    }

    @Override
    public EnergyObjective objective(Problem problem, SearchSettings settings) {
        return new EnergyObjective(kernels, problem, settings, new CallCounter(() -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
        }));
    }

    private static WorkingPoint evaluatedStart(EnergyObjective objective, Problem problem) {
        WorkingPoint point = objective.pointAt(problem.start());
        if (!objective.evaluate(point)) {
            throw new InvalidInputException("The energy or its gradient is not finite at this point.");
        }
        return point;
    }
}
