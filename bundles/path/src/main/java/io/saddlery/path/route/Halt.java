package io.saddlery.path.route;

import io.saddlery.api.path.PathResult;

/** Ends a run early. What was found so far is its result. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    final PathResult.Ending ending;
    final String reason;

    Halt(PathResult.Ending ending, String reason) {
        super(reason, null, false, false);
        this.ending = ending;
        this.reason = reason;
    }
}
