package io.saddlery.linalg.sparse;

/**
 * The columns of L and the pivots that one front has given, packed for solving. The unknowns from {@code first} on are its
 * pivots, and column p has the rows 0 to p - 1.
 */
final class FactorColumns {
    final int negative;

    private final int[] unknowns;
    private final int first;
    private final double[] entries;

    // The inverse of the pivots: its diagonal, and the entries that tie each to the next. Those are empty if all are 0.
    private final double[] inverses;
    private final double[] couplings;

    FactorColumns(int[] unknowns, double[] entries, double[] inverses, double[] couplings, int negative) {
        this.unknowns = unknowns;
        this.entries = entries;
        this.inverses = inverses;
        this.couplings = couplings;
        this.negative = negative;
        first = unknowns.length - inverses.length;
    }

    int rows() {
        return unknowns.length;
    }

    /** Carries the right-hand side past these pivots, and divides by them. */
    void forward(double[] x, double[] local) {
        gather(x, local);
        int p = unknowns.length;
        int end = entries.length;
        for (; p - 4 >= first; p -= 4) {
            int d = end - (p - 1);
            int c = d - (p - 2);
            int b = c - (p - 3);
            int a = b - (p - 4);
            int row = p - 4;
            double yd = local[row + 3];
            double yc = local[row + 2] -= yd * entries[d + row + 2];
            double yb = local[row + 1] -= yd * entries[d + row + 1] + yc * entries[c + row + 1];
            double ya = local[row] -= yd * entries[d + row] + yc * entries[c + row] + yb * entries[b + row];
            for (int i = 0; i < row; i++) {
                local[i] -= (ya * entries[a + i] + yb * entries[b + i]) + (yc * entries[c + i] + yd * entries[d + i]);
            }
            end = a;
        }
        while (p-- > first) {
            end -= p;
            double y = local[p];
            for (int i = 0; i < p; i++) {
                local[i] -= y * entries[end + i];
            }
        }
        scatter(local, x);
    }

    private void scatter(double[] local, double[] x) {
        for (int i = 0; i < first; i++) {
            x[unknowns[i]] = local[i];
        }
        for (int j = 0; j < inverses.length; j++) {
            x[unknowns[first + j]] = inverses[j] * local[first + j];
        }
        for (int j = 0; j < couplings.length - 1; j++) {
            x[unknowns[first + j]] += couplings[j] * local[first + j + 1];
            x[unknowns[first + j + 1]] += couplings[j] * local[first + j];
        }
    }

    /** Solves for these pivots' unknowns, once all later ones are known. */
    void backward(double[] x, double[] local) {
        gather(x, local);
        int p = first;
        int a = 0;
        for (; p + 4 <= unknowns.length; p += 4) {
            int b = a + p;
            int c = b + p + 1;
            int d = c + p + 2;
            double ya = local[p];
            double yb = local[p + 1];
            double yc = local[p + 2];
            double yd = local[p + 3];
            for (int i = 0; i < p; i++) {
                double known = local[i];
                ya -= known * entries[a + i];
                yb -= known * entries[b + i];
                yc -= known * entries[c + i];
                yd -= known * entries[d + i];
            }
            local[p] = ya;
            local[p + 1] = yb - ya * entries[b + p];
            local[p + 2] = yc - ya * entries[c + p] - local[p + 1] * entries[c + p + 1];
            local[p + 3] =
                    yd - ya * entries[d + p] - local[p + 1] * entries[d + p + 1] - local[p + 2] * entries[d + p + 2];
            a = d + p + 3;
        }
        for (; p < unknowns.length; a += p++) {
            double y = local[p];
            for (int i = 0; i < p; i++) {
                y -= local[i] * entries[a + i];
            }
            local[p] = y;
        }
        for (int i = first; i < unknowns.length; i++) {
            x[unknowns[i]] = local[i];
        }
    }

    private void gather(double[] x, double[] local) {
        for (int i = 0; i < unknowns.length; i++) {
            local[i] = x[unknowns[i]];
        }
    }
}
