package io.saddlery.api.analysis;

/**
 * The one-step form r' &le; (1 - q) r + c r^2 of the distance r to the saddle, and the bound that Lemma 3.1 makes of it.
 *
 * @param step the beta that it is for
 * @param q the contraction; there is no bound unless it is positive
 * @param c the weight of the quadratic term
 * @param ball the radius of the ball on which the constants hold
 */
public record RateBound(double step, double q, double c, double ball) {
    /** Whether there is a bound. */
    public boolean contracts() {
        return q > 0;
    }

    /** The distance below which the bound applies: the lesser of delta and q / c, or 0 without contraction. */
    public double radius() {
        return contracts() ? Math.min(ball, q / c) : 0;
    }

    /** The factor by which the bound falls at each step, 1 / (1 + q); NaN without contraction. */
    public double rate() {
        return contracts() ? 1 / (1 + q) : Double.NaN;
    }

    /** The most that the distance can be, this many steps after it was {@code distance}, within the radius. */
    public double after(long steps, double distance) {
        return Math.pow(rate(), (double) steps) * distance / (1 - distance * c / q);
    }
}
