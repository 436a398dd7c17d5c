package io.saddlery.landscape.search;

/** A plug-in threw or was removed, which ends the exploration. The message is for the user. */
public final class SearchFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SearchFailure(String message) {
        super(message);
    }
}
