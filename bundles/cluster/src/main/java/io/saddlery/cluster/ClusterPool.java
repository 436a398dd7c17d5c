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
import java.util.concurrent.ExecutionException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Hands searches to the members through Hazelcast's executor. A search may be repeated anywhere with the same outcome,
 * so whatever a worker fails to answer goes back in the queue, up to a limit.
 */
final class ClusterPool implements SearchPool {
    private static final Duration CONNECT_PATIENCE = Duration.ofSeconds(10);
    private static final Duration WORKER_PATIENCE = Duration.ofSeconds(60);
    private static final long TICK_MILLIS = 100;

    /** A search that is lost this often is probably what ends the workers. */
    private static final int MOST_TRIES = 10;

    private final HazelcastInstance client;
    private final IExecutorService executor;
    private final String id;
    private final byte[] job;
    private final Consumer<String> notices;
    private final Repeater clock;
    private final Map<UUID, RemoteWorker> workers = new LinkedHashMap<>();
    private final Deque<Search> queue = new ArrayDeque<>();
    private long lastUsable = System.nanoTime();
    private String lastCause = "";
    private boolean anyAccepted;
    private boolean closed;

    record Search(byte[] task, CompletableFuture<byte[]> outcome, int tries) {}

    private ClusterPool(HazelcastInstance client, byte[] job, Consumer<String> notices) {
        this.client = client;
        this.job = job;
        this.notices = notices;
        clock = new Repeater("Following the cluster's workers", notices);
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
        return workers.values().stream().noneMatch(worker -> worker.state == RemoteWorker.State.OPENING);
    }

    private synchronized void begin(List<String> listed) {
        for (String address : listed) {
            if (workers.values().stream().noneMatch(worker -> worker.address.equals(address))) {
                notices.accept("No worker of this cluster is at " + address
                        + " yet. To be used, it must list one of the others with `members`.");
            }
        }
        clock.start(this::tick, Duration.ofMillis(TICK_MILLIS));
    }

    @Override
    public synchronized int threads() {
        return workers.values().stream()
                .mapToInt(worker -> worker.state == RemoteWorker.State.READY ? worker.threads : 0)
                .sum();
    }

    @Override
    public synchronized CompletableFuture<byte[]> submit(byte[] search) {
        Search waiting = new Search(search, new CompletableFuture<>(), 0);
        queue.add(waiting);
        dispatch();
        return waiting.outcome();
    }

    private synchronized void tick() {
        if (closed) {
            return;
        }
        try {
            followMembers();
        } finally {
            giveUpIfNobodyIsLeft();
        }
    }

    /** Forgets the workers that have left, and offers the job to newcomers. */
    private void followMembers() {
        Set<UUID> present = new HashSet<>();
        for (Member member : client.getCluster().getMembers()) {
            present.add(member.getUuid());
            workers.computeIfAbsent(member.getUuid(), uuid -> new RemoteWorker(member));
        }
        for (RemoteWorker worker : List.copyOf(workers.values())) {
            if (!present.contains(worker.member.getUuid())) {
                lose(worker, "it has left the cluster");
                workers.remove(worker.member.getUuid());
            } else if (worker.awaitsOffer()) {
                worker.state = RemoteWorker.State.OPENING;
                send(worker, new Message(Verb.OPEN, id, List.of(job)), reply -> opened(worker, reply));
            }
        }
        dispatch();
    }

    private void giveUpIfNobodyIsLeft() {
        if (workers.values().stream().anyMatch(worker -> worker.state == RemoteWorker.State.READY)) {
            lastUsable = System.nanoTime();
        } else if (!workers.isEmpty()
                && workers.values().stream().allMatch(worker -> worker.state == RemoteWorker.State.REFUSED)) {
            String message = "No worker of the cluster can serve this landscape." + lastCause;
            failAll(anyAccepted ? new IllegalStateException(message) : new InvalidInputException(message));
        } else if (System.nanoTime() - lastUsable > WORKER_PATIENCE.toNanos()) {
            failAll(new IllegalStateException(
                    "The cluster has had no usable worker for " + WORKER_PATIENCE.toSeconds() + " s." + lastCause));
        }
    }

    private void opened(RemoteWorker worker, Message reply) {
        if (reply.verb() != Verb.DONE) {
            setAside(worker, reply);
        } else if (worker.state == RemoteWorker.State.OPENING) {
            worker.threads = Integer.parseInt(reply.text());
            worker.state = RemoteWorker.State.READY;
            anyAccepted = true;
            notices.accept("Using the worker " + worker.address + " with " + worker.threads
                    + (worker.threads == 1 ? " thread." : " threads."));
        }
    }

    /** Gives each worker with room one request in turn. */
    private void dispatch() {
        for (boolean sent = true; sent && !closed; ) {
            sent = false;
            for (RemoteWorker worker : workers.values()) {
                if (!queue.isEmpty() && worker.hasRoom()) {
                    sendBatch(worker);
                    sent = true;
                }
            }
        }
    }

    private void sendBatch(RemoteWorker worker) {
        List<Search> batch = new ArrayList<>();
        while (batch.size() < worker.batchSize() && !queue.isEmpty()) {
            batch.add(queue.remove());
        }
        worker.batches.add(batch);
        long sent = System.nanoTime();
        send(
                worker,
                new Message(Verb.SEARCH, id, batch.stream().map(Search::task).toList()),
                reply -> {
                    if (!worker.batches.contains(batch)) {
                        return;
                    }
                    if (reply.verb() == Verb.DONE && reply.items().size() == batch.size()) {
                        worker.batches.remove(batch);
                        worker.answered(batch.size(), System.nanoTime() - sent);
                        for (int i = 0; i < batch.size(); i++) {
                            batch.get(i).outcome().complete(reply.items().get(i));
                        }
                    } else if (reply.verb() == Verb.MISUSE) {
                        worker.batches.remove(batch);
                        batch.forEach(search ->
                                search.outcome().completeExceptionally(new InvalidInputException(reply.text())));
                    } else {
                        setAside(worker, reply);
                    }
                });
    }

    private void setAside(RemoteWorker worker, Message reply) {
        if (reply.verb() == Verb.LOST) {
            lose(worker, reply.text());
        } else {
            refuse(worker, reply.text());
        }
    }

    private void refuse(RemoteWorker worker, String reason) {
        takeBack(worker, reason);
        worker.state = RemoteWorker.State.REFUSED;
        notices.accept("Not using the worker " + worker.address + ". " + reason);
    }

    private void lose(RemoteWorker worker, String cause) {
        boolean inUse = worker.state == RemoteWorker.State.READY;
        if (!worker.retryLater()) {
            refuse(worker, "It has failed to answer time after time (" + cause + ").");
            return;
        }
        takeBack(worker, "A worker was lost (" + cause + ").");
        if (inUse) {
            notices.accept("Lost the worker " + worker.address + " (" + cause + "); its searches will be made again.");
        }
    }

    private void takeBack(RemoteWorker worker, String reason) {
        lastCause = " The last failure: " + reason;
        worker.batches.stream().flatMap(List::stream).forEach(search -> {
            if (search.tries() + 1 < MOST_TRIES) {
                queue.addFirst(new Search(search.task(), search.outcome(), search.tries() + 1));
            } else {
                search.outcome()
                        .completeExceptionally(new IllegalStateException(
                                "One search was sent " + MOST_TRIES + " times and never came back." + lastCause));
            }
        });
        worker.batches.clear();
    }

    private void failAll(RuntimeException reason) {
        while (!queue.isEmpty()) {
            queue.remove().outcome().completeExceptionally(reason);
        }
    }

    /** The handler runs under this pool's lock. A request that does not arrive or return is answered as lost. */
    private void send(RemoteWorker worker, Message request, Consumer<Message> handler) {
        try {
            executor.submitToMember(request, worker.member, new ExecutionCallback<Message>() {
                @Override
                public void onResponse(Message reply) {
                    receive(handler, reply);
                }

                @Override
                public void onFailure(Throwable cause) {
                    receive(handler, lost(cause));
                }
            });
        } catch (RuntimeException offline) {
            handler.accept(lost(offline));
        }
    }

    private static Message lost(Throwable failure) {
        Throwable cause =
                failure instanceof ExecutionException && failure.getCause() != null ? failure.getCause() : failure;
        return new Message(Verb.LOST, cause.toString().lines().findFirst().orElse(""));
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
        clock.close();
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
