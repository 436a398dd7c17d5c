package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Concurrent;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.api.path.Flows;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.landscape.journal.LandscapeJournal;
import io.saddlery.landscape.journal.StoredJob;
import io.saddlery.landscape.plan.Planner;
import io.saddlery.landscape.plan.RarityPlanner;
import io.saddlery.landscape.run.JournalledExploration;
import io.saddlery.landscape.run.LocalPool;
import io.saddlery.landscape.search.Searcher;
import io.saddlery.landscape.task.Job;
import io.saddlery.linalg.Kernels;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** The landscape service. */
@Component
public final class LandscapeService implements Landscapes {
    private final Kernels kernels;
    private final Catalog catalog;
    private final SaddleSearch search;
    private final Flows flows;
    private final Planner.Factory planners;

    /** Creates the service. */
    @Activate
    public LandscapeService(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels,
            @Reference Catalog catalog,
            @Reference SaddleSearch search,
            @Reference Flows flows) {
        this(kernels, catalog, search, flows, RarityPlanner::new);
    }

    LandscapeService(Kernels kernels, Catalog catalog, SaddleSearch search, Flows flows, Planner.Factory planners) {
        this.kernels = kernels;
        this.catalog = catalog;
        this.search = search;
        this.flows = flows;
        this.planners = planners;
    }

    @Override
    public Exploration begin(Problem problem, SearchSettings how, LandscapeSettings settings) {
        Job job = withLengths(checked(new Job(problem, how, settings)));
        return new JournalledExploration(LandscapeJournal.inMemory(job, planners), searcher(job), search, false);
    }

    @Override
    public Exploration begin(Problem problem, SearchSettings how, LandscapeSettings settings, Path folder)
            throws IOException {
        Job job = withLengths(checked(new Job(problem, how, settings)));
        Searcher searcher = searcher(job);
        return new JournalledExploration(
                LandscapeJournal.create(job, StoredJob.of(job, search), planners, folder), searcher, search, false);
    }

    @Override
    public Exploration reopen(Path folder) throws IOException {
        LandscapeJournal journal = LandscapeJournal.reopen(folder, catalog, search, planners);
        Job job = journal.state().job();
        try {
            return new JournalledExploration(journal, searcher(job), search, true);
        } catch (RuntimeException e) {
            journal.close();
            job.problem().close();
            throw e;
        }
    }

    @Override
    public SearchPool serve(byte[] encoded, int threads) {
        StoredJob sent = StoredJob.decode(encoded);
        Job job = sent.open(
                catalog, search, energy -> refuseCommand(sent.problem().request(), energy));
        try {
            // Another release may search otherwise, and the graph would depend on which worker made a search.
            sent.energy().requireSameBundle(job.problem());
            return new LocalPool(searcher(checked(job)), threads, job.problem()::close);
        } catch (RuntimeException e) {
            job.problem().close();
            throw e;
        }
    }

    /** Anyone who can reach a worker can send it a job. An energy that is computed elsewhere calls its command "run". */
    private static void refuseCommand(EnergyRequest request, Energy energy) {
        if (energy instanceof Concurrent && request.has("run")) {
            throw new InvalidInputException(
                    "A worker runs no command that it is sent. Leave out the parameter `run=COMMAND`,"
                            + " and start the clients beside each worker yourself.");
        }
    }

    /** One set of lengths serves every search, so that all of them agree on which points are near each other. */
    private Job withLengths(Job job) {
        SearchSettings how = job.search();
        double[] lengths = search.lengths(job.problem(), how);
        // These settings are distances or steps in the user's own norm.
        boolean rescale = catalog.integrator(how.method()).service().acceptsRescaling()
                && how.step().isEmpty()
                && how.maxMove().isEmpty()
                && how.dimerLength().isEmpty()
                && job.settings().sameWithin().isEmpty();
        double[] used =
                rescale ? lengths : new double[] {Arrays.stream(lengths).min().orElseThrow()};
        return new Job(job.problem().toBuilder().lengths(used).build(), how, job.settings());
    }

    private Searcher searcher(Job job) {
        return new Searcher(
                job,
                search,
                flows,
                kernels,
                catalog.integrator(job.search().method()).service().adaptive());
    }

    private Job checked(Job job) {
        catalog.integrator(job.search().method());
        job.search().eigenSolver().ifPresent(catalog::eigenSolver);
        if (job.search().tolerance().orElse(1) == 0) {
            throw new InvalidInputException(
                    "A landscape needs a positive `tolerance`, or no search would ever arrive.");
        }
        if (job.problem().energy() instanceof VectorField && job.settings().maxEnergy() < Double.POSITIVE_INFINITY) {
            throw new InvalidInputException("A field has no energy, so `maxEnergy` does not apply.");
        }
        return job;
    }
}
