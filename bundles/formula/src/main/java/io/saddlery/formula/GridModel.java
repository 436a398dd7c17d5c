package io.saddlery.formula;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Fields;
import io.saddlery.linalg.grid.GridSymmetries;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What all copies of a field energy share. Thread-safe. */
final class GridModel {
    private final Scope scope;
    private final Algebra algebra;
    private final Domain.Mesh mesh;
    private final List<Formula> functions;
    private final Map<Integer, Program> boundaries = new HashMap<>();
    private @Nullable GridSymmetries symmetries;

    /** @param functions the energy, and then the constraints */
    GridModel(Scope scope, Domain.Mesh mesh, List<Formula> functions) {
        this.scope = scope;
        this.mesh = mesh;
        this.functions = functions;
        algebra = scope.algebra;
    }

    Domain.Mesh mesh() {
        return mesh;
    }

    Formula energy() {
        return functions.get(0);
    }

    /** Found when first needed, since that takes evaluations. */
    synchronized GridSymmetries symmetries(Fields fields) {
        if (symmetries == null) {
            symmetries = GridSymmetries.of(
                    fields, functions.stream().<Energy>map(FormulaEnergy::new).toList());
        }
        return symmetries;
    }

    double boundaryValue(int field, double[] place) {
        Program program;
        synchronized (algebra) {
            program = boundaries.computeIfAbsent(field, this::compileBoundary);
        }
        return program.run(place, place, place, 0, program.newScratch());
    }

    /** A program whose unknowns are the coordinates. */
    private Program compileBoundary(int field) {
        Expr root = mesh.boundaries().get(field);
        Map<Expr, Expr> replaced = new HashMap<>();
        for (Expr node : root.below(n -> n.pointwise, n -> true)) {
            boolean coordinate = node.op == Op.COORDINATE;
            replaced.put(
                    node,
                    coordinate ? algebra.unknown(algebra.constant(node.value + 1)) : algebra.rebuild(node, replaced));
        }
        return Program.compile(List.of(new Statement.AddToValue(replaced.getOrDefault(root, root))), algebra);
    }

    /** Reads {@code u = EXPR; v = EXPR}, or one expression for all fields. */
    double[] parseStart(String text) {
        int nodes = mesh.grid().nodes();
        int fields = mesh.grid().fields().size();
        double[] start = new double[nodes * fields];
        Tokens tokens = new Tokens(Lexer.tokens(new Source("the start", text)));
        synchronized (algebra) {
            if (!tokens.atAssignment()) {
                double[] values = readValues(tokens);
                tokens.accept(";");
                tokens.expectEnd();
                for (int field = 0; field < fields; field++) {
                    System.arraycopy(values, 0, start, field * nodes, nodes);
                }
            }
            boolean[] given = new boolean[fields];
            while (tokens.atAssignment()) {
                Token name = tokens.take();
                int field = scope.domain.field(name);
                if (given[field]) {
                    throw name.error(name.shown() + " is given twice");
                }
                given[field] = true;
                tokens.take();
                System.arraycopy(readValues(tokens), 0, start, field * nodes, nodes);
                if ((tokens.accept(";") || tokens.accept(",")) && !tokens.atEnd() && !tokens.atAssignment()) {
                    throw tokens.misshapen("a field and '='", "u = sin(pi*x); v = 0");
                }
            }
            tokens.expectEnd();
        }
        return start;
    }

    private double[] readValues(Tokens tokens) {
        Token first = tokens.peek();
        Subscripts subscripts = new Subscripts(algebra);
        scope.lets.resetCount();
        Expr value = new Parser(tokens, scope, subscripts).terms();
        subscripts.check(OptionalInt.empty());
        if (!value.isGivenAtEachPlace()) {
            throw first.error("a start may hold axes and parameters, but no field or derivative");
        }
        return new Quadrature(algebra, mesh, first).atNodes(value);
    }
}
