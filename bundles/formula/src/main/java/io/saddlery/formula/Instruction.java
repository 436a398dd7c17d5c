package io.saddlery.formula;

import java.util.List;

/** One step of compiled code. */
sealed interface Instruction {
    /** Applies an operation, on ints if the target is whole. */
    record Compute(Register target, Op op, List<Register> operands) implements Instruction {}

    /** Copies, converting between int and double as needed. */
    record Copy(Register target, Register source) implements Instruction {}

    /** Adds to the entry of the output with this number, from 1. */
    record Scatter(Register number, Register amount) implements Instruction {}

    /** Hands on an entry of the matrix. Rows and columns are numbered from 1. */
    record Emit(Register row, Register column, Register amount) implements Instruction {}

    /** Runs the body for each value of the counter from first to last. */
    record Loop(Register counter, Register first, Register last, List<Instruction> body) implements Instruction {}

    /** Runs the method with this number. */
    record Call(int method) implements Instruction {}
}
