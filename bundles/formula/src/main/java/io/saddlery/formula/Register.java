package io.saddlery.formula;

import java.util.OptionalDouble;

/** A value in compiled code: a literal, or a variable that becomes a local or an entry of the scratch array. */
final class Register {
    final boolean whole;
    final OptionalDouble literal;

    private Register(boolean whole, OptionalDouble literal) {
        this.whole = whole;
        this.literal = literal;
    }

    static Register variable(boolean whole) {
        return new Register(whole, OptionalDouble.empty());
    }

    static Register literal(double value, boolean whole) {
        return new Register(whole, OptionalDouble.of(value));
    }
}
