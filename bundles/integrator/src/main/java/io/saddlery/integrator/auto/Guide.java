package io.saddlery.integrator.auto;

import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Map;

/**
 * Keeps a climb to the directions that the caller chose, such as the bonds of a reaction, until the model curves down
 * along them. Near a minimum the softest mode is some torsion, and following it would lose the reaction.
 */
final class Guide {
    /** Squared cosines between the chosen directions and the model's unstable ones: to let go, and to take hold again. */
    private static final double LET_GO = 0.25;

    private static final double TAKE_HOLD = 0.06;
    /** The chosen directions are favoured by this many times the largest curvature, so they come first. */
    private static final double FAVOUR = 10;
    /** Within this share of the problem's length of a valley's floor, the climb goes the way that the directions point. */
    private static final double HEAD_START = 0.5;

    private final Walk walk;
    private final Blocks blocks;
    private final int n;
    private double[] chosen = new double[0];
    private boolean holding;

    Guide(Walk walk, Blocks blocks) {
        this.walk = walk;
        this.blocks = blocks;
        n = blocks.length();
    }

    void begin(boolean guided) {
        chosen = guided && walk.directionsChosen() ? walk.directions().clone() : new double[0];
        holding = exists();
    }

    boolean exists() {
        return chosen.length > 0;
    }

    /** Takes a matrix just decomposed, and if it must, decomposes it again with the chosen directions first. */
    void steer(SecantMatrix matrix, Metric metric) {
        if (!exists()) {
            return;
        }
        int k = walk.index();
        double[] along = new double[chosen.length];
        for (int j = 0; j < k; j++) {
            blocks.copy(metric.slopes(Arrays.copyOfRange(chosen, j * n, (j + 1) * n)), 0, along, j, 1);
        }
        new GramSchmidt(blocks).complete(metric, along, k);
        double[] cosines = new double[k * k];
        for (int j = 0; j < k; j++) {
            System.arraycopy(
                    matrix.parts(Arrays.copyOfRange(along, j * n, (j + 1) * n), new double[n]), 0, cosines, j * k, k);
        }
        boolean unstable = matrix.values()[k - 1] < 0;
        double match = Vectors.dot(cosines, cosines) - (k - 1);
        if (unstable && (!holding || match >= LET_GO) && isNearItsPoint(matrix, metric)) {
            begin(false);
            return;
        }
        holding = !unstable || match < (holding ? LET_GO : TAKE_HOLD);
        if (holding) {
            double largest = Vectors.largest(matrix.values(), matrix.free());
            matrix.favour(Vectors.scaled(Math.sqrt(FAVOUR * largest), along));
            matrix.decompose(metric);
            matrix.favour(new double[0]);
        }
    }

    /** Whether the model's saddle is within one length. The directions go stale as the atoms move, and could lead past it. */
    private boolean isNearItsPoint(SecantMatrix matrix, Metric metric) {
        double[] step = matrix.parts(metric.slopes(), new double[n]);
        Arrays.setAll(step, j -> j < matrix.free() ? step[j] / matrix.values()[j] : 0);
        return Vectors.norm(step) < walk.length();
    }

    /** The slopes along the matrix's modes, raised so that a climb from the floor of a valley sets out forwards. */
    double[] urged(double[] slopes, SecantMatrix matrix, Metric metric) {
        double[] urged = slopes.clone();
        for (int j = 0; holding && j < walk.index(); j++) {
            double forwards = Math.signum(blocks.dot(metric.tangent(matrix.vector(j)), 0, chosen, j));
            urged[j] += forwards * Math.max(0, matrix.values()[j]) * HEAD_START * walk.length();
        }
        return urged;
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("guide", chosen.clone());
        arrays.put("guide-holds", new double[] {holding ? 1 : 0});
    }

    void restore(Map<String, double[]> arrays) {
        chosen = Saved.array(arrays, "guide").clone();
        holding = Saved.array(arrays, "guide-holds", 1)[0] > 0;
    }
}
