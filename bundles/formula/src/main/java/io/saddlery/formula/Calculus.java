package io.saddlery.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Exact derivatives. The gradient comes from one reverse sweep, and a Hessian product is the forward derivative of the
 * gradient, so each costs a fixed multiple of the value whatever d is.
 */
final class Calculus {
    private final Algebra algebra;
    private final Map<Expr, Expr> tangents = new HashMap<>();
    private final Expr zero;
    private final Expr one;

    Calculus(Algebra algebra) {
        this.algebra = algebra;
        zero = algebra.constant(0);
        one = algebra.constant(1);
    }

    /** Statements that compute the value and the gradient. */
    List<Statement> valueAndGradient(Expr energy) {
        return new Sweep(null, new Entries(zero)).run(energy, one, one);
    }

    /** Statements that add the gradient to the output, after this many of its entries. */
    List<Statement> gradient(Expr function, int skipped) {
        return derivatives(function, new Entries(algebra.constant(skipped)));
    }

    /** The statements that the target makes of the function's derivatives. */
    List<Statement> derivatives(Expr function, Target target) {
        return new Sweep(null, target).run(function, one, zero);
    }

    /** Where a reverse sweep ends. */
    interface Target {
        /** The statement for the derivative by this node, or null if the sweep must go on to its operands. */
        @Nullable
        Statement receive(Expr node, Expr derivative);
    }

    private final class Entries implements Target {
        private final Expr skipped;

        Entries(Expr skipped) {
            this.skipped = skipped;
        }

        @Override
        public @Nullable Statement receive(Expr node, Expr derivative) {
            return node.op == Op.UNKNOWN
                    ? new Statement.AddToEntry(algebra.add(node.operand(0), skipped), derivative)
                    : null;
        }
    }

    /** Statements that compute the derivative of the entries along the direction. */
    List<Statement> alongDirection(List<Statement> statements) {
        List<Statement> derived = new ArrayList<>();
        for (Statement statement : statements) {
            if (statement instanceof Statement.AddToEntry entry) {
                derived.add(new Statement.AddToEntry(entry.number(), tangent(entry.amount())));
            } else if (statement instanceof Statement.Repeat repeat) {
                derived.add(new Statement.Repeat(repeat.range(), alongDirection(repeat.body())));
            }
        }
        return derived;
    }

    /**
     * The reverse sweep over one loop's body, or over the whole formula. The value travels with it for as long as the
     * formula is linear, so that a plain sum needs one pass over its terms and not two.
     */
    private final class Sweep {
        private final @Nullable Expr counter;
        private final Target target;
        private final TreeMap<Expr, Expr> adjoints = new TreeMap<>();
        private final Map<Expr, Expr> weights = new HashMap<>();
        private final List<Statement> statements = new ArrayList<>();
        /** Sums that are the same in every round. They are swept once, after the loop, to keep the cost linear. */
        private final Map<Expr, Expr> postponed = new TreeMap<>();

        Sweep(@Nullable Expr counter, Target target) {
            this.target = target;
            this.counter = counter;
        }

        List<Statement> run(Expr root, Expr adjoint, Expr weight) {
            pass(root, adjoint, weight);
            while (!adjoints.isEmpty()) {
                Map.Entry<Expr, Expr> last = adjoints.pollLastEntry();
                visit(last.getKey(), last.getValue(), weights.getOrDefault(last.getKey(), zero));
            }
            return statements;
        }

        private void pass(Expr node, Expr adjoint, Expr weight) {
            adjoints.merge(node, adjoint, algebra::add);
            if (!weight.is(0)) {
                weights.merge(node, weight, algebra::add);
            }
        }

        private void visit(Expr node, Expr adjoint, Expr weight) {
            boolean invariant = counter != null && node.loops && !node.dependsOn(counter);
            boolean linear = node.varies && !invariant && passesValueOn(node);
            if (!linear && !weight.is(0)) {
                statements.add(new Statement.AddToValue(algebra.multiply(weight, node)));
            }
            Expr passed = linear ? weight : zero;
            if (!node.varies || (adjoint.is(0) && passed.is(0))) {
                return;
            }
            Statement received = invariant ? null : target.receive(node, adjoint);
            if (invariant) {
                postponed.put(node, adjoint);
            } else if (received != null) {
                statements.add(received);
            } else if (node.op == Op.SUM) {
                Sweep inner = new Sweep(node.range().counter(), target);
                statements.add(new Statement.Repeat(node.range(), inner.run(node.body(), adjoint, passed)));
                inner.postponed.forEach((sum, share) -> pass(sum, algebra.sum(node.range(), share), zero));
            } else {
                for (int i = 0; i < node.operands.size(); i++) {
                    boolean isTerm = linear && (node.op == Op.ADD || node.op == Op.SUBTRACT);
                    if (node.operand(i).varies || isTerm) {
                        pass(node.operand(i), chain(node, i, adjoint), chain(node, i, passed));
                    }
                }
            }
        }

        /** Whether the node is linear in what varies, and splitting it gains something. */
        private boolean passesValueOn(Expr node) {
            if (counter != null && !node.loops) {
                return false;
            }
            return switch (node.op) {
                case SUM, ADD, SUBTRACT, NEGATE -> true;
                case MULTIPLY -> node.loops && !(node.operand(0).varies && node.operand(1).varies);
                case DIVIDE -> node.loops && !node.operand(1).varies;
                default -> false;
            };
        }
    }

    private Expr tangent(Expr root) {
        for (Expr node : root.below(n -> n.varies && !tangents.containsKey(n), n -> true)) {
            Expr tangent = zero;
            if (node.op == Op.UNKNOWN) {
                tangent = algebra.direction(node.operand(0));
            } else if (node.op == Op.SUM) {
                tangent = algebra.sum(node.range(), tangents.getOrDefault(node.body(), zero));
            } else {
                for (int i = 0; i < node.operands.size(); i++) {
                    tangent = algebra.add(tangent, chain(node, i, tangents.getOrDefault(node.operand(i), zero)));
                }
            }
            tangents.put(node, tangent);
        }
        return tangents.getOrDefault(root, zero);
    }

    /** The factor times the derivative of a node by its operand i. */
    private Expr chain(Expr node, int i, Expr factor) {
        if (factor.is(0)) {
            return zero;
        }
        if (node.op == Op.MULTIPLY && node.operand(0) == node.operand(1)) {
            // A square: one product in place of two and a sum.
            return i == 0 ? algebra.multiply(algebra.multiply(2, factor), node.operand(0)) : zero;
        }
        return algebra.multiply(factor, node.operands.size() == 1 ? slope(node) : partial(node, i));
    }

    private Expr partial(Expr node, int i) {
        Expr a = node.operand(0);
        Expr b = node.operand(1);
        Expr own = i == 0 ? a : b;
        Expr other = i == 0 ? b : a;
        return switch (node.op) {
            case ADD -> one;
            case SUBTRACT -> algebra.constant(i == 0 ? 1 : -1);
            case MULTIPLY -> other;
            case DIVIDE -> i == 0 ? algebra.inverse(b) : algebra.negate(algebra.multiply(node, algebra.inverse(b)));
            case MOD -> i == 0 ? one : algebra.negate(algebra.apply(Op.FLOOR, algebra.divide(a, b)));
            case POW ->
                i == 0
                        ? algebra.multiply(b, algebra.power(a, algebra.subtract(b, one)))
                        : algebra.multiply(node, algebra.apply(Op.LOG, a));
            case ATAN2 ->
                algebra.divide(i == 0 ? b : algebra.negate(a), algebra.add(algebra.square(a), algebra.square(b)));
            case MIN -> algebra.apply(Op.HEAVISIDE, algebra.subtract(other, own));
            case MAX -> algebra.apply(Op.HEAVISIDE, algebra.subtract(own, other));
            default -> throw new IllegalStateException("No derivative for " + node.op);
        };
    }

    private Expr slope(Expr node) {
        Expr a = node.operand(0);
        return switch (node.op) {
            case NEGATE -> algebra.constant(-1);
            case SQRT -> algebra.divide(algebra.constant(0.5), node);
            case CBRT -> algebra.inverse(algebra.multiply(3, algebra.square(node)));
            case EXP -> node;
            case EXPM1 -> algebra.add(1, node);
            case LOG -> algebra.inverse(a);
            case LOG1P -> algebra.inverse(algebra.add(1, a));
            case SIN -> algebra.apply(Op.COS, a);
            case COS -> algebra.negate(algebra.apply(Op.SIN, a));
            case TAN -> algebra.add(1, algebra.square(node));
            case ASIN -> inverseRoot(algebra.subtract(one, algebra.square(a)));
            case ACOS -> algebra.negate(inverseRoot(algebra.subtract(one, algebra.square(a))));
            case ATAN -> algebra.inverse(algebra.add(1, algebra.square(a)));
            case SINH -> algebra.apply(Op.COSH, a);
            case COSH -> algebra.apply(Op.SINH, a);
            case TANH -> algebra.subtract(one, algebra.square(node));
            case ASINH -> inverseRoot(algebra.add(1, algebra.square(a)));
            case ACOSH -> inverseRoot(algebra.add(-1, algebra.square(a)));
            case ATANH -> algebra.inverse(algebra.subtract(one, algebra.square(a)));
            case ERF -> bell(a);
            case ERFC -> algebra.negate(bell(a));
            case GAMMA -> algebra.multiply(node, algebra.apply(Op.DIGAMMA, a));
            case LOG_GAMMA -> algebra.apply(Op.DIGAMMA, a);
            case DIGAMMA -> algebra.apply(Op.TRIGAMMA, a);
            case ABS -> algebra.apply(Op.SIGN, a);
            case SIGN, HEAVISIDE, FLOOR, ROUND, CEIL -> zero;
            default -> throw new IllegalStateException("No derivative for " + node.op);
        };
    }

    private Expr inverseRoot(Expr a) {
        return algebra.inverse(algebra.apply(Op.SQRT, a));
    }

    private Expr bell(Expr a) {
        return algebra.multiply(2 / Math.sqrt(Math.PI), algebra.apply(Op.EXP, algebra.negate(algebra.square(a))));
    }
}
