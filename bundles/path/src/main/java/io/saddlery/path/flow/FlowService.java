package io.saddlery.path.flow;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.path.Departure;
import io.saddlery.api.path.FlowObserver;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.path.Flows;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.linalg.Kernels;
import io.saddlery.path.model.ModelFlow;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The flow service. */
@Component
public final class FlowService implements Flows {
    private final Kernels kernels;
    private final SaddleSearch search;

    /** Creates the service. */
    @Activate
    public FlowService(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels, @Reference SaddleSearch search) {
        this.kernels = kernels;
        this.search = search;
    }

    @Override
    public FlowResult follow(Problem problem, SearchSettings settings, Departure departure, FlowObserver observer) {
        check(problem, departure);
        if (problem.defaults().costly() && problem.index() == 0 && !(problem.energy() instanceof VectorField)) {
            return new ModelFlowRun(search, problem, settings).run(departure, ModelFlow.Pace.FINE, List.of(), observer);
        }
        return new FlowRun(kernels, search, problem, settings, departure, observer).run();
    }

    private static void check(Problem problem, Departure departure) {
        int d = problem.start().length;
        if (departure.direction().length != d || (departure.masses().length > 0 && departure.masses().length != d)) {
            throw new InvalidInputException(
                    "A departure needs a direction, and any masses, for each of the " + d + " unknowns.");
        }
        if (problem.directions().size() != problem.index()) {
            throw new InvalidInputException(
                    "A flow of index " + problem.index() + " needs as many `directions` to keep uphill.");
        }
    }
}
