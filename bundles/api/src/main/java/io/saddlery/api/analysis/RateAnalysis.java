package io.saddlery.api.analysis;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchSettings;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/** The rate-bound service; stateless and thread-safe. A vector field is refused with {@link InvalidInputException}. */
@ProviderType
public interface RateAnalysis {
    /**
     * Runs Algorithm 1, whatever method the settings name, and measures it against the theorems. The observer sees every
     * search that this takes, and may cancel them.
     *
     * @throws CancellationException if the observer or an interrupt cancels it
     */
    RateResult measure(Problem problem, SearchSettings settings, RateOptions options, SearchObserver observer);

    /**
     * What the theorems say of given constants, with no energy.
     *
     * @param index the saddle's index; section 4 covers index 1 only
     * @param sine the sine of the largest angle between the directions and the true eigenvectors
     * @param step beta; if empty, the step that the theorems prescribe
     */
    Theory theory(RateConstants constants, int index, double sine, OptionalDouble step);

    /**
     * Finds the saddle that the problem leads to, and the ends of its spectrum.
     *
     * @throws InvalidInputException if none is found, or it is degenerate
     */
    RateResult.Saddle saddle(Problem problem, SearchSettings settings);

    /** The settings with the {@linkplain RateResult.Saddle#bestStep best step} for the problem's {@link #saddle}. */
    default SearchSettings withOptimalStep(Problem problem, SearchSettings settings) {
        RateResult.Saddle saddle = saddle(problem, settings);
        return saddle.settingsWith(saddle.bestStep(), settings);
    }

    /**
     * Reruns the paper's three examples. Of the settings it takes the seed and the number of threads, and it calls the
     * observer from all of them.
     *
     * @throws CancellationException if the observer or an interrupt cancels it
     */
    PaperResult paper(SearchSettings settings, SearchObserver observer);
}
