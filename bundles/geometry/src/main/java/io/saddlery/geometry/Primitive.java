package io.saddlery.geometry;

import io.saddlery.api.energy.Chart;
import io.saddlery.linalg.Vectors;

/** One internal coordinate, times a weight. */
@FunctionalInterface
interface Primitive {
    Chart.Coordinate at(double[] x);

    /** One of the unknowns themselves. */
    static Primitive cartesian(int unknown, double weight) {
        int[] unknowns = {unknown};
        double[] slopes = {weight};
        return x -> new Chart.Coordinate(weight * x[unknown], unknowns, slopes);
    }

    /** A length r as (1 - exp(-decay (r - anchor))) / decay, since a bond softens as it stretches. */
    static Primitive stretch(Link link, double anchor, double decay, double weight) {
        int[] unknowns = unknownsOf(link);
        return x -> {
            double[] arm = link.vector(x);
            double length = Vectors.norm(arm);
            double rate = Math.exp(-decay * (length - anchor));
            return coordinate((1 - rate) / decay, weight, unknowns, Vectors.scaled(rate / length, arm));
        };
    }

    /** The angle between two links that leave one atom. It has no derivative when they are in line. */
    static Primitive bend(Link first, Link second, double weight) {
        int[] unknowns = unknownsOf(first, second);
        return x -> {
            double[] u = first.vector(x);
            double[] v = second.vector(x);
            double[] normal = Lattice.cross(u, v);
            double area = Vectors.norm(normal);
            return coordinate(
                    Math.atan2(area, Vectors.dot(u, v)),
                    weight,
                    unknowns,
                    Vectors.scaled(1 / (area * Vectors.dot(u, u)), Lattice.cross(u, normal)),
                    Vectors.scaled(1 / (area * Vectors.dot(v, v)), Lattice.cross(normal, v)));
        };
    }

    /** For two links almost in line: one component of the sum of their directions, which is smooth there. */
    static Primitive linearBend(Link first, Link second, int axis, double weight) {
        int[] unknowns = unknownsOf(first, second);
        return x -> {
            double[][] slopes = {first.vector(x), second.vector(x)};
            double sum = 0;
            for (int arm = 0; arm < 2; arm++) {
                double length = Vectors.norm(slopes[arm]);
                double along = slopes[arm][axis] / length;
                slopes[arm] = Vectors.scaled(-along / (length * length), slopes[arm]);
                slopes[arm][axis] += 1 / length;
                sum += along;
            }
            return coordinate(sum, weight, unknowns, slopes);
        };
    }

    /** The angle between two links, seen along a third, less what it is at {@code anchor}. */
    static Primitive torsion(Link first, Link axis, Link last, double[] anchor, double weight) {
        int[] unknowns = unknownsOf(first, axis, last);
        Primitive angle = x -> {
            double[] u = first.vector(x);
            double[] w = axis.vector(x);
            double[] v = last.vector(x);
            double length = Vectors.norm(w);
            double[] p = Lattice.cross(w, u);
            double[] q = Lattice.cross(w, v);
            double[] byFirst = Vectors.scaled(-length / Vectors.dot(p, p), p);
            double[] byLast = Vectors.scaled(length / Vectors.dot(q, q), q);
            double[] byAxis = Vectors.plus(Vectors.scaled(Vectors.dot(u, w), byFirst), Vectors.dot(v, w), byLast);
            return coordinate(
                    Math.atan2(length * Vectors.dot(p, v), Vectors.dot(p, q)),
                    weight,
                    unknowns,
                    byFirst,
                    Vectors.scaled(-1 / (length * length), byAxis),
                    byLast);
        };
        double atAnchor = angle.at(anchor).value();
        return x -> {
            Chart.Coordinate now = angle.at(x);
            return new Chart.Coordinate(
                    Math.IEEEremainder(now.value() - atAnchor, 2 * Math.PI * weight), unknowns, now.slopes());
        };
    }

    private static int[] unknownsOf(Link... links) {
        int[] unknowns = new int[6 * links.length];
        for (int at = 0; at < unknowns.length; at++) {
            Link link = links[at / 6];
            unknowns[at] = 3 * (at % 6 < 3 ? link.from() : link.to()) + at % 3;
        }
        return unknowns;
    }

    /** From the derivative by each link's vector. An atom that two links share is listed twice. */
    private static Chart.Coordinate coordinate(double value, double weight, int[] unknowns, double[]... byLink) {
        double[] slopes = new double[unknowns.length];
        for (int at = 0; at < slopes.length; at++) {
            slopes[at] = (at % 6 < 3 ? -weight : weight) * byLink[at / 6][at % 3];
        }
        return new Chart.Coordinate(weight * value, unknowns, slopes);
    }
}
