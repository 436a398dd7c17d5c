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
            boolean stationary = point.gradientNorm < SearchWalk.toleranceOf(problem, settings);
            Spectrum spectrum = new Verifier(objective, settings, problem.index(), 0)
                    .verify(point, stationary)
                    .spectrum();
            return new Inspection(
                    objective.hasEnergy() ? point.energy : Double.NaN,
                    point.gradientNorm,
                    spectrum,
                    objective.evaluations());
        } catch (NotFiniteException e) {
            throw new InvalidInputException("The Hessian is not finite at this point.", e);
        }
    }

    @Override
    public DerivativeCheck checkDerivatives(Problem problem, SearchSettings settings) {
        return new DerivativeChecker(problem, settings).check();
    }

    @Override
    public EnergyObjective objective(Problem problem, SearchSettings settings) {
        return new EnergyObjective(kernels, problem, settings, () -> {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
        });
    }

    private static WorkingPoint evaluatedStart(EnergyObjective objective, Problem problem) {
        WorkingPoint point = objective.pointAt(problem.start());
        if (!objective.evaluate(point)) {
            throw new InvalidInputException("The energy or its gradient is not finite at this point.");
        }
        return point;
    }
}
