package io.saddlery.formula;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Reads the statements {@code axis} and {@code field}, and the periods of fields. */
final class GridReader {
    static final String AXIS_FORM = "axis x from 0 to 1, 32 points, dirichlet";

    private static final String FIELD_FORM = "field u, v, boundary 0";
    private static final String BOUNDARY = "boundary";
    private static final int MOST_AXES = 3;

    private final Scope scope;
    private final Domain domain;
    private final List<Axis> axes = new ArrayList<>();
    private final List<Expr> boundaries = new ArrayList<>();
    private final List<Double> periods = new ArrayList<>();
    private final List<Periods.Claim> claims = new ArrayList<>();

    /** Reads them, and completes the scope's domain. */
    GridReader(Outline outline, Scope scope) {
        this.scope = scope;
        domain = scope.domain;
        declareNames(outline);
        for (Tokens statement : outline.statements(Outline.AXIS)) {
            readAxis(statement);
        }
        Grid grid = new Grid(axes, domain.fieldNames());
        boundaries.addAll(Collections.nCopies(grid.fields().size(), scope.algebra.constant(0)));
        periods.addAll(Collections.nCopies(grid.fields().size(), 0.0));
        for (Tokens statement : outline.statements(Outline.FIELD)) {
            readFields(statement, grid);
        }
        for (Tokens statement : outline.statements(Outline.PERIOD)) {
            List<Token> names = new ArrayList<>();
            do {
                names.add(statement.name(Periods.FORM));
            } while (statement.accept(","));
            statement.expect("=", Periods.FORM);
            setPeriod(names, statement, grid);
            statement.expectEnd();
        }
        domain.complete(new Domain.Mesh(grid, boundaries, periods));
    }

    /** The periods that the fields are said to have. */
    List<Periods.Claim> claims() {
        return claims;
    }

    /** All names are known before any expression is read, so that the statements may stand in any order. */
    private void declareNames(Outline outline) {
        for (Tokens statement : outline.statements(Outline.AXIS)) {
            if (domain.axisCount() == MOST_AXES) {
                throw statement.peek().error("there may be " + MOST_AXES + " axes at most");
            }
            domain.addAxis(scope.declare(statement.peek()).text());
        }
        for (Tokens statement : outline.statements(Outline.FIELD)) {
            int depth = 0;
            boolean beginsItem = true;
            for (Token token : statement.rest()) {
                if (beginsItem && token.kind() == Token.Kind.NAME && !isOption(token)) {
                    domain.addField(scope.declare(token).text());
                }
                if (domain.fieldNames().size() > Limits.FIELDS) {
                    throw token.error("there may be " + Limits.FIELDS + " fields at most");
                }
                depth += token.depthChange();
                beginsItem = depth == 0 && token.is(",");
            }
        }
        Token first = outline.statements(Outline.AXIS, Outline.FIELD).get(0).peek();
        if (domain.axisCount() == 0) {
            throw first.error("a field needs an axis; add a line such as '" + AXIS_FORM + "'");
        }
        if (domain.fieldNames().isEmpty()) {
            throw first.error("there is no field on this grid; add a line such as 'field u'");
        }
    }

    private static boolean isOption(Token token) {
        return token.isName(BOUNDARY) || token.isName(Outline.PERIOD);
    }

    private void readAxis(Tokens statement) {
        Token name = statement.take();
        Parser parser = scope.parser(statement);
        statement.expect("from", AXIS_FORM);
        double from = parser.constant("the end of an axis");
        statement.expect("to", AXIS_FORM);
        Token upper = statement.peek();
        double to = parser.constant("the end of an axis");
        if (!(to > from) || !Double.isFinite(to - from)) {
            throw upper.error("an axis must run from a lower end to a higher one");
        }
        statement.expect(",", AXIS_FORM);
        int points = readPoints(statement, parser);
        statement.expect("points", AXIS_FORM);
        statement.expect(",", AXIS_FORM);
        axes.add(new Axis(name.text(), from, to, points, readEnds(statement)));
        if (!statement.atEnd()) {
            throw statement.misshapen("the end", AXIS_FORM);
        }
    }

    private int readPoints(Tokens statement, Parser parser) {
        Token first = statement.peek();
        double points = parser.constant("the number of points");
        if (points != Math.rint(points) || points < 1) {
            throw first.error("the number of points must be a whole number from 1 on, not " + Subscripts.show(points));
        }
        double unknowns = points * domain.fieldNames().size();
        for (Axis axis : axes) {
            unknowns *= axis.points();
        }
        if (unknowns > Limits.DIMENSION) {
            throw first.error("this makes more than " + Limits.show(Limits.DIMENSION) + " unknowns; use fewer points");
        }
        return (int) points;
    }

    private static Axis.Ends readEnds(Tokens statement) {
        for (Axis.Ends ends : Axis.Ends.values()) {
            if (ends.name().equals(statement.peek().text().toUpperCase(Locale.ROOT))) {
                statement.take();
                return ends;
            }
        }
        throw statement.misshapen("dirichlet, neumann or periodic", AXIS_FORM);
    }

    /** An option holds for the run of names before it. */
    private void readFields(Tokens statement, Grid grid) {
        List<Token> run = new ArrayList<>();
        boolean afterOption = false;
        do {
            if (!isOption(statement.peek()) || run.isEmpty()) {
                if (afterOption) {
                    run.clear();
                }
                run.add(statement.name(FIELD_FORM));
                afterOption = false;
            } else {
                boolean boundary = statement.take().isName(BOUNDARY);
                statement.accept("=");
                if (boundary) {
                    setBoundary(run, statement);
                } else {
                    setPeriod(run, statement, grid);
                }
                afterOption = true;
            }
        } while (statement.accept(",") || isOption(statement.peek()));
        if (!statement.atEnd()) {
            throw statement.misshapen("',' or the end", FIELD_FORM);
        }
    }

    private void setBoundary(List<Token> names, Tokens statement) {
        Token first = statement.peek();
        Expr value = scope.parser(statement).terms();
        if (!value.isGivenAtEachPlace()) {
            throw first.error("a boundary value may hold axes and parameters, but no field or derivative");
        }
        if (!value.is(0) && axes.stream().noneMatch(axis -> axis.ends() == Axis.Ends.DIRICHLET)) {
            throw first.error("a boundary value needs an axis with dirichlet ends");
        }
        for (Token name : names) {
            boundaries.set(domain.field(name), value);
        }
    }

    private void setPeriod(List<Token> names, Tokens statement, Grid grid) {
        double period = Periods.length(statement, scope);
        for (Token name : names) {
            int field = domain.field(name);
            periods.set(field, period);
            claims.add(new Periods.Claim(name, field * grid.nodes(), (field + 1) * grid.nodes(), period));
        }
    }
}
