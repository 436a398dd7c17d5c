package io.saddlery.search;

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

    private DeclaredModes() {}

    /** Of the modes' span, only the part that leaves the fixed coordinates alone remains a symmetry. */
    static double[] orthonormal(List<double[]> modes, Coordinates coordinates, Blocks blocks) {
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
        int dropped = countBelow(values, loose, NEGLIGIBLE * longestWorking);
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
