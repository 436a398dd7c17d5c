package io.saddlery.api.report;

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
}
