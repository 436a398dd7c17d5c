package io.saddlery.api.landscape;

import io.saddlery.api.InvalidInputException;

/** When an exploration stops although new points may still appear. Immutable. */
public final class Budget {
    /** A million searches, since some landscapes have no end. */
    public static final Budget DEFAULT = new Budget(Double.POSITIVE_INFINITY, 1_000_000, Long.MAX_VALUE);

    private final double seconds;
    private final long searches;
    private final long calls;

    private Budget(double seconds, long searches, long calls) {
        this.seconds = seconds;
        this.searches = searches;
        this.calls = calls;
    }

    /** The most time for one run. */
    public double seconds() {
        return seconds;
    }

    /** Sets the most time. */
    public Budget withSeconds(double most) {
        requirePositive("seconds", most);
        return new Budget(most, searches, calls);
    }

    /** The most searches, over all runs. */
    public long searches() {
        return searches;
    }

    /** Sets the most searches. */
    public Budget withSearches(long most) {
        requirePositive("searches", most);
        return new Budget(seconds, most, calls);
    }

    /** The most gradients and Hessian products, over all runs. The search that passes it still counts. */
    public long calls() {
        return calls;
    }

    /** Sets the most calls. */
    public Budget withCalls(long most) {
        requirePositive("calls", most);
        return new Budget(seconds, searches, most);
    }

    static void requirePositive(String setting, Number value) {
        if (!(value.doubleValue() > 0)) {
            throw new InvalidInputException("`" + setting + "` must be positive, not " + value + ".");
        }
    }
}
