package io.saddlery.api.report;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Makes reports. Each method returns the text of its files by name, for the caller to store as UTF-8. Among them is
 * {@code report.html}, which needs none of the others and no network.
 */
@ProviderType
public interface Reports {
    /** The page, {@code trace.csv} and the SVG figures of one search. For two unknowns it evaluates the energy. */
    Map<String, String> search(RunDescription run, Problem problem, SearchResult result, Trace trace);

    /** The same with the frequencies at the last point. */
    default Map<String, String> search(
            RunDescription run, Problem problem, SearchResult result, Trace trace, Frequencies frequencies) {
        return search(run, problem, result, trace);
    }

    /** The same for a rate analysis, with the bound drawn in. */
    Map<String, String> rate(RunDescription run, Problem problem, RateResult result);

    /** The page and the figure for constants without an energy. */
    Map<String, String> theory(RunDescription run, Theory theory);

    /** The page, {@code trace.csv} and the paper's three figures. */
    Map<String, String> paper(RunDescription run, PaperResult result);

    /**
     * The page of a descent or a connection, with a slider along its path, and its energy profile as a figure and CSV. For
     * two unknowns it evaluates the energy.
     */
    default Map<String, String> path(RunDescription run, Problem problem, PathResult result) {
        return Map.of();
    }

    /** The interactive page of a landscape. For two unknowns it evaluates the energy. */
    Map<String, String> landscape(RunDescription run, Problem problem, Landscape landscape);
}
