package io.saddlery.cluster;

import io.saddlery.api.cluster.Cluster;
import io.saddlery.api.cluster.ClusterSettings;
import io.saddlery.api.cluster.Worker;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.api.search.SearchSettings;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LoggerFactory;

/** The cluster service. It starts at once, so that it has Hazelcast's log from the first line. */
@Component(immediate = true)
public final class HazelcastCluster implements Cluster {
    private final Landscapes landscapes;
    private final LogBridge log;

    /** Creates the service. */
    @Activate
    public HazelcastCluster(@Reference Landscapes landscapes, @Reference LoggerFactory logs) {
        this.landscapes = landscapes;
        log = new LogBridge(logs.getLogger(HazelcastCluster.class));
    }

    @Override
    public SearchPool connect(ClusterSettings settings, byte[] job, Consumer<String> notices) {
        return ClusterPool.connect(settings, job, notices);
    }

    @Override
    public Worker join(ClusterSettings settings, int threads, Consumer<String> notices) {
        return new MemberWorker(
                landscapes,
                settings,
                SearchSettings.DEFAULT.withThreads(threads).threads(),
                notices);
    }

    @Deactivate
    void deactivate() {
        log.close();
    }
}
