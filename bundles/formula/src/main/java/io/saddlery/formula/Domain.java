package io.saddlery.formula;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The axes and fields of a formula. Their names come first; {@link GridReader} then fills in the rest. */
final class Domain {
    /** The counter that stands for any axis in a vector. */
    final Expr component;

    private final Algebra algebra;
    private final boolean declared;
    private final List<String> axisNames = new ArrayList<>();
    private final List<String> fieldNames = new ArrayList<>();
    private final Map<Expr, Expr> integrals = new HashMap<>();
    private @Nullable Mesh mesh;

    /**
     * The grid, and what is known of each field.
     *
     * @param boundaries the values at Dirichlet ends, in terms of the coordinates
     * @param periods 0 for a field that is no angle
     */
    record Mesh(Grid grid, List<Expr> boundaries, List<Double> periods) {
        Axis axis(int number) {
            return grid.axes().get(number);
        }

        int axisCount() {
            return grid.axes().size();
        }
    }

    Domain(Algebra algebra, boolean declared) {
        this.algebra = algebra;
        this.declared = declared;
        component = algebra.counter(Limits.COUNTERS - 1);
    }

    /** Whether the formula is one of fields. */
    boolean isDeclared() {
        return declared;
    }

    void requireAxes(Token user) {
        if (!declared) {
            throw user.error(user.shown() + " needs a grid; begin with lines such as '" + GridReader.AXIS_FORM
                    + "' and 'field u'");
        }
    }

    void addAxis(String name) {
        axisNames.add(name);
    }

    void addField(String name) {
        fieldNames.add(name);
    }

    void complete(Mesh complete) {
        mesh = complete;
    }

    int axisCount() {
        return axisNames.size();
    }

    /** The number of the axis with this name, or -1. */
    int axis(String name) {
        return axisNames.indexOf(name);
    }

    List<String> fieldNames() {
        return fieldNames;
    }

    int field(Token name) {
        int field = fieldNames.indexOf(name.text());
        if (field < 0) {
            throw name.error("there is no field " + name.shown() + "; the fields are " + String.join(", ", fieldNames));
        }
        return field;
    }

    String derivativeNames() {
        return axisNames.stream().map(name -> "d" + name + "(u)").collect(Collectors.joining(", "));
    }

    /** A coordinate or a field. */
    Expr named(Token name) {
        int axis = axis(name.text());
        return axis >= 0 ? algebra.leaf(Op.COORDINATE, axis) : algebra.leaf(Op.FIELD, field(name));
    }

    Mesh mesh(Token user) {
        if (mesh == null) {
            throw user.error(user.shown() + " needs the grid, so axes, boundary values and periods cannot use it");
        }
        return mesh;
    }

    Grid grid(Token user) {
        return mesh(user).grid();
    }

    /** The integral as sums over the unknowns. Equal ones are shared. */
    Expr integral(Expr integrand, Token user) {
        return integrals.computeIfAbsent(integrand, key -> new Quadrature(algebra, mesh(user), user).integral(key));
    }
}
