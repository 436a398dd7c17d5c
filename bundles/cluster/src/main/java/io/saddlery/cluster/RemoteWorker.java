package io.saddlery.cluster;

import com.hazelcast.cluster.Member;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What the coordinator knows of one worker. */
final class RemoteWorker {
    /** A request holds about this much work: enough to hide the round trip, little enough to lose. */
    private static final long BATCH_NANOS = 25_000_000;

    private static final int LARGEST_BATCH = 32;
    private static final long RETRY_NANOS = 1_000_000_000;

    /** A worker is given up when this many requests for searches in a row have gone unanswered. */
    private static final int MOST_LOSSES = 5;

    /** Offers are a second apart, so this many outlast a short break in the network. */
    private static final int MOST_OFFERS = 60;

    enum State {
        /** To be offered the job. */
        NEW,
        OPENING,
        READY,
        REFUSED
    }

    final Member member;
    final String address;
    State state = State.NEW;
    int threads;
    /** The requests for searches that it has not answered yet. */
    final Set<List<ClusterPool.Search>> batches = Collections.newSetFromMap(new IdentityHashMap<>());

    private int batchSize = 1;
    private int losses;
    private int offers;
    private long notBefore = System.nanoTime();

    RemoteWorker(Member member) {
        this.member = member;
        address = Configs.show(member.getSocketAddress());
    }

    boolean awaitsOffer() {
        return state == State.NEW && System.nanoTime() - notBefore >= 0;
    }

    /** Notes a request that got no answer, and returns whether the worker is worth another offer. */
    boolean retryLater() {
        losses += state == State.READY ? 1 : 0;
        offers = state == State.READY ? 0 : offers + 1;
        state = State.NEW;
        notBefore = System.nanoTime() + RETRY_NANOS;
        return losses < MOST_LOSSES && offers < MOST_OFFERS;
    }

    /** One more request than threads, so that the worker never waits for the network. */
    boolean hasRoom() {
        return state == State.READY && batches.size() <= threads;
    }

    int batchSize() {
        return batchSize;
    }

    void answered(int searches, long nanos) {
        losses = 0;
        long fitting = searches * BATCH_NANOS / Math.max(1, nanos);
        batchSize = (int) Math.max(1, Math.min(fitting, Math.min(2 * batchSize, LARGEST_BATCH)));
    }
}
