package io.saddlery.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The functions that a formula may call, under their SymPy and NumPy names. */
final class Library {
    private Library() {}

    /** The call, or nothing if no function has this name and takes this many arguments. */
    static Optional<Expr> call(Algebra algebra, String name, List<Expr> arguments) {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("^arc", "a");
        Expr first = arguments.get(0);
        if (arguments.size() == 1) {
            return Optional.ofNullable(unary(algebra, plain, first));
        }
        if (arguments.size() > 2 && !plain.equals("min") && !plain.equals("max")) {
            return Optional.empty();
        }
        Expr result = first;
        for (int i = 1; i < arguments.size() && result != null; i++) {
            result = binary(algebra, plain, result, arguments.get(i));
        }
        return Optional.ofNullable(result);
    }

    /** How many arguments a function takes, in words; nothing if there is no such function. */
    static Optional<String> arity(String name) {
        Algebra algebra = new Algebra(false);
        Expr one = algebra.constant(1);
        boolean unary = call(algebra, name, List.of(one)).isPresent();
        if (call(algebra, name, List.of(one, one)).isPresent()) {
            return Optional.of(unary ? "one or two arguments" : "two arguments");
        }
        return unary ? Optional.of("one argument") : Optional.empty();
    }

    private static @Nullable Expr unary(Algebra algebra, String name, Expr a) {
        Op direct = direct(name);
        if (direct != null) {
            return algebra.apply(direct, a);
        }
        return switch (name) {
            case "cot" -> algebra.divide(algebra.apply(Op.COS, a), algebra.apply(Op.SIN, a));
            case "sec" -> algebra.inverse(algebra.apply(Op.COS, a));
            case "csc" -> algebra.inverse(algebra.apply(Op.SIN, a));
            case "coth" -> algebra.inverse(algebra.apply(Op.TANH, a));
            case "sech" -> algebra.inverse(algebra.apply(Op.COSH, a));
            case "csch" -> algebra.inverse(algebra.apply(Op.SINH, a));
            case "acot" -> algebra.apply(Op.ATAN, algebra.inverse(a));
            case "asec" -> algebra.apply(Op.ACOS, algebra.inverse(a));
            case "acsc" -> algebra.apply(Op.ASIN, algebra.inverse(a));
            case "acoth" -> algebra.apply(Op.ATANH, algebra.inverse(a));
            case "exp2" -> algebra.power(algebra.constant(2), a);
            case "log2" -> logarithm(algebra, a, algebra.constant(2));
            case "log10" -> logarithm(algebra, a, algebra.constant(10));
            case "square" -> algebra.square(a);
            case "reciprocal" -> algebra.inverse(a);
            case "radians", "deg2rad" -> algebra.multiply(Math.PI / 180, a);
            case "degrees", "rad2deg" -> algebra.multiply(180 / Math.PI, a);
            default -> null;
        };
    }

    private static @Nullable Op direct(String name) {
        return switch (name) {
            case "sqrt",
                    "cbrt",
                    "exp",
                    "expm1",
                    "log",
                    "log1p",
                    "erf",
                    "erfc",
                    "gamma",
                    "abs",
                    "sign",
                    "heaviside",
                    "floor",
                    "ceil",
                    "sin",
                    "cos",
                    "tan",
                    "asin",
                    "acos",
                    "atan",
                    "sinh",
                    "cosh",
                    "tanh",
                    "asinh",
                    "acosh",
                    "atanh" -> Op.valueOf(name.toUpperCase(Locale.ROOT));
            case "ln" -> Op.LOG;
            case "fabs", "absolute" -> Op.ABS;
            case "ceiling" -> Op.CEIL;
            case "loggamma", "lgamma", "gammaln" -> Op.LOG_GAMMA;
            default -> null;
        };
    }

    private static @Nullable Expr binary(Algebra algebra, String name, Expr a, Expr b) {
        return switch (name) {
            case "pow", "power" -> algebra.power(a, b);
            case "log" -> logarithm(algebra, a, b);
            case "atan2" -> algebra.apply(Op.ATAN2, a, b);
            case "hypot" -> algebra.apply(Op.SQRT, algebra.add(algebra.square(a), algebra.square(b)));
            case "min", "minimum" -> algebra.apply(Op.MIN, a, b);
            case "max", "maximum" -> algebra.apply(Op.MAX, a, b);
            case "mod" -> algebra.apply(Op.MOD, a, b);
            case "rational" -> algebra.divide(a, b);
            default -> null;
        };
    }

    private static Expr logarithm(Algebra algebra, Expr a, Expr base) {
        return algebra.divide(algebra.apply(Op.LOG, a), algebra.apply(Op.LOG, base));
    }
}
