package io.saddlery.api.analysis;

import io.saddlery.api.InvalidInputException;

/**
 * The paper's Assumption 2.1, on a ball round the saddle.
 *
 * @param mu no eigenvalue of the Hessian is smaller in size
 * @param largest L: no eigenvalue is larger in size
 * @param lipschitz M: the Hessian's Lipschitz constant
 * @param ball delta: the ball's radius, possibly infinite
 */
public record RateConstants(double mu, double largest, double lipschitz, double ball) {
    /** Checks that 0 &lt; mu &le; L, 0 &le; M and 0 &lt; delta. */
    public RateConstants {
        if (!(mu > 0 && mu <= largest && Double.isFinite(largest))) {
            throw new InvalidInputException(
                    "The constants need 0 < mu <= L, not mu = " + mu + " and L = " + largest + ".");
        }
        if (!(lipschitz >= 0 && Double.isFinite(lipschitz) && ball > 0)) {
            throw new InvalidInputException(
                    "The constants need M >= 0 and delta > 0, not M = " + lipschitz + " and delta = " + ball + ".");
        }
    }

    /** The condition number L / mu. */
    public double kappa() {
        return largest / mu;
    }

    /** The worst saddle that these constants allow: one whose spectrum reaches both mu and L. It has no position. */
    public RateResult.Saddle asSaddle() {
        return new RateResult.Saddle(new double[0], new double[0], mu, largest);
    }
}
