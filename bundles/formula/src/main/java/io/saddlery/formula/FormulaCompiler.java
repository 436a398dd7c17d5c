package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.io.DataArray;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes an energy or a system of one text. */
final class FormulaCompiler {
    private static final String CONSTRAINT_FORM = "constraint integral(u) = 1";

    private final Source source;
    private final Set<String> reserved;
    private final Outline outline;
    private final Scope scope;
    private final Algebra algebra;

    /** @param reserved the request's parameters that are not meant for the formula */
    FormulaCompiler(Source source, EnergyRequest request, Set<String> reserved, Function<Path, DataArray> files) {
        this.source = source;
        this.reserved = reserved;
        outline = new Outline(source);
        outline.addStatements(request);
        scope = new Scope(outline, request, files);
        algebra = scope.algebra;
    }

    Energy energy() {
        boolean onGrid = scope.domain.isDeclared();
        List<Periods.Claim> periods = onGrid ? new GridReader(outline, scope).claims() : new ArrayList<>();
        scope.lets.readAll();
        Token start = outline.body().peek();
        Expr energy = readEnergy();
        List<Expr> sides = new ArrayList<>();
        for (Tokens statement : outline.statements(Outline.CONSTRAINT)) {
            sides.add(readConstraint(statement, sides.size()));
        }
        int dimension = onGrid ? gridDimension(energy, start) : flatDimension();
        for (Tokens statement : onGrid ? List.<Tokens>of() : outline.statements(Outline.PERIOD)) {
            periods.addAll(Periods.read(statement, scope, dimension));
        }
        scope.names.requireAllUsed(reserved, source.title());

        List<Formula> functions = new ArrayList<>(List.of(compile(energy, dimension)));
        for (Expr side : sides) {
            functions.add(compile(side, dimension));
        }
        for (int i = 0; i < functions.size() && !periods.isEmpty(); i++) {
            Periods.verify(periods, new FormulaEnergy(functions.get(i)), i == 0 ? "the energy" : "a constraint");
        }
        Equations equations = sides.isEmpty() ? null : equations(functions.subList(1, functions.size()), dimension);
        return onGrid
                ? GridEnergy.of(new GridModel(scope, scope.domain.mesh(start), functions), equations)
                : flat(functions.get(0), equations, periods);
    }

    private static Energy flat(Formula formula, @Nullable Equations equations, List<Periods.Claim> periods) {
        return periods.isEmpty()
                ? FormulaEnergy.of(formula, equations)
                : AngleEnergy.of(formula, Periods.ofUnknowns(periods, formula.dimension()), equations);
    }

    private Formula compile(Expr function, int dimension) {
        return new Formula(dimension, new Calculus(algebra).valueAndGradient(function), algebra);
    }

    private Expr readEnergy() {
        Tokens body = outline.body();
        if (body.atAssignment()) {
            throw body.peek()
                    .error("a default is one number on a line of its own; name an expression with 'let "
                            + body.peek().text() + " = ...', and write the energy without a name");
        }
        if (body.atEnd()
                && !outline.statements(Outline.AXIS, Outline.LET, Outline.CONSTRAINT)
                        .isEmpty()) {
            throw body.peek().error("the energy is missing; write it on a line of its own");
        }
        Expr energy = scope.parser(body).total();
        Token next = body.peek();
        if (body.accept(";") && !body.atEnd()) {
            throw next.error("an energy is one expression; for a system use `field`");
        }
        body.expectEnd();
        return energy;
    }

    private Expr readConstraint(Tokens statement, int earlier) {
        Token first = statement.peek();
        if (earlier == Limits.CONSTRAINTS) {
            throw first.error("there may be " + Limits.CONSTRAINTS + " constraints at most");
        }
        Parser parser = scope.parser(statement);
        Expr left = parser.terms();
        statement.expect("=", scope.domain.isDeclared() ? CONSTRAINT_FORM : "constraint x^2 + y^2 = 1");
        Expr difference = algebra.subtract(left, parser.terms());
        statement.expectEnd();
        if (difference.pointwise) {
            throw first.error("a constraint is one equation for the whole grid, as in '" + CONSTRAINT_FORM
                    + "'; to hold one at each node, write the fields in terms of an angle or add a penalty");
        }
        if (!difference.varies) {
            throw first.error("this constraint holds no unknown");
        }
        return difference;
    }

    private Equations equations(List<Formula> functions, int dimension) {
        Equations equations = new Equations(functions);
        List<Tokens> statements = outline.statements(Outline.CONSTRAINT);
        int dependent = equations.firstDependent(dimension);
        if (dependent >= 0) {
            throw statements
                    .get(dependent)
                    .peek()
                    .error(
                            dependent == 0
                                    ? "this constraint does not change with the unknowns"
                                    : "this constraint repeats or contradicts the others; leave it out");
        }
        if (functions.size() >= dimension) {
            throw statements.get(dimension - 1).peek().error("the constraints leave no unknown free");
        }
        return equations;
    }

    private int gridDimension(Expr energy, Token start) {
        scope.subscripts.check(OptionalInt.empty());
        if (!energy.varies) {
            throw start.error("the energy holds no field");
        }
        return scope.domain.grid(start).nodes() * scope.domain.fieldNames().size();
    }

    private int flatDimension() {
        OptionalInt given = scope.names.dimension();
        int largest = scope.subscripts.check(given);
        if (largest == 0) {
            scope.names.requireAllUsed(reserved, source.title());
            throw source.error(0, "there is no unknown; call them x, y, z or x1, x2, ...");
        }
        return given.orElse(largest);
    }

    Energy system() {
        List<Tokens> misplaced = outline.energyStatements();
        if (!misplaced.isEmpty()) {
            throw misplaced.get(0).peek().error("axes, fields, constraints and periods are for energies, not systems");
        }
        scope.lets.readAll();
        List<Parser.Part> parts = scope.parser(outline.body()).system();
        scope.names.requireAllUsed(reserved, source.title());
        int largest = scope.subscripts.check(OptionalInt.empty());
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
        int unknowns = Math.max(largest, scope.names.dimension().orElse(Math.max(1, components)));
        if (components != unknowns) {
            throw new InvalidInputException("A field needs one component for each unknown, with ';' between them, but "
                    + source.title() + " has " + components + " for " + unknowns + ".");
        }
        return new FormulaField(new Formula(components, statements, algebra));
    }
}
