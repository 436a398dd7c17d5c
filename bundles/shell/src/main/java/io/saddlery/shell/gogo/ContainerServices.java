package io.saddlery.shell.gogo;

import io.saddlery.shell.Services;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/** The service registry as one command sees it. Closing it lets go of all that the command used. */
final class ContainerServices implements Services, AutoCloseable {
    private final BundleContext context;
    private final List<ServiceTracker<?, ?>> trackers = new CopyOnWriteArrayList<>();

    ContainerServices(BundleContext context) {
        this.context = context;
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        // Unlike a plain look-up, a tracker announces its interest, which lets the launcher start a provider.
        ServiceTracker<T, T> tracker = new ServiceTracker<>(context, type, null);
        trackers.add(tracker);
        tracker.open();
        return Optional.ofNullable(tracker.getService());
    }

    @Override
    public void close() {
        for (ServiceTracker<?, ?> tracker : trackers) {
            tracker.close();
        }
    }
}
