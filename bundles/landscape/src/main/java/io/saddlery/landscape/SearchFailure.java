package io.saddlery.landscape;

/** A plug-in threw or was removed, which ends the exploration. The message is for the user. */
final class SearchFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SearchFailure(String message) {
        super(message);
    }
}
