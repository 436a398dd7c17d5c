package io.saddlery.analysis;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.RateAnalysis;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchSettings;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link RateAnalysis} service. */
@Component
public final class RateAnalyser implements RateAnalysis {
    private final SaddleSearch search;
    private final Catalog catalog;

    /** The catalog must offer the methods auto and euler, and the eigen-solvers exact and lobpcg. */
    @Activate
    public RateAnalyser(@Reference SaddleSearch search, @Reference Catalog catalog) {
        this.search = search;
        this.catalog = catalog;
    }

    @Override
    public RateResult measure(Problem problem, SearchSettings settings, RateOptions options, SearchObserver observer) {
        return new Measurement(new Study(search, catalog, problem, settings, observer), options).result();
    }

    @Override
    public Theory theory(RateConstants constants, int index, double sine, OptionalDouble step) {
        if (index < 0 || !(sine >= 0 && sine <= 1) || !(step.orElse(1) > 0)) {
            throw new InvalidInputException(
                    "The theorems need an index of at least 0, an alpha from 0 to 1, and a positive step.");
        }
        return new Theorems(constants, index).theory(sine, step);
    }

    @Override
    public RateResult.Saddle saddle(Problem problem, SearchSettings settings) {
        Study study = new Study(search, catalog, problem, settings, progress -> {});
        double[] saddle = new SaddleLocator(study)
                .fromStart()
                .orElseThrow(() -> new InvalidInputException(
                        "The optimal step comes from the saddle's spectrum, but no saddle of index " + problem.index()
                                + " was found from this start."));
        Target target = Target.at(study, new Probe(study), saddle);
        if (target.obstacle().isPresent()) {
            throw new InvalidInputException(
                    "There is no optimal step. " + target.obstacle().get());
        }
        return target.saddle();
    }

    @Override
    public PaperResult paper(SearchSettings settings, SearchObserver observer) {
        return new PaperExperiments(this, search, catalog, settings, observer).run();
    }
}
