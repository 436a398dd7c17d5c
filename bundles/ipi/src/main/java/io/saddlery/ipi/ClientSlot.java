package io.saddlery.ipi;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The place of one client in a pool, which a new client may take when it is lost. Guarded by the pool. */
final class ClientSlot {
    enum State {
        EMPTY,
        CONNECTING,
        IDLE,
        BUSY,
        GIVEN_UP
    }

    final ClientSource source;
    State state = State.EMPTY;
    int lossesInARow;

    @Nullable
    Protocol client;

    @Nullable
    Thread connector;

    @Nullable
    Thread lastCaller;

    ClientSlot(ClientSource source) {
        this.source = source;
    }

    /** Waits for a client, outside the pool's lock. */
    Protocol connect() throws InterruptedException {
        try {
            return source.connect();
        } catch (IOException e) {
            throw new ClientFailure("The i-PI client could not be accepted (" + e.getMessage() + ").");
        }
    }

    boolean isConnected() {
        return state == State.IDLE || state == State.BUSY;
    }

    /** Lowest for the client to take: an SCF starts from its last solution, so a thread keeps to one client. */
    int strangenessTo(Thread caller) {
        if (caller.equals(lastCaller)) {
            return 0;
        }
        return lastCaller == null || !lastCaller.isAlive() ? 1 : 2;
    }
}
