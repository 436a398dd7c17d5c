package io.saddlery.formula;

import java.util.List;

/** What a compiled formula does: it adds to its value and to the entries of a vector or a matrix. */
sealed interface Statement {
    /** Adds to the value. */
    record AddToValue(Expr amount) implements Statement {}

    /** Adds to the entry with this number, from 1. */
    record AddToEntry(Expr number, Expr amount) implements Statement {}

    /** Adds to one entry of the matrix. Rows and columns are numbered from 1. */
    record AddToMatrix(Expr row, Expr column, Expr amount) implements Statement {}

    /** Repeats statements. */
    record Repeat(Range range, List<Statement> body) implements Statement {}
}
