package io.saddlery.formula;

import io.saddlery.api.energy.Axis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes an expression of fields and coordinates in terms of the unknowns round a cell of a box.
 *
 * <p>A node is a list of one whole number for each axis. Where the box has a loop, that is the offset from its counter,
 * and the node is sure to hold an unknown. Elsewhere it is the node's own number, which may lie beyond an end.
 */
final class Stencil {
    static final String NOT_FINITE = "this has no finite real value at some place on the grid or its boundary";

    private final Algebra algebra;
    private final Domain.Mesh mesh;
    private final Box box;
    private final Token user;
    private final Map<Place, Map<Expr, Expr>> written = new HashMap<>();
    private int operations;

    /**
     * Where an expression is taken.
     *
     * @param centred the axes along which the coordinate is that of the edge's middle
     * @param anchor the node to whose angles those here are brought nearest
     */
    private record Place(List<Integer> node, int centred, List<Integer> anchor) {}

    /** @param operations how many the integral's other boxes took */
    Stencil(Algebra algebra, Domain.Mesh mesh, Box box, Token user, int operations) {
        this.operations = operations;
        this.algebra = algebra;
        this.mesh = mesh;
        this.box = box;
        this.user = user;
    }

    int operations() {
        return operations;
    }

    /** The expression at a corner of the cell that has edges along these axes. Both are sets of bits. */
    Expr atCorner(Expr expr, int edges, int corner) {
        List<Integer> node = new ArrayList<>();
        for (int axis = 0; axis < mesh.axisCount(); axis++) {
            node.add(cell(axis) + (corner >> axis & 1));
        }
        return at(expr, new Place(node, edges, node));
    }

    private int cell(int axis) {
        return box.loops(axis) ? 0 : box.firstCell(axis);
    }

    private Expr at(Expr root, Place place) {
        Map<Expr, Expr> done = written.computeIfAbsent(place, key -> new HashMap<>());
        for (Expr node :
                root.below(n -> n.pointwise && !done.containsKey(n), n -> n.op != Op.SLOPE && n.op != Op.BEND)) {
            if (++operations > Limits.STENCIL_OPERATIONS) {
                throw user.error("written out for the interior and the ends, this takes more than "
                        + Limits.show(Limits.STENCIL_OPERATIONS) + " operations");
            }
            Expr result = write(node, place, done);
            if (result.isConstant() && !Double.isFinite(result.value)) {
                throw user.error(NOT_FINITE);
            }
            done.put(node, result);
        }
        return done.getOrDefault(root, root);
    }

    private Expr write(Expr node, Place place, Map<Expr, Expr> done) {
        if (node.op == Op.DIVIDE && node.operand(1).isConstant() && Double.isFinite(1 / node.operand(1).value)) {
            return algebra.multiply(1 / node.operand(1).value, done.getOrDefault(node.operand(0), node.operand(0)));
        }
        return switch (node.op) {
            case COORDINATE -> coordinate((int) node.value, place);
            case FIELD -> nearAnchor((int) node.value, place);
            case SAMPLE -> algebra.entry((int) node.value, number(inside(place.node(), true), 0));
            case SLOPE -> {
                int axis = (int) node.operand(0).value;
                Expr rise = rise(node.operand(1), place, axis, cell(axis), 1);
                yield algebra.multiply(1 / mesh.axis(axis).spacing(), rise);
            }
            case BEND -> {
                int axis = (int) node.operand(0).value;
                int centre = place.node().get(axis);
                double h = mesh.axis(axis).spacing();
                Expr ahead = rise(node.operand(1), place, axis, centre, 1);
                yield algebra.multiply(1 / (h * h), algebra.add(ahead, rise(node.operand(1), place, axis, centre, -1)));
            }
            default -> algebra.rebuild(node, done);
        };
    }

    /** How much an expression grows in one step along an axis. */
    private Expr rise(Expr expr, Place place, int axis, int from, int step) {
        List<Integer> start = moved(place.node(), axis, from);
        int centred = place.centred() & ~(1 << axis);
        Expr before = at(expr, new Place(start, centred, start));
        Expr after = at(expr, new Place(moved(start, axis, from + step), centred, start));
        return before == after ? algebra.constant(0) : algebra.subtract(after, before);
    }

    private Expr coordinate(int number, Place place) {
        Axis axis = mesh.axis(number);
        double node = (place.centred() >> number & 1) == 1
                ? cell(number) + 0.5
                : place.node().get(number);
        if (!box.loops(number) && axis.ends() == Axis.Ends.DIRICHLET && node == axis.points()) {
            return algebra.constant(axis.to());
        }
        if (!box.loops(number) && axis.ends() == Axis.Ends.NEUMANN && node != Math.rint(node)) {
            // Half a cell at an end takes its node's coordinate, as a coefficient may be singular at the end itself.
            node = Math.max(0, Math.min(node, axis.points() - 1));
        }
        double firstNode = switch (axis.ends()) {
            case DIRICHLET -> 1;
            case NEUMANN -> 0.5;
            case PERIODIC -> 0;
        };
        return algebra.add(
                axis.from(), algebra.multiply(axis.spacing(), algebra.add(firstNode + node, box.counter(number))));
    }

    private Expr nearAnchor(int field, Place place) {
        Expr value = value(field, place.node());
        double period = mesh.periods().get(field);
        Expr anchor = period == 0 ? value : value(field, place.anchor());
        if (anchor == value) {
            return value;
        }
        Expr turns = algebra.apply(Op.ROUND, algebra.multiply(1 / period, algebra.subtract(value, anchor)));
        return algebra.subtract(value, algebra.multiply(period, turns));
    }

    /** A field at any node. Beyond a Dirichlet end it is reflected through the boundary value. */
    private Expr value(int field, List<Integer> anywhere) {
        List<Integer> node = inside(anywhere, false);
        boolean onBoundary = false;
        for (int axis = 0; axis < node.size(); axis++) {
            int at = node.get(axis);
            int points = mesh.axis(axis).points();
            if (box.loops(axis) || (at >= 0 && at < points)) {
                continue;
            }
            int end = at < 0 ? -1 : points;
            if (at != end) {
                Expr twice = algebra.multiply(2, value(field, moved(node, axis, end)));
                return algebra.subtract(twice, value(field, moved(node, axis, 2 * end - at)));
            }
            onBoundary = true;
        }
        return onBoundary
                ? at(mesh.boundaries().get(field), new Place(node, 0, node))
                : algebra.unknown(number(node, field));
    }

    /** Wraps a node round periodic ends and mirrors it at Neumann ends, and if asked stops it short of Dirichlet ends. */
    private List<Integer> inside(List<Integer> node, boolean clamp) {
        List<Integer> inside = new ArrayList<>(node);
        for (int axis = 0; axis < node.size(); axis++) {
            int at = node.get(axis);
            int n = mesh.axis(axis).points();
            if (!box.loops(axis)) {
                inside.set(
                        axis,
                        switch (mesh.axis(axis).ends()) {
                            case PERIODIC -> Math.floorMod(at, n);
                            case NEUMANN -> Math.min(Math.floorMod(at, 2 * n), Math.floorMod(-1 - at, 2 * n));
                            case DIRICHLET -> clamp ? Math.max(0, Math.min(at, n - 1)) : at;
                        });
            }
        }
        return inside;
    }

    /** The number, from 1, of a field's unknown at a node inside the grid. */
    private Expr number(List<Integer> node, int field) {
        Expr counted = algebra.constant(0);
        int fixed = field * mesh.grid().nodes() + 1;
        for (int axis = node.size() - 1; axis >= 0; axis--) {
            int stride = mesh.grid().stride(axis);
            counted = algebra.add(counted, algebra.multiply(stride, box.counter(axis)));
            fixed += stride * node.get(axis);
        }
        return algebra.add(fixed, counted);
    }

    private static List<Integer> moved(List<Integer> node, int axis, int to) {
        List<Integer> moved = new ArrayList<>(node);
        moved.set(axis, to);
        return moved;
    }
}
