package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.Vectors;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The landscape service. */
@Component
public final class LandscapeService implements Landscapes {
    /** How many of a stored landscape's points are evaluated again when it is reopened. */
    private static final int RECHECKED_POINTS = 32;

    private final Kernels kernels;
    private final Catalog catalog;
    private final SaddleSearch search;

    /** Creates the service. */
    @Activate
    public LandscapeService(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels,
            @Reference Catalog catalog,
            @Reference SaddleSearch search) {
        this.kernels = kernels;
        this.catalog = catalog;
        this.search = search;
    }

    @Override
    public Exploration begin(Problem problem, SearchSettings how, LandscapeSettings settings) {
        Job job = checked(new Job(problem, how, settings));
        return new LoggedExploration(Logbook.inMemory(job), searcher(job), false);
    }

    @Override
    public Exploration begin(Problem problem, SearchSettings how, LandscapeSettings settings, Path folder)
            throws IOException {
        Job job = checked(new Job(problem, how, settings));
        return new LoggedExploration(Logbook.create(job, job.encode(search), folder), searcher(job), false);
    }

    @Override
    public Exploration reopen(Path folder) throws IOException {
        Logbook logbook = Logbook.reopen(folder, bytes -> Job.decode(bytes, catalog, search, true));
        try {
            recheck(logbook.job(), logbook.atlas().points());
            return new LoggedExploration(logbook, searcher(logbook.job()), true);
        } catch (RuntimeException e) {
            logbook.close();
            logbook.job().problem().close();
            throw e;
        }
    }

    @Override
    public SearchPool serve(byte[] job, int threads) {
        Job decoded = Job.decode(job, catalog, search, false);
        try {
            return new LocalPool(searcher(checked(decoded)), threads, decoded.problem()::close);
        } catch (RuntimeException e) {
            decoded.problem().close();
            throw e;
        }
    }

    private Searcher searcher(Job job) {
        return new Searcher(
                job,
                search,
                kernels,
                catalog.integrator(job.search().method()).service().adaptive());
    }

    private Job checked(Job job) {
        catalog.integrator(job.search().method());
        job.search().eigenSolver().ifPresent(catalog::eigenSolver);
        if (job.search().tolerance().orElse(1) == 0) {
            throw new InvalidInputException("A landscape needs a positive --tol, or no search would ever arrive.");
        }
        if (job.problem().energy() instanceof VectorField && job.settings().maxEnergy() < Double.POSITIVE_INFINITY) {
            throw new InvalidInputException("A field has no energy, so --max-energy does not apply.");
        }
        return job;
    }

    /** An energy may have changed only far from the start, where its signature does not look. */
    private void recheck(Job job, List<Finding> points) {
        Objective objective = search.objective(job.problem(), job.search());
        Point point = objective.newPoint();
        int stride = 1 + points.size() / (job.problem().defaults().costly() ? 1 : RECHECKED_POINTS);
        for (int i = 0; i < points.size(); i += stride) {
            Finding known = points.get(i);
            System.arraycopy(objective.toWorking(known.position()), 0, point.position(), 0, objective.dimension());
            objective.evaluate(point);
            double slope = 1e-7 * known.reach() * Vectors.largest(known.eigenvalues(), known.eigenvalues().length);
            Signature.requireSame(
                    job, "gradient", known.gradientNorm(), point.gradientNorm(), slope + known.gradientNorm());
            if (objective.hasEnergy()) {
                Signature.requireSame(job, "value", known.energy(), point.energy(), slope * known.reach());
            }
        }
    }
}
