package io.saddlery.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the expressions of one formula, sharing equal ones and folding what is known. Not thread-safe. */
final class Algebra {
    /** Whole powers up to this are multiplied out, which is faster than pow and exact at 0. */
    private static final int LARGEST_EXPANDED_POWER = 64;

    private final Map<Key, Expr> known = new HashMap<>();
    private final List<double[]> tables = new ArrayList<>();
    private final boolean regroups;
    private int made;

    /**
     * @param regroups whether constant factors are drawn out of products, which saves operations in stencils. It changes
     *     the round-off, which stored searches on formulas without fields rely on.
     */
    Algebra(boolean regroups) {
        this.regroups = regroups;
    }

    /** Not a record: their hashCode is slow to start, and this is on the way to the first step. */
    private static final class Key {
        private final Op op;
        private final List<Expr> operands;
        private final double value;

        Key(Op op, List<Expr> operands, double value) {
            this.op = op;
            this.operands = operands;
            this.value = value;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key
                    && op == key.op
                    && operands.equals(key.operands)
                    && Double.compare(value, key.value) == 0;
        }

        @Override
        public int hashCode() {
            return 31 * (31 * op.hashCode() + operands.hashCode()) + Double.hashCode(value);
        }
    }

    Expr constant(double value) {
        return node(Op.CONSTANT, List.of(), value);
    }

    /** A counter of its own, for a sum inside {@code depth} others. */
    Expr counter(int depth) {
        return new Expr(made++, Op.COUNTER, List.of(), depth);
    }

    Expr unknown(Expr number) {
        return node(Op.UNKNOWN, List.of(number), 0);
    }

    Expr direction(Expr number) {
        return node(Op.DIRECTION, List.of(number), 0);
    }

    /** Keeps numbers for compiled code to read, and returns the number of their table. */
    int addTable(double[] values) {
        tables.add(values);
        return tables.size() - 1;
    }

    double[][] tables() {
        return tables.toArray(new double[0][]);
    }

    double[] table(int number) {
        return tables.get(number);
    }

    /** How many numbers all tables hold. */
    long tabulated() {
        return tables.stream().mapToLong(table -> table.length).sum();
    }

    /** A field, a coordinate or a sample. */
    Expr leaf(Op op, int number) {
        return node(op, List.of(), number);
    }

    Expr slope(Expr axis, Expr a) {
        if (a.op == Op.SLOPE && a.operand(0) == axis) {
            return bend(axis, a.operand(1));
        }
        return a.pointwise ? node(Op.SLOPE, List.of(axis, a), 0) : constant(0);
    }

    Expr bend(Expr axis, Expr a) {
        return a.pointwise ? node(Op.BEND, List.of(axis, a), 0) : constant(0);
    }

    Expr entry(int table, Expr number) {
        return node(Op.TABLE, List.of(number), table);
    }

    /**
     * The expression with something else in the place of a counter.
     *
     * @param done what has been replaced so far: at first the counter alone
     */
    Expr substitute(Expr root, Expr counter, Map<Expr, Expr> done) {
        for (Expr node : root.below(n -> n.dependsOn(counter) && !done.containsKey(n), n -> true)) {
            done.put(node, rebuild(node, done));
        }
        return done.getOrDefault(root, root);
    }

    /** The same operation, on those operands that the map gives in place of its own. */
    Expr rebuild(Expr node, Map<Expr, Expr> replaced) {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : node.operands) {
            operands.add(replaced.getOrDefault(operand, operand));
        }
        if (operands.equals(node.operands)) {
            return node;
        }
        Expr a = operands.get(0);
        Expr b = operands.get(operands.size() - 1);
        return switch (node.op) {
            case ADD -> add(a, b);
            case SUBTRACT -> subtract(a, b);
            case MULTIPLY -> multiply(a, b);
            case DIVIDE -> divide(a, b);
            case NEGATE -> negate(a);
            case SLOPE -> slope(a, b);
            case BEND -> bend(a, b);
            case POW -> power(a, b);
            case SUM -> sum(new Range(a, operands.get(1), operands.get(2)), b);
            case UNKNOWN, DIRECTION, TABLE -> node(node.op, operands, node.value);
            default -> operands.size() == 1 ? apply(node.op, a) : apply(node.op, a, b);
        };
    }

    Expr sum(Range range, Expr body) {
        Expr first = range.first();
        Expr last = range.last();
        if (body.is(0) || (first.isConstant() && last.isConstant() && last.value < first.value)) {
            return constant(0);
        }
        return node(Op.SUM, List.of(range.counter(), first, last, body), 0);
    }

    Expr add(Expr a, Expr b) {
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        if (regroups && (hasNegativeScale(a) || hasNegativeScale(b))) {
            // The two ends of an edge then share one product.
            return hasNegativeScale(b) ? subtract(a, negate(b)) : subtract(b, negate(a));
        }
        return b.op == Op.NEGATE ? subtract(a, b.operand(0)) : apply(Op.ADD, a, b);
    }

    Expr add(double a, Expr b) {
        return add(constant(a), b);
    }

    Expr subtract(Expr a, Expr b) {
        if (a.is(0) || b.is(0)) {
            return b.is(0) ? a : negate(b);
        }
        return apply(Op.SUBTRACT, a, b);
    }

    Expr negate(Expr a) {
        if (isScaled(a)) {
            return multiply(-a.operand(0).value, a.operand(1));
        }
        return a.op == Op.NEGATE ? a.operand(0) : apply(Op.NEGATE, a);
    }

    Expr multiply(Expr a, Expr b) {
        boolean swap = b.isConstant() || (!a.isConstant() && b.id < a.id);
        Expr left = swap ? b : a;
        Expr right = swap ? a : b;
        if (left.is(0) || right.is(0)) {
            return constant(0);
        }
        if (left.is(1) || left.is(-1)) {
            return left.is(1) ? right : negate(right);
        }
        // The chain rule piles up constant factors.
        if (left.isConstant() && right.op == Op.NEGATE) {
            return multiply(-left.value, right.operand(0));
        }
        if (left.isConstant() && isScaled(right) && isOrdinary(left.value * right.operand(0).value)) {
            return multiply(left.value * right.operand(0).value, right.operand(1));
        }
        if (regroups && !left.isConstant() && (isScaled(left) || isScaled(right))) {
            double scale =
                    (isScaled(left) ? left.operand(0).value : 1) * (isScaled(right) ? right.operand(0).value : 1);
            if (isOrdinary(scale)) {
                return multiply(scale, product(unscaled(left), unscaled(right)));
            }
        }
        return apply(Op.MULTIPLY, left, right);
    }

    private Expr product(Expr a, Expr b) {
        return b.id < a.id ? apply(Op.MULTIPLY, b, a) : apply(Op.MULTIPLY, a, b);
    }

    private static Expr unscaled(Expr a) {
        return isScaled(a) ? a.operand(1) : a;
    }

    private static boolean hasNegativeScale(Expr a) {
        return isScaled(a) && a.operand(0).value < 0;
    }

    private static boolean isScaled(Expr a) {
        return a.op == Op.MULTIPLY && a.operand(0).isConstant();
    }

    private static boolean isOrdinary(double value) {
        return Double.isFinite(value) && Math.abs(value) >= Double.MIN_NORMAL;
    }

    Expr multiply(double a, Expr b) {
        return multiply(constant(a), b);
    }

    Expr divide(Expr a, Expr b) {
        return b.is(1) || (a.is(0) && !b.is(0)) ? a : apply(Op.DIVIDE, a, b);
    }

    Expr inverse(Expr a) {
        return divide(constant(1), a);
    }

    Expr square(Expr a) {
        return multiply(a, a);
    }

    Expr power(Expr base, Expr exponent) {
        if (base.is(Math.E)) {
            return apply(Op.EXP, exponent);
        }
        if (base.isConstant() || !exponent.isConstant()) {
            return apply(Op.POW, base, exponent);
        }
        double size = Math.abs(exponent.value);
        Expr raised;
        if (size == 0.5) {
            raised = apply(Op.SQRT, base);
        } else if (size == Math.rint(size) && size <= LARGEST_EXPANDED_POWER) {
            raised = wholePower(base, (int) size);
        } else {
            return apply(Op.POW, base, exponent);
        }
        return exponent.value < 0 ? inverse(raised) : raised;
    }

    private Expr wholePower(Expr base, int n) {
        if (n == 0) {
            return constant(1);
        }
        return n % 2 == 0 ? square(wholePower(base, n / 2)) : multiply(base, wholePower(base, n - 1));
    }

    Expr apply(Op op, Expr a) {
        return a.isConstant() ? constant(op.apply(a.value, 0)) : node(op, List.of(a), 0);
    }

    Expr apply(Op op, Expr a, Expr b) {
        return a.isConstant() && b.isConstant() ? constant(op.apply(a.value, b.value)) : node(op, List.of(a, b), 0);
    }

    private Expr node(Op op, List<Expr> operands, double value) {
        return known.computeIfAbsent(new Key(op, operands, value), key -> new Expr(made++, op, operands, value));
    }
}
