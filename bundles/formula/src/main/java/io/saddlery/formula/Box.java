package io.saddlery.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A box of cells, with a loop along each axis on which it is more than one cell thick. */
final class Box {
    private static final int ALL_COUNTERS = 7 << Limits.SUM_DEPTH;
    private static final Set<Op> CHEAP = Set.of(Op.COUNTER, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.NEGATE, Op.TABLE);

    private final Algebra algebra;
    private final List<Span> spans;
    private final Token user;
    /** One for each axis, so the innermost comes first. */
    private final List<Range> ranges = new ArrayList<>();

    /** The cells from first to last along one axis, counted from 0. */
    record Span(int first, int last) {
        int length() {
            return last - first + 1;
        }
    }

    Box(Algebra algebra, List<Span> spans, Token user) {
        this.algebra = algebra;
        this.spans = spans;
        this.user = user;
        for (Span span : spans) {
            Expr counter = algebra.counter(Limits.SUM_DEPTH + ranges.size());
            ranges.add(new Range(counter, algebra.constant(span.first()), algebra.constant(span.last())));
        }
    }

    static boolean isCounter(Expr counter) {
        return (counter.counters & ALL_COUNTERS) != 0;
    }

    boolean loops(int axis) {
        return spans.get(axis).length() > 1;
    }

    int firstCell(int axis) {
        return spans.get(axis).first();
    }

    /** The counter along an axis, or 0 if there is no loop. */
    Expr counter(int axis) {
        return loops(axis) ? ranges.get(axis).counter() : algebra.constant(0);
    }

    /** The sum over the cells. A single cell makes a sum too, so that an integral is a plain total of sums. */
    Expr sum(Expr body) {
        Expr tabulated = tabulate(body);
        Expr sum = tabulated;
        for (int axis = 0; axis < spans.size(); axis++) {
            if (loops(axis)) {
                sum = algebra.sum(ranges.get(axis), sum);
            }
        }
        return sum != tabulated ? sum : algebra.sum(ranges.get(0), tabulated);
    }

    /** Computes an expression without unknowns in every cell, with the first axis running fastest. */
    double[] values(Expr expr) {
        return values(expr, ALL_COUNTERS);
    }

    /** Replaces each costly function of the coordinates alone by a table of its values. */
    private Expr tabulate(Expr body) {
        List<Expr> nodes = body.below(n -> (n.counters & ALL_COUNTERS) != 0, n -> true);
        Set<Expr> costly = new HashSet<>();
        for (Expr node : nodes) {
            if (!CHEAP.contains(node.op) || node.operands.stream().anyMatch(costly::contains)) {
                costly.add(node);
            }
        }
        Map<Expr, Expr> replaced = new HashMap<>();
        for (Expr node : body.below(costly::contains, n -> !isFixed(n))) {
            replaced.put(node, isFixed(node) ? table(node) : algebra.rebuild(node, replaced));
        }
        return replaced.getOrDefault(body, body);
    }

    private static boolean isFixed(Expr node) {
        return !node.varies && (node.counters & ~ALL_COUNTERS) == 0;
    }

    private Expr table(Expr node) {
        if (algebra.tabulated() > Limits.TABULATED) {
            return node;
        }
        return algebra.entry(algebra.addTable(values(node, node.counters)), number(node.counters));
    }

    private double[] values(Expr expr, int counters) {
        Statement fill = new Statement.AddToEntry(number(counters), expr);
        int length = 1;
        for (int axis : axesOf(counters)) {
            fill = new Statement.Repeat(ranges.get(axis), List.of(fill));
            length *= spans.get(axis).length();
        }
        double[] values = new double[length];
        Program program = Program.compile(List.of(fill), algebra);
        program.run(values, values, values, 0, program.newScratch());
        for (double value : values) {
            if (!Double.isFinite(value)) {
                throw user.error(Stencil.NOT_FINITE);
            }
        }
        return values;
    }

    /** The place of the current cell, from 1, in a table over these counters. */
    private Expr number(int counters) {
        Expr number = algebra.constant(0);
        int stride = 1;
        int skipped = 0;
        for (int axis : axesOf(counters)) {
            number = algebra.add(number, algebra.multiply(stride, counter(axis)));
            skipped += stride * firstCell(axis);
            stride *= spans.get(axis).length();
        }
        return algebra.add(1 - skipped, number);
    }

    private List<Integer> axesOf(int counters) {
        List<Integer> axes = new ArrayList<>();
        for (int axis = 0; axis < spans.size(); axis++) {
            if ((counter(axis).counters & counters) != 0) {
                axes.add(axis);
            }
        }
        return axes;
    }
}
