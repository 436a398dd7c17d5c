package io.saddlery.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Derives statements for the Hessian's entries, by a reverse sweep over each amount that the gradient adds up.
 *
 * <p>A long sum s inside such an amount would make the matrix dense. The sweep stops there, and leaves the outer product
 * of two vectors: the gradient's derivative by s, and the gradient of s. They are put in the output, one after the other.
 */
final class SecondDerivatives {
    private static final int MOST_OUTER_TERMS = 16;
    /** A sum of this many terms adds a dense block that costs less than an outer term. */
    private static final int LONGEST_EXPANDED_SUM = 8;
    /** More than this would take seconds to compile. */
    private static final int MOST_VISITS = 300_000;

    private final Algebra algebra;
    private final Calculus calculus;
    private final int dimension;
    private final List<Expr> frozen = new ArrayList<>();
    private final List<Statement> statements;
    private int visits;

    SecondDerivatives(List<Statement> gradient, int dimension, Algebra algebra) {
        this.algebra = algebra;
        this.dimension = dimension;
        calculus = new Calculus(algebra);
        statements = derive(gradient);
        for (int term = 0; term < frozen.size() && isAffordable(); term++) {
            statements.addAll(calculus.gradient(frozen.get(term), (2 * term + 1) * dimension));
        }
    }

    /** If not, the statements are incomplete. */
    boolean isAffordable() {
        return visits <= MOST_VISITS && frozen.size() <= MOST_OUTER_TERMS;
    }

    List<Statement> statements() {
        return statements;
    }

    int outerTerms() {
        return frozen.size();
    }

    private List<Statement> derive(List<Statement> gradient) {
        List<Statement> derived = new ArrayList<>();
        for (Statement statement : gradient) {
            if (!isAffordable()) {
                break;
            }
            if (statement instanceof Statement.AddToEntry entry) {
                derived.addAll(
                        calculus.derivatives(entry.amount(), (node, slope) -> receive(entry.number(), node, slope)));
            } else if (statement instanceof Statement.Repeat repeat) {
                // An amount may hold the very sum that this loop came from, so the loop needs another counter.
                Range range = repeat.range();
                Expr counter = algebra.counter((int) range.counter().value + Limits.COUNTERS);
                Map<Expr, Expr> renamed = new HashMap<>(Map.of(range.counter(), counter));
                List<Statement> body = derive(rename(repeat.body(), range.counter(), renamed));
                derived.add(new Statement.Repeat(new Range(counter, range.first(), range.last()), body));
            }
        }
        return derived;
    }

    private @Nullable Statement receive(Expr row, Expr node, Expr slope) {
        visits++;
        if (node.op == Op.UNKNOWN) {
            return new Statement.AddToMatrix(row, node.operand(0), slope);
        }
        boolean total = node.op == Op.SUM || (node.op == Op.ADD && node.operand(0).loops && node.operand(1).loops);
        if (!total || !node.isClosed() || node.rounds <= LONGEST_EXPANDED_SUM) {
            return null;
        }
        if (!frozen.contains(node)) {
            frozen.add(node);
        }
        return new Statement.AddToEntry(algebra.add(2.0 * frozen.indexOf(node) * dimension, row), slope);
    }

    private List<Statement> rename(List<Statement> body, Expr counter, Map<Expr, Expr> done) {
        List<Statement> renamed = new ArrayList<>();
        for (Statement statement : body) {
            if (statement instanceof Statement.AddToEntry entry) {
                renamed.add(new Statement.AddToEntry(
                        algebra.substitute(entry.number(), counter, done),
                        algebra.substitute(entry.amount(), counter, done)));
            } else if (statement instanceof Statement.Repeat repeat) {
                Range range = new Range(
                        repeat.range().counter(),
                        algebra.substitute(repeat.range().first(), counter, done),
                        algebra.substitute(repeat.range().last(), counter, done));
                renamed.add(new Statement.Repeat(range, rename(repeat.body(), counter, done)));
            }
        }
        return renamed;
    }
}
