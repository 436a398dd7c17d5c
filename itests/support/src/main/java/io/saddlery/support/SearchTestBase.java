package io.saddlery.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import java.util.function.Function;
import org.junit.jupiter.api.TestInstance;

/** Short cuts for tests that search, on whichever plug-ins their bundle can put in a catalog. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class SearchTestBase {
    protected final Catalog catalog;
    protected final SaddleSearch search;

    protected SearchTestBase(Catalog catalog, Function<Catalog, SaddleSearch> engine) {
        this.catalog = catalog;
        search = engine.apply(catalog);
    }

    protected final Problem.Builder builtIn(String name, String... parameters) {
        return catalog.problem(with(EnergyRequest.of(name), parameters));
    }

    protected final Problem.Builder atoms(String name, Structure structure, String... parameters) {
        return catalog.problem(with(EnergyRequest.of(name).withStructure(structure), parameters));
    }

    private static EnergyRequest with(EnergyRequest request, String... parameters) {
        EnergyRequest result = request;
        for (int i = 0; i < parameters.length; i += 2) {
            result = result.with(parameters[i], parameters[i + 1]);
        }
        return result;
    }

    protected final SearchResult find(Problem.Builder problem, SearchSettings settings) {
        return search.find(problem.build(), settings);
    }

    protected final SearchResult converged(Problem.Builder problem, SearchSettings settings) {
        SearchResult result = find(problem, settings);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
        return result;
    }

    protected final Spectrum spectrum(Problem.Builder problem, SearchSettings settings) {
        return search.inspect(problem.index(0).build(), settings).spectrum();
    }

    /** A formula, or a field if it has several parts. */
    protected final Problem formula(String text, int index, double... start) {
        EnergyRequest request =
                EnergyRequest.of(text.contains(";") ? "field" : "formula").with("text", text);
        return catalog.problem(request.withDimension(start.length))
                .start(start)
                .index(index)
                .build();
    }
}
