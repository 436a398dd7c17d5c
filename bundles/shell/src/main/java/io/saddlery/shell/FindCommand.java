package io.saddlery.shell;

import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command
final class FindCommand implements Subcommand {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Override
    public int run(Invocation invocation) throws IOException {
        SearchSettings settings = search.settings();
        int exitCode = DONE;
        for (ProblemSpec spec : problem.specs(invocation)) {
            try (Problem open = spec.open(invocation.service(Catalog.class))) {
                SearchResult result =
                        invocation.service(SaddleSearch.class).find(open, settings, invocation.observer(""));
                invocation.result(SearchOutput.json(open, settings, result), () -> SearchOutput.text(open, result));
                if (!result.message().isEmpty()) {
                    invocation.warn(result.message());
                }
                exitCode = result.status() == Status.CONVERGED ? exitCode : NOT_REACHED;
            }
        }
        return exitCode;
    }
}
