package io.saddlery.search;

import io.saddlery.api.search.Status;

/** Unwinds a search from wherever it is, with the result it is to have. */
final class SearchEnded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Status status;
    final String advice;

    /** Whether the method could get no further, so that more steps would not help. */
    final boolean stalled;

    SearchEnded(Status status, String advice) {
        this(status, advice, false);
    }

    SearchEnded(Status status, String advice, boolean stalled) {
        super(advice, null, false, false);
        this.status = status;
        this.advice = advice;
        this.stalled = stalled;
    }
}
