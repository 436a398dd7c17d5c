package io.saddlery.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Proves before the first evaluation that every subscript and every bound of a sum is a whole number in range, by
 * running through them, so that an error can name its column.
 */
final class Subscripts {
    private final Algebra algebra;
    private final List<Use> uses = new ArrayList<>();
    private final List<Use> sums = new ArrayList<>();
    private final List<Use> constants = new ArrayList<>();
    private final double[] counters = new double[Limits.SUM_DEPTH];
    private final Map<Expr, Evaluator> evaluators = new HashMap<>();
    private long terms;
    private int largest;
    private @Nullable Token largestPlace;
    private int checkedUses;
    private int checkedSums;

    /**
     * An expression, the ranges round it from the outermost on, and its place in the source.
     *
     * @param length how far an array goes along this subscript; empty for an unknown or a range
     */
    private record Use(Expr expr, List<Range> ranges, Token place, OptionalInt length) {}

    Subscripts(Algebra algebra) {
        this.algebra = algebra;
    }

    /** Notes a subscript within these ranges. */
    void addSubscript(Expr number, List<Range> ranges, Token place) {
        requireFixed(number, place);
        uses.add(new Use(number, new ArrayList<>(ranges), place, OptionalInt.empty()));
    }

    /** Notes a subscript of an array that has this length along it. */
    void addArraySubscript(Expr number, int length, List<Range> ranges, Token place) {
        requireFixed(number, place);
        Use use = new Use(number, new ArrayList<>(ranges), place, OptionalInt.of(length));
        uses.add(use);
        if (number.counters == 0) {
            // It may go into a table that is filled even if the loops round it never run.
            constants.add(new Use(number, List.of(), place, use.length()));
        }
    }

    /** Notes the last of these ranges. */
    void addRange(List<Range> ranges, Token place) {
        Range range = ranges.get(ranges.size() - 1);
        requireFixed(range.first(), place);
        requireFixed(range.last(), place);
        sums.add(new Use(range.counter(), new ArrayList<>(ranges), place, OptionalInt.empty()));
    }

    /** Notes that a sum is complete. Like the compiled code, the check leaves out the loops it is hoisted from. */
    void endSum(Range range, Expr sum) {
        List<Use> inside = new ArrayList<>();
        for (List<Use> noted : List.of(uses, sums)) {
            for (int i = noted.size() - 1; i >= 0 && noted.get(i).ranges().contains(range); i--) {
                inside.add(noted.get(i));
            }
        }
        int needed = sum.counters;
        for (Use use : inside) {
            needed |= use.expr().counters;
            for (Range inner : use.ranges()
                    .subList(use.ranges().indexOf(range), use.ranges().size())) {
                needed |= inner.first().counters | inner.last().counters;
            }
        }
        int own = range.counter().counters;
        int outside = needed & (own - 1);
        for (Use use : inside) {
            use.ranges().removeIf(outer -> outer.counter().counters < own && outer.counter().counters > outside);
        }
    }

    private void requireFixed(Expr expr, Token place) {
        if (expr.varies || expr.loops || expr.pointwise) {
            throw place.error("a subscript or a bound may not hold an unknown, a coordinate or a sum");
        }
    }

    /** Checks everything noted, and returns the largest subscript, or 0 if there is none. */
    int check(OptionalInt dimension) {
        terms = 0;
        checkedUses = 0;
        checkedSums = 0;
        checkLatest();
        if (largestPlace != null && dimension.isPresent() && largest > dimension.getAsInt()) {
            throw largestPlace.error(
                    "this reaches unknown " + largest + ", but there are only " + dimension.getAsInt());
        }
        return largest;
    }

    /** Checks what has been noted since the last check. */
    void checkLatest() {
        for (Use use : constants) {
            checkSubscript(use, evaluator(use.expr()), 0);
        }
        constants.clear();
        while (checkedSums < sums.size()) {
            countTerms(sums.get(checkedSums++), 0);
        }
        Set<List<Object>> checked = new HashSet<>();
        while (checkedUses < uses.size()) {
            Use use = uses.get(checkedUses++);
            List<Object> key = new ArrayList<>(List.of(use.expr(), use.length()));
            use.ranges().forEach(range -> key.add(range.counter()));
            if (checked.add(key)) {
                checkSubscript(use, evaluator(use.expr()), 0);
            }
        }
    }

    private void countTerms(Use sum, int depth) {
        Range range = sum.ranges().get(depth);
        int first = bound(range.first(), sum);
        int last = bound(range.last(), sum);
        if (depth < sum.ranges().size() - 1) {
            for (int i = first; i <= last; i++) {
                counters[(int) range.counter().value] = i;
                countTerms(sum, depth + 1);
            }
            return;
        }
        terms += Math.max(1, last - first + 1);
        if (terms > Limits.TERMS) {
            throw sum.place().error("the sums have more than " + Limits.show(Limits.TERMS) + " terms");
        }
    }

    private int bound(Expr expr, Use use) {
        double value = evaluator(expr).value();
        if (value != Math.rint(value) || !(Math.abs(value) <= Limits.DIMENSION)) {
            throw use.place()
                    .error("a bound must be a whole number of size " + Limits.show(Limits.DIMENSION) + " at most, not "
                            + show(value));
        }
        return (int) value;
    }

    private void checkSubscript(Use use, Evaluator subscript, int depth) {
        if (depth < use.ranges().size()) {
            Range range = use.ranges().get(depth);
            int first = bound(range.first(), use);
            int last = bound(range.last(), use);
            boolean innermost = depth == use.ranges().size() - 1;
            // A linear subscript is whole and in range throughout if it is at the first two values and the last.
            boolean skip = innermost && subscript.linear;
            for (int i = first; i <= last; i = skip && i > first ? Math.max(i + 1, last) : i + 1) {
                counters[(int) range.counter().value] = i;
                checkSubscript(use, subscript, depth + 1);
            }
            return;
        }
        double number = subscript.value();
        if (use.length().isPresent()) {
            if (!isWithin(number, use.length().getAsInt())) {
                throw use.place()
                        .error("this subscript of " + use.place().shown() + " reaches " + show(number)
                                + ", but must be a whole number from 1 to "
                                + use.length().getAsInt());
            }
            return;
        }
        if (!isWithin(number, Limits.DIMENSION)) {
            throw use.place()
                    .error("this reaches unknown " + show(number) + ", but unknowns are numbered 1, 2, ... up to "
                            + Limits.show(Limits.DIMENSION));
        }
        if (number > largest) {
            largest = (int) number;
            largestPlace = use.place();
        }
    }

    private static boolean isWithin(double number, int length) {
        return number == Math.rint(number) && number >= 1 && number <= length;
    }

    static String show(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    private Evaluator evaluator(Expr expr) {
        return evaluators.computeIfAbsent(expr, Evaluator::new);
    }

    /** Computes an expression of constants, counters and arrays. */
    private final class Evaluator {
        private final List<Expr> nodes;
        private final int[] left;
        private final int[] right;
        private final double[] values;
        private final boolean linear;

        Evaluator(Expr root) {
            nodes = root.below(node -> true, node -> true);
            left = new int[nodes.size()];
            right = new int[nodes.size()];
            values = new double[nodes.size()];
            boolean allLinear = true;
            for (int i = 0; i < values.length; i++) {
                Expr node = nodes.get(i);
                if (!node.operands.isEmpty()) {
                    left[i] = Collections.binarySearch(nodes, node.operand(0));
                    right[i] = Collections.binarySearch(nodes, node.operand(node.operands.size() - 1));
                    allLinear &= node.op == Op.ADD
                            || node.op == Op.SUBTRACT
                            || node.op == Op.NEGATE
                            || (node.op == Op.MULTIPLY && node.operand(0).isConstant());
                }
                allLinear &= node.value == Math.rint(node.value);
            }
            linear = allLinear;
        }

        double value() {
            for (int i = 0; i < values.length; i++) {
                Expr node = nodes.get(i);
                values[i] = switch (node.op) {
                    case CONSTANT -> node.value;
                    case COUNTER -> counters[(int) node.value];
                    case TABLE -> {
                        double[] table = algebra.table((int) node.value);
                        yield isWithin(values[left[i]], table.length) ? table[(int) values[left[i]] - 1] : Double.NaN;
                    }
                    default -> node.op.apply(values[left[i]], values[right[i]]);
                };
            }
            return values[values.length - 1];
        }
    }
}
