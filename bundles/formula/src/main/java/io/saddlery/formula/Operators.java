package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Applies the operators and functions that the parser meets, and refuses what has no meaning. A vector such as grad(u)
 * is written as its general component, so a dot product is a sum over {@link Domain#component}.
 */
final class Operators {
    private static final double NEGLIGIBLE_SQUARE = 1e-200;

    private final Algebra algebra;
    private final Domain domain;

    Operators(Algebra algebra, Domain domain) {
        this.algebra = algebra;
        this.domain = domain;
    }

    Expr apply(Expr a, Token sign, Expr b) {
        Expr result = switch (sign.text()) {
            case "+", "-" -> {
                if (isVector(a) != isVector(b) && !a.is(0) && !b.is(0)) {
                    throw notSquared(sign);
                }
                yield sign.is("+") ? algebra.add(a, b) : algebra.subtract(a, b);
            }
            case "*" -> isVector(a) && isVector(b) ? dot(a, b) : algebra.multiply(a, b);
            case "^" -> power(a, scalar(b, sign), sign);
            default -> {
                if (scalar(b, sign).is(0)) {
                    throw sign.error("this divides by zero");
                }
                yield sign.is("/") ? algebra.divide(a, b) : algebra.apply(Op.MOD, scalar(a, sign), b);
            }
        };
        return finite(result, sign);
    }

    Expr call(Token name, List<Expr> arguments) {
        String plain = name.text().toLowerCase(Locale.ROOT);
        Expr first = arguments.get(0);
        int axis = name.text().startsWith("d") ? domain.axis(name.text().substring(1)) : -1;
        if (axis >= 0 || plain.equals("grad") || plain.equals("laplacian")) {
            domain.requireAxes(name);
            if (arguments.size() > 1) {
                throw name.error(name.text() + " takes one argument");
            }
            scalar(first, name);
            if (axis >= 0 || plain.equals("grad")) {
                return algebra.slope(axis >= 0 ? algebra.constant(axis) : domain.component, first);
            }
            return overComponents(algebra.bend(domain.component, first));
        }
        if (plain.equals("dot") && domain.isDeclared()) {
            Expr last = arguments.get(arguments.size() - 1);
            if (arguments.size() != 2 || !(isVector(first) || first.is(0)) || !(isVector(last) || last.is(0))) {
                throw name.error("dot takes two gradients, as in dot(grad(u), grad(v))");
            }
            return dot(first, last);
        }
        if (arguments.size() == 1 && isVector(first) && (plain.equals("abs") || plain.equals("norm"))) {
            return algebra.apply(Op.SQRT, dot(first, first));
        }
        for (Expr argument : arguments) {
            scalar(argument, name);
        }
        Optional<Expr> call = Library.call(algebra, name.text(), arguments);
        if (call.isEmpty()) {
            throw name.error(Library.arity(name.text())
                    .map(arity -> name.text() + " takes " + arity)
                    .orElse(unknownFunction(name)));
        }
        return finite(call.get(), name);
    }

    private String unknownFunction(Token name) {
        return domain.isDeclared() && name.text().startsWith("d") && name.text().length() > 1
                ? "there is no function " + name.shown() + " and no such axis; the derivatives are "
                        + domain.derivativeNames()
                : "there is no function " + name.shown() + "; a product needs '*'";
    }

    private Expr power(Expr base, Expr exponent, Token sign) {
        if (isVector(base) && !(exponent.isConstant() && exponent.value % 2 == 0)) {
            throw sign.error("a gradient is a vector, so only its even powers are numbers; write (grad(u)^2)^(p/2)");
        }
        if (isVector(base)) {
            return algebra.power(dot(base, base), algebra.multiply(0.5, exponent));
        }
        // The square root has no slope at 0, but abs(grad(u))^2 has.
        return base.op == Op.SQRT && isSquaredSlope(base.operand(0))
                ? powerOfSquares(base.operand(0), algebra.multiply(0.5, exponent))
                : isSquaredSlope(base) ? powerOfSquares(base, exponent) : algebra.power(base, exponent);
    }

    /** The p-Laplacian's curvature is 0 where the field is level, but would come out as 0 times infinity. */
    private Expr powerOfSquares(Expr squares, Expr exponent) {
        boolean singular = exponent.isConstant() && exponent.value > 1 && exponent.value < 2;
        return algebra.power(singular ? algebra.add(NEGLIGIBLE_SQUARE, squares) : squares, exponent);
    }

    private static boolean isSquaredSlope(Expr expr) {
        return expr.slopes != 0 && isSumOfSquares(expr);
    }

    private static boolean isSumOfSquares(Expr expr) {
        return expr.below(node -> !node.isConstant() || node.value < 0, Operators::keepsSign).stream()
                .allMatch(node -> keepsSign(node) || (node.op == Op.MULTIPLY && node.operand(0) == node.operand(1)));
    }

    private static boolean keepsSign(Expr node) {
        return node.op == Op.ADD || (node.op == Op.MULTIPLY && node.operand(0).isConstant());
    }

    private Expr dot(Expr a, Expr b) {
        return overComponents(algebra.multiply(a, b));
    }

    private Expr overComponents(Expr general) {
        Expr total = algebra.constant(0);
        for (int axis = 0; axis < domain.axisCount(); axis++) {
            Map<Expr, Expr> done = new HashMap<>(Map.of(domain.component, algebra.constant(axis)));
            total = algebra.add(total, algebra.substitute(general, domain.component, done));
        }
        return total;
    }

    private boolean isVector(Expr expr) {
        return expr.dependsOn(domain.component);
    }

    Expr scalar(Expr expr, Token user) {
        if (isVector(expr)) {
            throw notSquared(user);
        }
        return expr;
    }

    private InvalidInputException notSquared(Token user) {
        return user.error(user.shown() + " needs a number here, but a gradient is a vector; write grad(u)^2,"
                + " grad(u)*grad(v) or one of " + domain.derivativeNames());
    }

    static Expr finite(Expr result, Token cause) {
        if (result.isConstant() && !Double.isFinite(result.value)) {
            throw cause.error("this has no finite real value");
        }
        return result;
    }

    /** Refuses loops that are too long or too deep, where integrals or names hide them from the parser's own count. */
    static Expr bounded(Expr result, Token cause) {
        if (result.rounds > Limits.TERMS) {
            throw cause.error("the sums have more than " + Limits.show(Limits.TERMS) + " terms");
        }
        return finite(shallow(result, cause), cause);
    }

    static Expr shallow(Expr result, Token cause) {
        if (result.loopDepth > Limits.LOOP_DEPTH) {
            throw cause.error("sums and integrals build on one another more than " + Limits.LOOP_DEPTH + " loops deep");
        }
        return result;
    }
}
