package io.saddlery.shell.options;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** Numbers in options. Unlike Java's own parsing, {@code 1e6} is a whole number, and {@code 1f} is no number. */
public final class Numbers {
    private static final int LONG_DIGITS = 19;

    private Numbers() {}

    public static OptionalDouble real(String typed) {
        try {
            double value = decimal(typed).doubleValue();
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    public static OptionalLong whole(String typed) {
        try {
            BigDecimal value = decimal(typed);
            return Math.abs(value.scale()) > LONG_DIGITS
                    ? OptionalLong.empty()
                    : OptionalLong.of(value.longValueExact());
        } catch (NumberFormatException | ArithmeticException e) {
            return OptionalLong.empty();
        }
    }

    private static BigDecimal decimal(String typed) {
        return new BigDecimal(typed.strip().replace('\u2212', '-'));
    }
}
