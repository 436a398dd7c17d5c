package io.saddlery.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns statements into instructions. Each expression is computed once in a block, and inner blocks reuse it. */
final class Lowering {
    /** Deeper index expressions are computed on doubles, where no recursion is needed. */
    private static final int DEEPEST_INT_EXPRESSION = 6;

    private final @Nullable Lowering outer;
    private final @Nullable Expr counter;
    private final Register value;
    private final List<Instruction> code = new ArrayList<>();
    private final Map<Expr, Register> reals = new HashMap<>();
    private final Map<Expr, Register> wholes = new HashMap<>();

    private Lowering(@Nullable Lowering outer, @Nullable Expr counter, Register value) {
        this.outer = outer;
        this.counter = counter;
        this.value = value;
    }

    /** Code that carries out the statements, and leaves their value in the given register. */
    static List<Instruction> lower(List<Statement> statements, Register value) {
        Lowering top = new Lowering(null, null, value);
        top.code.add(new Instruction.Copy(value, Register.literal(0, false)));
        statements.forEach(top::statement);
        return top.code;
    }

    private void statement(Statement statement) {
        if (statement instanceof Statement.AddToValue add) {
            accumulate(value, add.amount());
        } else if (statement instanceof Statement.AddToEntry add
                && !add.amount().is(0)) {
            Register amount = real(add.amount());
            code.add(new Instruction.Scatter(whole(add.number(), 0), amount));
        } else if (statement instanceof Statement.AddToMatrix add) {
            Register amount = real(add.amount());
            code.add(new Instruction.Emit(whole(add.row(), 0), whole(add.column(), 0), amount));
        } else if (statement instanceof Statement.Repeat repeat) {
            loop(repeat.range(), inner -> repeat.body().forEach(inner::statement));
        }
    }

    private void accumulate(Register total, Expr amount) {
        Register term = real(amount);
        code.add(new Instruction.Compute(total, Op.ADD, List.of(total, term)));
    }

    private void loop(Range range, Consumer<Lowering> body) {
        Register first = whole(range.first(), 0);
        Register last = whole(range.last(), 0);
        Register count = Register.variable(true);
        Lowering inner = new Lowering(this, range.counter(), value);
        inner.wholes.put(range.counter(), count);
        // Whatever the body hoists is added to this block first, and so runs before the loop.
        body.accept(inner);
        code.add(new Instruction.Loop(count, first, last, inner.code));
    }

    private Register real(Expr root) {
        for (Expr node : root.below(n -> find(n, false) == null, this::needsRealOperands)) {
            if (find(node, false) == null) {
                reals.put(node, compute(node));
            }
        }
        return Objects.requireNonNull(find(root, false));
    }

    private boolean needsRealOperands(Expr node) {
        return node.op != Op.SUM
                && node.op != Op.UNKNOWN
                && node.op != Op.DIRECTION
                && node.op != Op.TABLE
                && !isHoisted(node);
    }

    private boolean isHoisted(Expr node) {
        return counter != null && node.loops && !node.dependsOn(counter);
    }

    private Register compute(Expr node) {
        if (outer != null && isHoisted(node)) {
            return outer.real(node);
        }
        Register target = Register.variable(false);
        switch (node.op) {
            case COUNTER -> code.add(new Instruction.Copy(target, Objects.requireNonNull(find(node, true))));
            case UNKNOWN, DIRECTION ->
                code.add(new Instruction.Compute(target, node.op, List.of(whole(node.operand(0), 0))));
            case TABLE ->
                code.add(new Instruction.Compute(
                        target, node.op, List.of(Register.literal(node.value, true), whole(node.operand(0), 0))));
            case SUM -> {
                code.add(new Instruction.Copy(target, Register.literal(0, false)));
                loop(node.range(), inner -> inner.accumulate(target, node.body()));
            }
            default -> {
                List<Register> operands = new ArrayList<>();
                for (Expr operand : node.operands) {
                    operands.add(Objects.requireNonNull(find(operand, false)));
                }
                code.add(new Instruction.Compute(target, node.op, operands));
            }
        }
        return target;
    }

    /** An expression known to be a whole number in range, in int arithmetic where that gives the same. */
    private Register whole(Expr node, int depth) {
        Register target = find(node, true);
        if (target != null) {
            return target;
        }
        target = Register.variable(true);
        if (isExactOnInts(node, depth, true)) {
            List<Register> operands = new ArrayList<>();
            for (Expr operand : node.operands) {
                operands.add(whole(operand, depth + 1));
            }
            code.add(new Instruction.Compute(target, node.op, operands));
        } else {
            code.add(new Instruction.Copy(target, real(node)));
        }
        wholes.put(node, target);
        return target;
    }

    /** Overflow on the way does not change a sum or product that ends in range, but it would change a remainder. */
    private static boolean isExactOnInts(Expr node, int depth, boolean mayOverflow) {
        boolean exact = switch (node.op) {
            case CONSTANT -> node.value == Math.rint(node.value) && Math.abs(node.value) <= Limits.DIMENSION;
            case COUNTER, ADD, SUBTRACT, NEGATE, MOD -> true;
            case MULTIPLY -> mayOverflow;
            default -> false;
        };
        for (Expr operand : node.operands) {
            exact = exact
                    && depth < DEEPEST_INT_EXPRESSION
                    && isExactOnInts(operand, depth + 1, mayOverflow && node.op != Op.MOD);
        }
        return exact;
    }

    private @Nullable Register find(Expr node, boolean whole) {
        if (node.isConstant()) {
            return Register.literal(node.value, whole);
        }
        Register found = (whole ? wholes : reals).get(node);
        return found != null || outer == null ? found : outer.find(node, whole);
    }
}
