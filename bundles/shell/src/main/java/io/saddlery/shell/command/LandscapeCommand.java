package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.io.Start;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.options.LandscapeRunOptions;
import io.saddlery.shell.options.OutOptions;
import io.saddlery.shell.options.ProblemOptions;
import io.saddlery.shell.options.SearchOptions;
import io.saddlery.store.ResultFolder;
import io.saddlery.store.StoredProblem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "--index is the highest index wanted. Exit code 0 means that nothing new appeared, 1 that it stopped before.")
final class LandscapeCommand implements Subcommand {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private LandscapeRunOptions running = new LandscapeRunOptions();

    @Mixin
    private OutOptions out = new OutOptions();

    @Option(names = "--max-energy", order = 43, paramLabel = "E", description = "Leave out points above this energy.")
    private @Nullable Double maxEnergy;

    @Option(
            names = "--patience",
            order = 44,
            paramLabel = "N",
            description = "Finish after N trial searches in a row find nothing new.")
    private @Nullable Integer patience;

    @Option(
            names = "--same-within",
            order = 45,
            paramLabel = "DISTANCE",
            description = "Points this close are the same. Default: from the energy's own scale.")
    private @Nullable Double sameWithin;

    @Option(
            names = "--extend",
            order = 82,
            paramLabel = "DIR",
            description = "Add to the landscape in DIR, starting at --from.")
    private @Nullable Path extend;

    @Override
    public int run(Invocation invocation) throws IOException {
        SearchSettings how = search.settings();
        if (search.optimalStep()) {
            throw new InvalidInputException("--step optimal suits one saddle; a landscape takes a number, or no step.");
        }
        // Bad values are refused before a folder is touched.
        running.change(Budget.DEFAULT);
        running.cluster();
        LandscapeSettings settings = settings();
        return extend != null ? extend(invocation, extend, how.threads()) : begin(invocation, how, settings);
    }

    private int begin(Invocation invocation, SearchSettings how, LandscapeSettings settings) throws IOException {
        List<StoredProblem> frames = problem.specs(invocation);
        Landscapes service = invocation.service(Landscapes.class);
        try (Problem first = frames.get(0).open(invocation.service(Catalog.class))) {
            List<Start> more = frames.stream()
                    .skip(1)
                    .map(frame -> new Start(
                            frame.start().orElseThrow(), frame.request().structure()))
                    .toList();
            requireFit(first, more);
            try (ResultFolder folder = out.open();
                    Exploration exploration = folder == null
                            ? service.begin(first, how, settings)
                            : service.begin(first, how, settings, folder.path())) {
                return runFrom(more, invocation, exploration, folder, how.threads());
            }
        }
    }

    private int extend(Invocation invocation, Path stored, int threads) throws IOException {
        if (!problem.hasStart()) {
            throw new InvalidInputException("--extend needs the new start, given with --from.");
        }
        if (problem.given()
                || problem.index().isPresent()
                || out.folder().isPresent()
                || maxEnergy != null
                || sameWithin != null) {
            throw new InvalidInputException("--extend takes the energy, the index and the settings from " + stored
                    + ", and writes there too: give only --from and limits.");
        }
        try (ResultFolder folder = ResultFolder.reopen(stored);
                Exploration exploration = invocation.service(Landscapes.class).reopen(folder.path())) {
            List<Start> starts =
                    problem.starts(invocation, exploration.problem().energy());
            requireFit(exploration.problem(), starts);
            return runFrom(starts, invocation, exploration, folder, threads);
        }
    }

    private int runFrom(
            List<Start> starts,
            Invocation invocation,
            Exploration exploration,
            @Nullable ResultFolder folder,
            int threads)
            throws IOException {
        for (Start start : starts) {
            exploration.addStart(start.position());
        }
        return new LandscapeRun(running).run(invocation, exploration, folder, threads);
    }

    /** All starts of one landscape have the same length, and the same atoms in the same cell. */
    private static void requireFit(Problem first, List<Start> starts) {
        Optional<Structure> atoms = ProblemAtoms.at(first, first.start());
        for (Start start : starts) {
            first.toBuilder().start(start.position()).build();
            if (atoms.isPresent() && start.structure().isPresent()) {
                Structure other = start.structure().get();
                if (!other.species().equals(atoms.get().species())
                        || !Arrays.equals(other.cell(), atoms.get().cell())) {
                    throw new InvalidInputException(
                            "All starts of a landscape need the same atoms, in the same order and cell.");
                }
            }
        }
    }

    private LandscapeSettings settings() {
        LandscapeSettings settings = LandscapeSettings.DEFAULT;
        settings = maxEnergy == null ? settings : settings.withMaxEnergy(maxEnergy);
        settings = patience == null ? settings : settings.withPatience(patience);
        return sameWithin == null ? settings : settings.withSameWithin(sameWithin);
    }
}
