package io.saddlery.linalg;

/**
 * Bofill's TS-BFGS update, which makes B s = y: B += r u' + u r' - (r.s) u u', where r = y - B s, and u with u.s = 1 lies
 * along (y.s) y + (s'|B|s) |B| s. It suits a matrix with negative eigenvalues too.
 */
public final class SecantUpdate {
    private SecantUpdate() {}

    /**
     * Updates B in place.
     *
     * @param entries B, row by row
     * @param weight |B| s, which is overwritten
     * @param kept a block of orthonormal vectors whose products must not change
     */
    public static void apply(double[] entries, double[] s, double[] y, double[] weight, double[] kept, int keptCount) {
        int n = weight.length;
        double model = Vectors.dot(weight, s);
        double seen = Vectors.dot(y, s);
        double size = Math.hypot(model, seen);
        if (!(size > 0)) {
            return;
        }
        double[] missed = new double[n];
        for (int i = 0; i < n; i++) {
            weight[i] = (model / size * weight[i] + seen / size * y[i]) / size;
            missed[i] = y[i] - Vectors.dot(entries, i * n, s, 0, n);
        }
        for (int j = 0; j < keptCount; j++) {
            Vectors.add(-Vectors.dot(kept, j * n, weight, 0, n), kept, j * n, weight, 0, n);
            Vectors.add(-Vectors.dot(kept, j * n, missed, 0, n), kept, j * n, missed, 0, n);
        }
        Vectors.add(-0.5 * Vectors.dot(missed, s), weight, 0, missed, 0, n);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                entries[i * n + j] += missed[i] * weight[j] + weight[i] * missed[j];
            }
        }
    }
}
