package io.saddlery.geometry;

import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * The way from one atom to an image of another.
 *
 * @param shift the lattice vector by which that image lies from the atom itself
 */
record Link(int from, int to, double[] shift) {
    private static final double[] NO_SHIFT = new double[3];

    /** Each pair of different atoms within the limit once, in time linear in the atoms. No limit exceeds {@code longest}. */
    static List<Link> within(Lattice lattice, double[] x, double longest, PairLength limit) {
        Bins bins = new Bins(lattice, x, longest);
        List<Link> links = new ArrayList<>();
        double[] shift = new double[3];
        for (int atom = 0; atom < x.length / 3; atom++) {
            int i = atom;
            bins.visitNear(i, (j, a, b, c) -> {
                if (j <= i) {
                    return;
                }
                double squared = 0;
                for (int k = 0; k < 3; k++) {
                    shift[k] = a * lattice.axes[0][k] + b * lattice.axes[1][k] + c * lattice.axes[2][k];
                    double gap = x[3 * j + k] + shift[k] - x[3 * i + k];
                    squared += gap * gap;
                }
                if (squared > 0 && squared < longest * longest && Math.sqrt(squared) < limit.between(i, j)) {
                    links.add(new Link(i, j, a == 0 && b == 0 && c == 0 ? NO_SHIFT : shift.clone()));
                }
            });
        }
        return links;
    }

    double[] vector(double[] x) {
        return new double[] {
            x[3 * to] + shift[0] - x[3 * from],
            x[3 * to + 1] + shift[1] - x[3 * from + 1],
            x[3 * to + 2] + shift[2] - x[3 * from + 2]
        };
    }

    double length(double[] x) {
        return Vectors.norm(vector(x));
    }

    /** The cosine of the angle between the two. */
    double cosine(Link other, double[] x) {
        return Vectors.dot(vector(x), other.vector(x)) / (length(x) * other.length(x));
    }

    Link reversed() {
        return new Link(to, from, new double[] {-shift[0], -shift[1], -shift[2]});
    }
}
