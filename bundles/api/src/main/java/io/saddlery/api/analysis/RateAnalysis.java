package io.saddlery.api.analysis;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import org.osgi.annotation.versioning.ProviderType;

/** The rate-bound service; stateless and thread-safe. A vector field is refused with {@link InvalidInputException}. */
@ProviderType
public interface RateAnalysis {
    /**
     * Finds the saddle and returns the settings with the step 2 / (L + mu) of its spectrum. Unless the settings have an
     * eigen-step, they also get one that is stable there.
     *
     * @throws InvalidInputException if no saddle is found, or it is degenerate
     */
    SearchSettings withOptimalStep(Problem problem, SearchSettings settings);
}
