package io.saddlery.ipi;

/** The client died, took too long or broke the protocol. The message is a sentence for the user. */
final class ClientFailure extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    ClientFailure(String message) {
        super(message);
    }

    static ClientFailure late(String verb, double seconds) {
        return new ClientFailure("The i-PI client did not " + verb + " within " + seconds + " s.");
    }
}
