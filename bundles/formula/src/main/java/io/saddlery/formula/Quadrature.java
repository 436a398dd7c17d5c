package io.saddlery.formula;

import io.saddlery.api.energy.Axis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns an integral into sums over the unknowns.
 *
 * <p>A term lives on cells that span an edge along each axis in which it has a first derivative, and sit on a node along
 * the others. Its value on a cell is the mean over the cell's corners. Cell i along an axis is node i, or the edge from
 * it to node i + 1.
 *
 * <p>The grid is cut into boxes: one interior box whose loops need no tests, and slices one cell thick near the ends.
 */
final class Quadrature {
    private final Algebra algebra;
    private final Domain.Mesh mesh;
    private final Token user;
    private int operations;

    /** @param user where errors point */
    Quadrature(Algebra algebra, Domain.Mesh mesh, Token user) {
        this.algebra = algebra;
        this.mesh = mesh;
        this.user = user;
    }

    Expr integral(Expr integrand) {
        requireSimpleLoops(integrand);
        Map<Integer, Expr> terms = Terms.of(integrand, algebra);
        List<List<Box.Span>> boxes = List.of(List.of());
        for (int axis = 0; axis < mesh.axisCount(); axis++) {
            List<Box.Span> spans = spans(axis, (integrand.slopes >> axis & 1) == 1, reach(integrand, axis));
            boxes = boxes.stream()
                    .flatMap(box -> spans.stream().map(span -> appended(box, span)))
                    .toList();
        }
        Expr total = algebra.constant(0);
        for (List<Box.Span> spans : boxes) {
            total = algebra.add(total, over(new Box(algebra, spans, user), terms));
        }
        Expr integral = algebra.multiply(mesh.grid().cellVolume(), total);
        return integral.varies || !integral.isClosed()
                ? integral
                : algebra.constant(new Box(algebra, List.of(), user).values(integral)[0]);
    }

    /** The values at the nodes of an expression that holds no unknown and no derivative. */
    double[] atNodes(Expr expr) {
        requireSimpleLoops(expr);
        List<Box.Span> all = mesh.grid().axes().stream()
                .map(axis -> new Box.Span(0, axis.points() - 1))
                .toList();
        Box box = new Box(algebra, all, user);
        return box.values(new Stencil(algebra, mesh, box, user, 0).atCorner(expr, 0, 0));
    }

    private static List<Box.Span> appended(List<Box.Span> box, Box.Span span) {
        List<Box.Span> longer = new ArrayList<>(box);
        longer.add(span);
        return longer;
    }

    private void requireSimpleLoops(Expr integrand) {
        if (integrand.pointwise && integrand.rounds * mesh.grid().nodes() > Limits.TERMS) {
            throw user.error("the sums have more than " + Limits.show(Limits.TERMS) + " terms");
        }
        boolean sumAtEachNode = false;
        boolean integralOfACounter = false;
        for (Expr node : integrand.below(n -> n.loops && !n.isClosed(), n -> true)) {
            sumAtEachNode |= node.op == Op.SUM && node.pointwise;
            integralOfACounter |=
                    node.op == Op.SUM && Box.isCounter(node.range().counter());
        }
        if (sumAtEachNode && integralOfACounter) {
            throw user.error("an integral inside this one depends on a counter; move that sum outside both");
        }
    }

    /** How many nodes beyond its cell the integrand reads along an axis. */
    private int reach(Expr integrand, int axis) {
        Map<Expr, Integer> reaches = new HashMap<>();
        for (Expr node : integrand.below(n -> n.pointwise, n -> true)) {
            boolean along = (node.op == Op.SLOPE || node.op == Op.BEND)
                    && node.operand(0).is(axis);
            if (along && (node.operand(1).slopes >> axis & 1) == 1) {
                throw user.error("this takes a derivative of an expression with a first derivative along the same"
                        + " axis; integrate by parts, or use laplacian(u) or dx(dx(u))");
            }
            int reach = 0;
            for (Expr operand : node.operands) {
                reach = Math.max(reach, reaches.getOrDefault(operand, 0));
            }
            reaches.put(node, along && node.op == Op.BEND ? reach + 1 : reach);
        }
        int reach = reaches.getOrDefault(integrand, 0);
        if (reach > Limits.LAPLACIANS) {
            throw user.error("second derivatives are nested more than " + Limits.LAPLACIANS + " deep");
        }
        return reach;
    }

    private List<Box.Span> spans(int number, boolean edges, int reach) {
        Axis axis = mesh.axis(number);
        int lastInterior = axis.points() - 1 - reach - (edges ? 1 : 0);
        List<Box.Span> spans = new ArrayList<>();
        int cell = edges && axis.ends() != Axis.Ends.PERIODIC ? -1 : 0;
        while (cell < axis.points()) {
            int last = cell == reach ? Math.max(cell, lastInterior) : cell;
            spans.add(new Box.Span(cell, last));
            cell = last + 1;
        }
        return spans;
    }

    private Expr over(Box box, Map<Integer, Expr> terms) {
        Stencil stencil = new Stencil(algebra, mesh, box, user, operations);
        Expr body = algebra.constant(0);
        for (Map.Entry<Integer, Expr> term : terms.entrySet()) {
            int edges = term.getKey();
            double weight = weight(box, edges) / (1 << Integer.bitCount(edges));
            // Corners that agree, as those of dx(u)^2 do, are computed once.
            Map<Expr, Double> corners = new TreeMap<>();
            for (int corner = 0; corner <= edges && weight > 0; corner++) {
                if ((corner & ~edges) == 0) {
                    corners.merge(stencil.atCorner(term.getValue(), edges, corner), weight, Double::sum);
                }
            }
            for (Map.Entry<Expr, Double> corner : corners.entrySet()) {
                body = algebra.add(body, algebra.multiply(corner.getValue(), corner.getKey()));
            }
        }
        operations = stencil.operations();
        return box.sum(body);
    }

    /** The share of a whole cell that the box's cells have, for a term with derivatives along these axes. */
    private double weight(Box box, int edges) {
        double weight = 1;
        for (int number = 0; number < mesh.axisCount(); number++) {
            Axis axis = mesh.axis(number);
            int cell = box.firstCell(number);
            if ((edges >> number & 1) == 0) {
                weight *= cell < 0 ? 0 : 1;
            } else if (axis.ends() == Axis.Ends.NEUMANN && (cell < 0 || cell == axis.points() - 1)) {
                weight /= 2;
            }
        }
        return weight;
    }
}
