package io.saddlery.ipi;

/** The client died, took too long or broke the protocol. The message is a sentence for the user. */
final class ClientFailure extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    ClientFailure(String message) {
        super(message);
    }
}
