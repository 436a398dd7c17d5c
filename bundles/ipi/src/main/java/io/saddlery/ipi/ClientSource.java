package io.saddlery.ipi;

import java.io.IOException;

/** Supplies one of a pool's clients. */
interface ClientSource {
    /** Waits for a client. A {@link ClientFailure} says that none will come. */
    Protocol connect() throws IOException, InterruptedException;

    /** Ends what is left of the client, whose connection has been closed. */
    default void stop() {}

    /** What more is known of a client that has stopped, to follow a sentence. */
    default String lastWords() {
        return "";
    }
}
