package io.saddlery.report;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.report.Reports;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** The {@link Reports} service. */
@Component
public final class ReportMaker implements Reports {
    @Override
    public Map<String, String> search(RunDescription run, Problem problem, SearchResult result, Trace trace) {
        return SearchReport.of(run, problem, result, trace, Optional.empty());
    }

    @Override
    public Map<String, String> search(
            RunDescription run, Problem problem, SearchResult result, Trace trace, Frequencies frequencies) {
        return SearchReport.of(run, problem, result, trace, Optional.of(frequencies));
    }

    @Override
    public Map<String, String> rate(RunDescription run, Problem problem, RateResult result) {
        return RateReport.of(run, problem, result);
    }

    @Override
    public Map<String, String> theory(RunDescription run, Theory theory) {
        return RateReport.of(run, theory);
    }

    @Override
    public Map<String, String> paper(RunDescription run, PaperResult result) {
        return PaperReport.of(run, result);
    }

    @Override
    public Map<String, String> path(RunDescription run, Problem problem, PathResult result) {
        return PathReport.of(run, problem, result);
    }

    @Override
    public Map<String, String> landscape(RunDescription run, Problem problem, Landscape landscape) {
        return LandscapeReport.of(run, problem, landscape);
    }
}
