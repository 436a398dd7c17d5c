package io.saddlery.formula;

import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.util.FastMath;

/** What compiled formulas call beyond {@link Math}. Public because they live in a class loader of their own. */
public final class Functions {
    /** Below minus this, the recurrences for digamma and trigamma would take too long. */
    private static final double RECURRENCE_LIMIT = 1e4;

    private Functions() {}

    /** The remainder with the sign of the divisor, as in Python. */
    public static double mod(double a, double b) {
        double remainder = a % b;
        return remainder != 0 && (remainder < 0) != (b < 0) ? remainder + b : remainder;
    }

    public static double heaviside(double a) {
        return (Math.signum(a) + 1) / 2;
    }

    public static double asinh(double a) {
        return FastMath.asinh(a);
    }

    public static double acosh(double a) {
        return a < 1 ? Double.NaN : FastMath.acosh(a);
    }

    public static double atanh(double a) {
        return FastMath.atanh(a);
    }

    public static double erf(double a) {
        return Erf.erf(a);
    }

    public static double erfc(double a) {
        return Erf.erfc(a);
    }

    public static double gamma(double a) {
        return a > -RECURRENCE_LIMIT ? Gamma.gamma(a) : Double.NaN;
    }

    public static double logGamma(double a) {
        return Gamma.logGamma(a);
    }

    public static double digamma(double a) {
        return a > -RECURRENCE_LIMIT ? Gamma.digamma(a) : Double.NaN;
    }

    public static double trigamma(double a) {
        return a > -RECURRENCE_LIMIT ? Gamma.trigamma(a) : Double.NaN;
    }
}
