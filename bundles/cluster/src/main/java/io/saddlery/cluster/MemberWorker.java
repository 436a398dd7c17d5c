package io.saddlery.cluster;

import com.hazelcast.client.Client;
import com.hazelcast.client.ClientListener;
import com.hazelcast.cluster.MembershipEvent;
import com.hazelcast.cluster.MembershipListener;
import com.hazelcast.config.Config;
import com.hazelcast.config.ListenerConfig;
import com.hazelcast.core.Hazelcast;
import com.hazelcast.core.HazelcastException;
import com.hazelcast.core.HazelcastInstance;
import io.saddlery.api.InvalidInputException;
import io.saddlery.api.cluster.ClusterSettings;
import io.saddlery.api.cluster.Worker;
import io.saddlery.api.landscape.Landscapes;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A member of the cluster that makes the searches it is sent. */
final class MemberWorker implements Worker {
    private final RequestHandler handler;
    private final HazelcastInstance member;
    private final String address;
    private final Repeater sweeper;

    MemberWorker(Landscapes landscapes, ClusterSettings settings, int threads, Consumer<String> notices) {
        handler = new RequestHandler(landscapes, threads, notices);
        Config config = Configs.worker(settings, threads, handler::answer);
        config.addListenerConfig(new ListenerConfig(new Events(handler, notices)));
        try {
            member = Hazelcast.newHazelcastInstance(config);
        } catch (HazelcastException | IllegalStateException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            throw new InvalidInputException(
                    "No worker can start on " + settings.bind() + " port " + settings.port() + " (" + cause.getMessage()
                            + "): check `port`, `bind` and `name`.",
                    e);
        }
        address = Configs.show(member.getCluster().getLocalMember().getSocketAddress());
        if (member.getCluster().getMembers().size() == 1 && !Set.of(address).containsAll(Configs.members(settings))) {
            notices.accept("No other listed worker has answered yet; this one keeps looking for them.");
        }
        sweeper = new Repeater("Looking for abandoned landscapes", notices);
        sweeper.start(this::sweep, Duration.ofSeconds(2));
    }

    private void sweep() {
        handler.dropAbandoned(member.getClientService().getConnectedClients().stream()
                .map(client -> client.getUuid().toString())
                .collect(Collectors.toSet()));
    }

    @Override
    public String address() {
        return address;
    }

    @Override
    public boolean running() {
        return member.getLifecycleService().isRunning();
    }

    /** There is no data to hand over, so the member just goes. */
    @Override
    public void close() {
        sweeper.close();
        member.getLifecycleService().terminate();
        handler.close();
    }

    private record Events(RequestHandler handler, Consumer<String> notices)
            implements ClientListener, MembershipListener {
        @Override
        public void clientConnected(Client client) {}

        @Override
        public void clientDisconnected(Client client) {
            handler.drop(client.getUuid().toString());
        }

        @Override
        public void memberAdded(MembershipEvent event) {
            if (!event.getMember().localMember()) {
                notices.accept(
                        "The worker " + Configs.show(event.getMember().getSocketAddress()) + " is in the cluster.");
            }
        }

        @Override
        public void memberRemoved(MembershipEvent event) {
            notices.accept("The worker " + Configs.show(event.getMember().getSocketAddress()) + " has left.");
        }
    }
}
