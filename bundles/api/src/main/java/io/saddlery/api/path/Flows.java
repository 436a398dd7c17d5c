package io.saddlery.api.path;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import org.osgi.annotation.versioning.ProviderType;

/** Follows the dynamics down from a saddle; stateless and thread-safe. Descents, connections and landscapes use it. */
@ProviderType
public interface Flows {
    /**
     * Leaves the stationary point at the problem's start, follows x' = -(I - 2VV')g until it comes to rest, and verifies
     * the point there. V starts as the problem's directions, so with index 0 this is the gradient flow. That of
     * a costly energy is followed on a model, which learns from one call at each step.
     */
    FlowResult follow(Problem problem, SearchSettings settings, Departure departure, FlowObserver observer);
}
