package io.saddlery.api.cluster;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.SearchPool;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The cluster service. It neither authenticates nor encrypts, so it belongs on loopback or on a network whose every
 * user is trusted. Notices are sentences for the user, and may come from any thread.
 */
@ProviderType
public interface Cluster {
    /**
     * Connects to the listed workers, as the pool for {@link Exploration#run(Function, LandscapeObserver)}.
     *
     * @throws InvalidInputException if no worker answers
     */
    SearchPool connect(ClusterSettings settings, byte[] job, Consumer<String> notices);

    /**
     * Starts a worker in this process, which joins the listed ones and takes searches until it is closed.
     *
     * @throws InvalidInputException if it cannot listen where the settings say
     */
    Worker join(ClusterSettings settings, int threads, Consumer<String> notices);
}
