package io.saddlery.cluster;

import com.hazelcast.client.HazelcastClient;
import com.hazelcast.client.HazelcastClientOfflineException;
import com.hazelcast.cluster.Member;
import com.hazelcast.core.ExecutionCallback;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.IExecutorService;
import io.saddlery.api.InvalidInputException;
import io.saddlery.api.cluster.ClusterSettings;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.cluster.Message.Verb;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Hands searches to the members through Hazelcast's executor. A search may be repeated anywhere with the same outcome,
 * so whatever a worker fails to answer simply goes back in the queue.
 */
final class ClusterPool implements SearchPool {
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);
    private static final Duration WORKER_PATIENCE = Duration.ofSeconds(60);
    private static final long TICK_MILLIS = 100;

    private final HazelcastInstance client;
    private final IExecutorService executor;
    private final String id;
    private final byte[] job;
    private final Consumer<String> notices;
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "saddlery-cluster");
        thread.setDaemon(true);
        return thread;
    });
    private final Map<UUID, Link> links = new LinkedHashMap<>();
    private final Deque<Search> queue = new ArrayDeque<>();
    private long lastUsable = System.nanoTime();
    private boolean anyAccepted;
    private boolean closed;

    record Search(byte[] task, CompletableFuture<byte[]> outcome) {}

    private ClusterPool(HazelcastInstance client, byte[] job, Consumer<String> notices) {
        this.client = client;
        this.job = job;
        this.notices = notices;
        executor = client.getExecutorService(Configs.EXECUTOR);
        id = client.getLocalEndpoint().getUuid().toString();
    }

    static ClusterPool connect(ClusterSettings settings, byte[] job, Consumer<String> notices) {
        List<String> listed = Configs.members(settings);
        if (listed.isEmpty()) {
            throw new InvalidInputException("List at least one worker with `members` HOST:PORT.");
        }
        HazelcastInstance client = HazelcastClient.newHazelcastClient(Configs.coordinator(settings));
        try {
            if (!await(() -> isConnected(client))) {
                throw new InvalidInputException("No worker of the cluster '" + settings.name() + "' answers at "
                        + String.join(", ", listed) + "; start a worker there first.");
            }
            ClusterPool pool = new ClusterPool(client, job, notices);
            pool.tick();
            // So that even a short run names the workers that it cannot use.
            await(pool::allHaveAnswered);
            pool.begin(listed);
            return pool;
        } catch (RuntimeException e) {
            shutDown(client);
            throw e;
        }
    }

    private static boolean isConnected(HazelcastInstance client) {
        try {
            client.getExecutorService(Configs.EXECUTOR);
            return true;
        } catch (HazelcastClientOfflineException notYet) {
            return false;
        }
    }

    private static boolean await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + CONNECT_PATIENCE.toNanos();
        try {
            while (!condition.getAsBoolean()) {
                if (System.nanoTime() - deadline > 0) {
                    return false;
                }
                Thread.sleep(TICK_MILLIS / 5);
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Connecting was interrupted.");
        }
    }

    private synchronized boolean allHaveAnswered() {
        return links.values().stream().noneMatch(link -> link.state == Link.State.OPENING);
    }

    private synchronized void begin(List<String> listed) {
        for (String address : listed) {
            if (links.values().stream().noneMatch(link -> link.address.equals(address))) {
                notices.accept("No worker of this cluster is at " + address
                        + " yet. To be used, it must list one of the others with `members`.");
            }
        }
        var unused = clock.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized int threads() {
        return links.values().stream()
                .mapToInt(link -> link.state == Link.State.READY ? link.threads : 0)
                .sum();
    }

    @Override
    public synchronized CompletableFuture<byte[]> submit(byte[] search) {
        Search waiting = new Search(search, new CompletableFuture<>());
        queue.add(waiting);
        dispatch();
        return waiting.outcome();
    }

    /** Follows the membership, offers the job to newcomers, and gives up when there is nobody to wait for. */
    private synchronized void tick() {
        if (closed) {
            return;
        }
        Set<UUID> present = new HashSet<>();
        for (Member member : client.getCluster().getMembers()) {
            present.add(member.getUuid());
            links.computeIfAbsent(member.getUuid(), uuid -> new Link(member));
        }
        for (Link link : List.copyOf(links.values())) {
            if (!present.contains(link.member.getUuid())) {
                lose(link);
                links.remove(link.member.getUuid());
            } else if (link.awaitsOffer()) {
                link.state = Link.State.OPENING;
                send(link, new Message(Verb.OPEN, id, List.of(job)), reply -> opened(link, reply));
            }
        }
        dispatch();
        if (links.values().stream().anyMatch(link -> link.state == Link.State.READY)) {
            lastUsable = System.nanoTime();
        } else if (!links.isEmpty() && links.values().stream().allMatch(link -> link.state == Link.State.REFUSED)) {
            String message = "No worker of the cluster can serve this landscape.";
            failAll(anyAccepted ? new IllegalStateException(message) : new InvalidInputException(message));
        } else if (System.nanoTime() - lastUsable > WORKER_PATIENCE.toNanos()) {
            failAll(new IllegalStateException(
                    "The cluster has had no usable worker for " + WORKER_PATIENCE.toSeconds() + " s."));
        }
    }

    private void opened(Link link, Message reply) {
        if (reply.verb() != Verb.DONE) {
            setAside(link, reply);
        } else if (link.state == Link.State.OPENING) {
            link.threads = Integer.parseInt(reply.text());
            link.state = Link.State.READY;
            anyAccepted = true;
            notices.accept("Using the worker " + link.address + " with " + link.threads
                    + (link.threads == 1 ? " thread." : " threads."));
        }
    }

    /** Gives each worker with room one request in turn. */
    private void dispatch() {
        for (boolean sent = true; sent && !closed; ) {
            sent = false;
            for (Link link : links.values()) {
                if (!queue.isEmpty() && link.hasRoom()) {
                    sendBatch(link);
                    sent = true;
                }
            }
        }
    }

    private void sendBatch(Link link) {
        List<Search> batch = new ArrayList<>();
        while (batch.size() < link.batchSize() && !queue.isEmpty()) {
            batch.add(queue.remove());
        }
        link.batches.add(batch);
        long sent = System.nanoTime();
        send(link, new Message(Verb.SEARCH, id, batch.stream().map(Search::task).toList()), reply -> {
            if (!link.batches.contains(batch)) {
                return;
            }
            if (reply.verb() == Verb.DONE && reply.items().size() == batch.size()) {
                link.batches.remove(batch);
                link.answered(batch.size(), System.nanoTime() - sent);
                for (int i = 0; i < batch.size(); i++) {
                    batch.get(i).outcome().complete(reply.items().get(i));
                }
            } else if (reply.verb() == Verb.MISUSE) {
                link.batches.remove(batch);
                batch.forEach(
                        search -> search.outcome().completeExceptionally(new InvalidInputException(reply.text())));
            } else {
                setAside(link, reply);
            }
        });
    }

    private void setAside(Link link, Message reply) {
        if (reply.verb() == Verb.LOST) {
            lose(link);
            return;
        }
        takeBack(link);
        link.state = Link.State.REFUSED;
        notices.accept("Not using the worker " + link.address + ". " + reply.text());
    }

    private void lose(Link link) {
        if (link.state == Link.State.READY) {
            notices.accept("Lost the worker " + link.address + "; its searches will be made again.");
        }
        takeBack(link);
        link.retryLater();
    }

    private void takeBack(Link link) {
        link.batches.forEach(batch -> batch.forEach(queue::addFirst));
        link.batches.clear();
    }

    private void failAll(RuntimeException reason) {
        while (!queue.isEmpty()) {
            queue.remove().outcome().completeExceptionally(reason);
        }
    }

    /** The handler runs under this pool's lock. A request that does not arrive or return is answered as lost. */
    private void send(Link link, Message request, Consumer<Message> handler) {
        try {
            executor.submitToMember(request, link.member, new ExecutionCallback<Message>() {
                @Override
                public void onResponse(Message reply) {
                    receive(handler, reply);
                }

                @Override
                public void onFailure(Throwable cause) {
                    receive(handler, new Message(Verb.LOST, ""));
                }
            });
        } catch (RuntimeException offline) {
            handler.accept(new Message(Verb.LOST, ""));
        }
    }

    private synchronized void receive(Consumer<Message> handler, Message reply) {
        if (!closed) {
            handler.accept(reply);
            dispatch();
        }
    }

    /** The workers drop the job when they see this client go. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        clock.shutdownNow();
        shutDown(client);
    }

    private static void shutDown(HazelcastInstance client) {
        boolean interrupted = Thread.interrupted();
        client.shutdown();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
