package io.saddlery.example.client;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import java.util.function.DoubleSupplier;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

@Component
public final class Barrier implements DoubleSupplier {
    private final Catalog catalog;
    private final SaddleSearch search;

    @Activate
    public Barrier(@Reference Catalog catalog, @Reference SaddleSearch search) {
        this.catalog = catalog;
        this.search = search;
    }

    @Override
    public double getAsDouble() {
        return energy(1, -0.8, 0.6) - energy(0, -0.6, 1.4);
    }

    private double energy(int index, double... start) {
        Problem.Builder builder = catalog.problem(EnergyRequest.of("mueller-brown"));
        try (Problem problem = builder.start(start).index(index).build()) {
            SearchResult result = search.find(problem, SearchSettings.DEFAULT);
            if (result.status() != Status.CONVERGED) {
                throw new IllegalStateException(result.message());
            }
            return result.energy();
        }
    }
}
