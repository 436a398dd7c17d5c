package io.saddlery.api.path;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches one flow, and may stop it at a point that is known already. */
@ConsumerType
@FunctionalInterface
public interface FlowObserver {
    /**
     * Called with each point of the path in the user's coordinates; the array is the observer's to keep.
     *
     * @param toGo about how far the path would still go at its present rate of slowing; infinite if it is not slowing
     * @return whether to stop here
     */
    boolean stopsAt(double[] position, double energy, double toGo);
}
