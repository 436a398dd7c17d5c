package io.saddlery.formula;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled formula. Thread-safe; the programs for second derivatives are compiled when first needed. */
final class Formula {
    private final int dimension;
    private final Program entries;
    private final List<Statement> statements;
    private final Algebra algebra;
    private @Nullable Program products;
    private @Nullable SparseProgram sparse;

    Formula(int dimension, List<Statement> statements, Algebra algebra) {
        this.dimension = dimension;
        entries = Program.compile(statements, algebra);
        this.statements = statements;
        this.algebra = algebra;
    }

    int dimension() {
        return dimension;
    }

    /** The program for the value and the gradient, or for minus a field. */
    Program entries() {
        return entries;
    }

    /** The program for the derivative of the entries along a direction. */
    Program products() {
        synchronized (algebra) {
            if (products == null) {
                products = Program.compile(new Calculus(algebra).alongDirection(statements), algebra);
            }
            return products;
        }
    }

    /** The program for the entries of the Hessian. */
    SparseProgram sparse() {
        synchronized (algebra) {
            if (sparse == null) {
                sparse = new SparseProgram(statements, dimension, algebra);
            }
            return sparse;
        }
    }
}
