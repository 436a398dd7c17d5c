package io.saddlery.cluster;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.SearchPool;
import io.saddlery.cluster.Message.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Answers the requests that reach one worker. A job's id is that of the client it comes from. */
final class RequestHandler implements AutoCloseable {
    private static final Message DROPPED = new Message(Verb.LOST, "it had dropped the landscape");

    private final Landscapes landscapes;
    private final int threads;
    private final Consumer<String> notices;
    private final Map<String, OpenJob> jobs = new ConcurrentHashMap<>();

    /** @param closed completes when the job is dropped, which wakes the requests that wait on its searches */
    private record OpenJob(
            SearchPool pool,
            CompletableFuture<Boolean> closed,
            AtomicLong searches,
            AtomicInteger waiting,
            AtomicInteger lonelyRounds) {}

    RequestHandler(Landscapes landscapes, int threads, Consumer<String> notices) {
        this.landscapes = landscapes;
        this.threads = threads;
        this.notices = notices;
    }

    Message answer(Message request) {
        try {
            return switch (request.verb()) {
                case OPEN -> open(request.text(), request.items().get(0));
                case SEARCH -> search(request.text(), request.items());
                default -> new Message(Verb.REFUSED, request.verb() + " is not a request.");
            };
        } catch (InvalidInputException e) {
            return refuse(String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError e) {
            return refuse(e.toString());
        }
    }

    private Message refuse(String reason) {
        notices.accept("Refused a landscape. " + reason);
        return new Message(Verb.REFUSED, reason);
    }

    private Message open(String id, byte[] job) {
        drop(id);
        SearchPool pool = landscapes.serve(job, threads);
        jobs.put(
                id,
                new OpenJob(
                        pool, new CompletableFuture<>(), new AtomicLong(), new AtomicInteger(), new AtomicInteger()));
        notices.accept("Took on a landscape.");
        return new Message(Verb.DONE, Integer.toString(pool.threads()));
    }

    private Message search(String id, List<byte[]> searches) {
        OpenJob job = jobs.get(id);
        List<CompletableFuture<byte[]>> outcomes = new ArrayList<>();
        if (job == null) {
            return DROPPED;
        }
        job.waiting().incrementAndGet();
        try {
            for (byte[] search : searches) {
                outcomes.add(job.pool().submit(search));
            }
            CompletableFuture<Void> all = CompletableFuture.allOf(outcomes.toArray(CompletableFuture<?>[]::new));
            CompletableFuture.anyOf(all, job.closed()).get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return DROPPED;
        } catch (ExecutionException | RuntimeException e) {
            if (!job.closed().isDone()) {
                Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
                String reason = Objects.requireNonNullElse(cause.getMessage(), cause.toString());
                return cause instanceof InvalidInputException ? new Message(Verb.MISUSE, reason) : refuse(reason);
            }
        } finally {
            job.lonelyRounds().set(0);
            job.waiting().decrementAndGet();
        }
        if (job.closed().isDone()) {
            return DROPPED;
        }
        job.searches().addAndGet(outcomes.size());
        return new Message(
                Verb.DONE, "", outcomes.stream().map(CompletableFuture::join).toList());
    }

    /**
     * Drops each job that for three calls in a row has been idle with its client absent. A member hears that a client has
     * gone only if the two were connected, and requests can also arrive through another member.
     */
    void dropAbandoned(Set<String> connected) {
        jobs.forEach((id, job) -> {
            if (connected.contains(id) || job.waiting().get() > 0) {
                job.lonelyRounds().set(0);
            } else if (job.lonelyRounds().incrementAndGet() >= 3) {
                drop(id);
            }
        });
    }

    void drop(String id) {
        OpenJob job = jobs.remove(id);
        if (job != null) {
            job.closed().complete(true);
            job.pool().close();
            notices.accept("Left a landscape after " + job.searches() + " searches.");
        }
    }

    @Override
    public void close() {
        List.copyOf(jobs.keySet()).forEach(this::drop);
    }
}
