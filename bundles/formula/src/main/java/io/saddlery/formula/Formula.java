package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled formula. Thread-safe; the programs for second derivatives are compiled when first needed. */
final class Formula {
    private final int dimension;
    private final Program entries;
    private final List<Statement> statements;
    private final Algebra algebra;
    private @Nullable Program products;
    private @Nullable SparseProgram sparse;

    private Formula(int dimension, List<Statement> statements, Algebra algebra) {
        this.dimension = dimension;
        entries = Program.compile(statements, algebra);
        this.statements = statements;
        this.algebra = algebra;
    }

    /**
     * Compiles an energy.
     *
     * @param reserved the request's parameters that are not meant for the formula
     */
    static Energy energy(Source source, EnergyRequest request, Set<String> reserved) {
        Algebra algebra = new Algebra();
        Parser parser = new Parser(source, request, algebra);
        Expr energy = parser.energy();
        parser.names().requireAllUsed(reserved);
        OptionalInt given = parser.names().dimension();
        int largest = parser.subscripts().check(given);
        if (largest == 0) {
            throw source.error(0, "there is no unknown; call them x, y, z or x1, x2, ...");
        }
        return new FormulaEnergy(new Formula(given.orElse(largest), new Calculus(algebra).valueAndGradient(energy), algebra));
    }

    /** Compiles a field, as {@link #energy} does an energy. */
    static Energy field(Source source, EnergyRequest request, Set<String> reserved) {
        Algebra algebra = new Algebra();
        Parser parser = new Parser(source, request, algebra);
        List<Parser.Part> parts = parser.field();
        parser.names().requireAllUsed(reserved);
        int largest = parser.subscripts().check(OptionalInt.empty());
        List<Statement> statements = new ArrayList<>();
        int components = 0;
        for (Parser.Part part : parts) {
            Expr entry = algebra.negate(part.value());
            Expr next = algebra.constant(components + 1);
            if (part.range().isEmpty()) {
                statements.add(new Statement.AddToEntry(next, entry));
                components++;
            } else {
                Range range = part.range().get();
                Expr number = algebra.add(range.counter(), algebra.subtract(next, range.first()));
                statements.add(new Statement.Repeat(range, List.of(new Statement.AddToEntry(number, entry))));
                components += (int) Math.max(0, range.last().value - range.first().value + 1);
            }
        }
        int unknowns = Math.max(largest, parser.names().dimension().orElse(Math.max(1, components)));
        if (components != unknowns) {
            throw new InvalidInputException("A field needs one component for each unknown, with ';' between them, but "
                    + source.title() + " has " + components + " for " + unknowns + ".");
        }
        return new FormulaField(new Formula(components, statements, algebra));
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
