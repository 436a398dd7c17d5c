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
    /** A constant's value, a counter's depth of nesting from 0, or the number of a table. */
    final double value;
    /** Bit n is set if the node depends on the counter at depth n. */
    final int counters;
    /** Whether it depends on the unknowns. */
    final boolean varies;
    /** Whether computing it takes a loop. */
    final boolean loops;
    /** About how many rounds its longest nest of loops has. Sums that are hoisted from a loop do not multiply it. */
    final double rounds;

    Expr(int id, Op op, List<Expr> operands, double value) {
        this.id = id;
        this.op = op;
        this.operands = operands;
        this.value = value;
        int used = op == Op.COUNTER ? 1 << (int) value : 0;
        boolean unknown = op == Op.UNKNOWN;
        boolean sum = op == Op.SUM;
        for (Expr operand : operands) {
            used |= operand.counters;
            unknown |= operand.varies;
            sum |= operand.loops;
        }
        counters = op == Op.SUM ? used & ~operands.get(0).counters : used;
        varies = unknown;
        loops = sum;
        rounds = sum ? countRounds() : 0;
    }

    private double countRounds() {
        if (op == Op.SUM) {
            boolean known = operand(1).isConstant() && operand(2).isConstant();
            double length = known ? operand(2).value - operand(1).value + 1 : ROUNDS_OF_A_VARYING_RANGE;
            return length * Math.max(1, body().counters == 0 ? 0 : body().rounds);
        }
        double most = 0;
        for (Expr operand : operands) {
            most = Math.max(most, operand.counters == 0 && counters != 0 ? 0 : operand.rounds);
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
