package io.saddlery.search;

import io.saddlery.api.energy.ZeroModes;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;

/** Turns an energy's zero modes into an orthonormal block in working coordinates. */
final class DeclaredModes {
    // Squared lengths relative to the longest mode's; the turn of a linear molecule about its axis falls below this.
    private static final double NEGLIGIBLE = 1e-12;

    /**
     * A fading mode shorter than this share of the problem's length has real curvature, which a search must be free to
     * follow. At a stationary point it has none, unless the pattern itself is round-off.
     */
    private static final double FADED = 0.05;

    private static final double FADED_AT_REST = 1e-3;
    /** Once this share of the gradient lies along the modes, a grid is pinning the pattern, and a step must shift it. */
    private static final double PINNED = 0.7;

    private DeclaredModes() {}

    /** The modes at a point that steps and readings stay orthogonal to. */
    static double[] at(WorkingPoint point, ZeroModes declared, EnergyObjective objective) {
        Blocks blocks = objective.blocks;
        List<double[]> modes = declared.zeroModes(point.userPosition);
        if (!declared.fading() || modes.isEmpty()) {
            return orthonormal(modes, 0, objective.coordinates, blocks);
        }
        double shortest = (objective.isVerifying() ? FADED_AT_REST : FADED) * objective.length();
        double[] basis = orthonormal(modes, shortest, objective.coordinates, blocks);
        double[] slopes = new double[basis.length / blocks.length()];
        blocks.gram(basis, slopes.length, point.gradient, 1, slopes);
        return !objective.isVerifying() && Vectors.norm(slopes) > PINNED * point.gradientNorm ? new double[0] : basis;
    }

    /** Of the modes' span, only the part that leaves the fixed coordinates alone remains a symmetry. */
    private static double[] orthonormal(List<double[]> modes, double shortest, Coordinates coordinates, Blocks blocks) {
        int m = modes.size();
        if (m == 0) {
            return new double[0];
        }
        double[] working = blocks.allocate(m);
        double[] pinned = new double[m * m];
        double longest = 0;
        double longestWorking = 0;
        for (int j = 0; j < m; j++) {
            coordinates.toWorking(modes.get(j), working, j * blocks.length());
            longest = Math.max(longest, Vectors.dot(modes.get(j), modes.get(j)));
            longestWorking = Math.max(longestWorking, blocks.dot(working, j, working, j));
            for (int i = 0; i < m; i++) {
                for (int at : coordinates.fixed()) {
                    pinned[j * m + i] += modes.get(i)[at] * modes.get(j)[at];
                }
            }
        }
        SymmetricEigen eigen = new SymmetricEigen(m);
        double[] values = new double[m];
        int loose = m;
        if (coordinates.fixed().length > 0) {
            eigen.solve(pinned, m, values);
            loose = countBelow(values, m, NEGLIGIBLE * longest);
            double[] combined = blocks.allocate(loose);
            blocks.combine(working, m, pinned, 0, combined, loose);
            working = combined;
        }
        double[] gram = new double[loose * loose];
        blocks.gram(working, loose, working, loose, gram);
        eigen.solve(gram, loose, values);
        int dropped = countBelow(values, loose, shortest > 0 ? shortest * shortest : NEGLIGIBLE * longestWorking);
        double[] basis = blocks.allocate(loose - dropped);
        blocks.combine(
                working, loose, Arrays.copyOfRange(gram, dropped * loose, loose * loose), 0, basis, loose - dropped);
        new GramSchmidt(blocks).orthonormalise(basis, loose - dropped);
        return basis;
    }

    private static int countBelow(double[] ascending, int length, double limit) {
        int count = 0;
        while (count < length && ascending[count] <= limit) {
            count++;
        }
        return count;
    }
}
