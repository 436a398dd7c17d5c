package io.saddlery.formula;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/**
 * Splits an integrand into terms by the axes along which they hold first derivatives. It goes through sums, and through
 * factors that hold none, so that brackets do not change the discretisation.
 */
final class Terms {
    private final Algebra algebra;
    private final Map<Expr, Map<Integer, Expr>> split = new HashMap<>();

    private Terms(Algebra algebra) {
        this.algebra = algebra;
    }

    /** The terms, by their {@link Expr#slopes}. */
    static Map<Integer, Expr> of(Expr integrand, Algebra algebra) {
        Terms terms = new Terms(algebra);
        for (Expr node : integrand.below(n -> n.slopes != 0, n -> true)) {
            terms.split.put(node, terms.split(node));
        }
        return terms.partsOf(integrand);
    }

    private Map<Integer, Expr> partsOf(Expr node) {
        return split.getOrDefault(node, Map.of(node.slopes, node));
    }

    private Map<Integer, Expr> split(Expr node) {
        Expr a = node.operand(0);
        Expr b = node.operand(node.operands.size() - 1);
        if (node.op == Op.ADD || node.op == Op.SUBTRACT) {
            Map<Integer, Expr> parts = new TreeMap<>(partsOf(a));
            each(b, part -> node.op == Op.ADD ? part : algebra.negate(part))
                    .forEach((axes, part) -> parts.merge(axes, part, algebra::add));
            return parts;
        }
        if (node.op == Op.NEGATE || ((node.op == Op.MULTIPLY || node.op == Op.DIVIDE) && b.slopes == 0)) {
            return each(a, part -> algebra.rebuild(node, Map.of(a, part)));
        }
        if (node.op == Op.SUM || (node.op == Op.MULTIPLY && a.slopes == 0)) {
            return each(b, part -> algebra.rebuild(node, Map.of(b, part)));
        }
        return Map.of(node.slopes, node);
    }

    private Map<Integer, Expr> each(Expr node, UnaryOperator<Expr> change) {
        Map<Integer, Expr> parts = new TreeMap<>(partsOf(node));
        parts.replaceAll((axes, part) -> change.apply(part));
        return parts;
    }
}
