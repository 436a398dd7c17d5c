package io.saddlery.formula;

import java.util.List;

/** What a compiled formula does: it adds to its value and to the entries of a vector. */
sealed interface Statement {
    /** Adds to the value. */
    record AddToValue(Expr amount) implements Statement {}

    /** Adds to the entry with this number, from 1. */
    record AddToEntry(Expr number, Expr amount) implements Statement {}

    /** Repeats statements. */
    record Repeat(Range range, List<Statement> body) implements Statement {}
}
