package io.saddlery.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/**
 * A node in the graph of a formula. {@link Algebra} makes each distinct node once, so identity is equality, and numbers
 * them so that operands come before their users.
 */
final class Expr implements Comparable<Expr> {
    private static final int ROUNDS_OF_A_VARYING_RANGE = 16;

    final int id;
    final Op op;
    final List<Expr> operands;
    /** A constant's value, a counter's depth of nesting from 0, or the number of a table, a field or an axis. */
    final double value;
    /** Bit n is set if the node depends on the counter at depth n. */
    final int counters;
    /** Whether it depends on the unknowns. */
    final boolean varies;
    /** Whether computing it takes a loop. */
    final boolean loops;
    /** About how many rounds its longest nest of loops has. Sums that are hoisted from a loop do not multiply it. */
    final double rounds;
    /** The most sums that lie on a path down from here. */
    final int loopDepth;
    /** Whether it has a value at each node of a grid. */
    final boolean pointwise;
    /** Bit n is set if it holds a first derivative along axis n. */
    final int slopes;

    Expr(int id, Op op, List<Expr> operands, double value) {
        this.id = id;
        this.op = op;
        this.operands = operands;
        this.value = value;
        int used = op == Op.COUNTER ? 1 << (int) value : 0;
        boolean unknown = op == Op.UNKNOWN || op == Op.FIELD;
        boolean local = op == Op.FIELD || op == Op.COORDINATE || op == Op.SAMPLE;
        int axes = op == Op.SLOPE && operands.get(0).isConstant() ? 1 << (int) operands.get(0).value : 0;
        int depth = 0;
        boolean sum = op == Op.SUM;
        for (Expr operand : operands) {
            used |= operand.counters;
            unknown |= operand.varies;
            sum |= operand.loops;
            local |= operand.pointwise;
            axes |= operand.slopes;
            depth = Math.max(depth, operand.loopDepth);
        }
        counters = op == Op.SUM ? used & ~operands.get(0).counters : used;
        varies = unknown;
        loops = sum;
        pointwise = local;
        slopes = axes;
        loopDepth = op == Op.SUM ? depth + 1 : depth;
        rounds = sum ? countRounds() : 0;
    }

    private double countRounds() {
        if (op == Op.SUM) {
            boolean known = operand(1).isConstant() && operand(2).isConstant();
            double length = known ? operand(2).value - operand(1).value + 1 : ROUNDS_OF_A_VARYING_RANGE;
            return length * Math.max(1, body().isClosed() ? 0 : body().rounds);
        }
        double most = 0;
        for (Expr operand : operands) {
            most = Math.max(most, operand.isClosed() && !isClosed() ? 0 : operand.rounds);
        }
        return most;
    }

    Expr operand(int i) {
        return operands.get(i);
    }

    boolean isConstant() {
        return op == Op.CONSTANT;
    }

    boolean is(double constant) {
        return isConstant() && value == constant;
    }

    /** Whether it is the same in every round of every loop. */
    boolean isClosed() {
        return counters == 0 && !pointwise;
    }

    /** Whether it holds no unknown and no derivative. */
    boolean isGivenAtEachPlace() {
        return !varies
                && below(n -> n.pointwise, n -> true).stream().noneMatch(n -> n.op == Op.SLOPE || n.op == Op.BEND);
    }

    boolean dependsOn(Expr counter) {
        return (counters & counter.counters) != 0;
    }

    /** The range of a sum. */
    Range range() {
        return new Range(operand(0), operand(1), operand(2));
    }

    /** The body of a sum. */
    Expr body() {
        return operand(3);
    }

    /**
     * The nodes that {@code wanted} accepts, reached from here through those that {@code entered} accepts as well,
     * operands first. There is no recursion, since a long formula is a deep graph.
     */
    List<Expr> below(Predicate<Expr> wanted, Predicate<Expr> entered) {
        Set<Expr> found = new TreeSet<>();
        Deque<Expr> open = new ArrayDeque<>();
        open.push(this);
        while (!open.isEmpty()) {
            Expr node = open.pop();
            if (wanted.test(node) && found.add(node) && entered.test(node)) {
                node.operands.forEach(open::push);
            }
        }
        return new ArrayList<>(found);
    }

    @Override
    public int compareTo(Expr other) {
        return Integer.compare(id, other.id);
    }
}
