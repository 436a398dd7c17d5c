package io.saddlery.api.landscape;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.io.Closeable;
import java.io.IOException;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A landscape under construction, for one thread at a time. Its graph and ids depend on the problem, the settings and
 * the seed, but not on threads, pools or interruptions.
 */
@ProviderType
public interface Exploration extends Closeable {
    /** The problem. The exploration closes it only if it came from {@link Landscapes#reopen}. */
    Problem problem();

    /** How each search is made. */
    SearchSettings searchSettings();

    /** What is looked for. */
    LandscapeSettings settings();

    /** The limits in force; {@link Budget#DEFAULT} at first. */
    Budget budget();

    /** Sets the limits. They are stored with the exploration. */
    void limit(Budget budget) throws IOException;

    /** Adds a start, from which the next run explores too. */
    void addStart(double[] position) throws IOException;

    /** Runs on threads of this machine until nothing new appears or the budget is spent. An interrupt cancels it. */
    Landscape run(int threads, LandscapeObserver observer);

    /** Runs as {@link #run(int, LandscapeObserver)} does, on the pool that {@code pools} opens for the job. */
    Landscape run(Function<byte[], SearchPool> pools, LandscapeObserver observer);
}
