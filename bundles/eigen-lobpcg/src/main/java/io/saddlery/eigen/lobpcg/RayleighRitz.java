package io.saddlery.eigen.lobpcg;

import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;

/** LOBPCG's small eigenproblem on the orthonormal basis [X P W], and the choice of the next X and P within it. */
final class RayleighRitz {
    private final int k;
    private final SymmetricEigen eigen;
    private final double[] carried;
    private final double[] vectors;
    private final double[] values;
    private final double[] change;
    private final double[] oldPart;
    private final double[] newPart;
    private final double[] column;
    private int size;
    private double spread;

    RayleighRitz(int k) {
        this.k = k;
        eigen = new SymmetricEigen(3 * k);
        carried = new double[4 * k * k];
        vectors = new double[9 * k * k];
        values = new double[3 * k];
        change = new double[2 * k * k];
        oldPart = new double[4 * k * k];
        newPart = new double[2 * k * k];
        column = new double[3 * k];
    }

    void clear() {
        size = 0;
        spread = 0;
    }

    /** The number of vectors in X and P. */
    int size() {
        return size;
    }

    double[] values() {
        return values;
    }

    /** The largest Ritz value in size so far. */
    double spread() {
        return spread;
    }

    /** Before {@link #solve}, [X P]' H W; after it, the weights of the old X and P in the new ones. */
    double[] oldPart() {
        return oldPart;
    }

    /** Before {@link #solve}, W' H W; after it, the weights of W in the new X and P. */
    double[] newPart() {
        return newPart;
    }

    void solve(int added, boolean[] active) {
        int old = size;
        int m = old + added;
        for (int j = 0; j < old; j++) {
            System.arraycopy(carried, j * 2 * k, vectors, j * m, old);
            for (int i = 0; i < added; i++) {
                vectors[j * m + old + i] = oldPart[i * old + j];
            }
        }
        for (int j = 0; j < added; j++) {
            System.arraycopy(oldPart, j * old, vectors, (old + j) * m, old);
            System.arraycopy(newPart, j * added, vectors, (old + j) * m + old, added);
        }
        SymmetricEigen.symmetrise(vectors, m);
        eigen.solve(vectors, m, values);
        spread = Math.max(spread, Vectors.largest(values, m));
        size = k + chooseChange(m, active);
        carry(m);
        for (int j = 0; j < size; j++) {
            writeWeights(j, m);
            System.arraycopy(column, 0, oldPart, j * old, old);
            System.arraycopy(column, old, newPart, j * added, added);
        }
    }

    /**
     * P spans what the old active directions have outside the new X. In the coordinates of the other Ritz vectors that is
     * a few short rows, and orthonormalising those keeps P orthonormal and orthogonal to X at no cost in long vectors.
     */
    private int chooseChange(int m, boolean[] active) {
        int rest = m - k;
        int count = 0;
        for (int i = 0; i < k && count < rest; i++) {
            if (!active[i]) {
                continue;
            }
            for (int r = 0; r < rest; r++) {
                column[r] = vectors[(k + r) * m + i];
            }
            double before = Vectors.dot(column, 0, column, 0, rest);
            for (int j = 0; j < 2 * count; j++) {
                int other = j % count * rest;
                Vectors.add(-Vectors.dot(change, other, column, 0, rest), change, other, column, 0, rest);
            }
            double after = Vectors.dot(column, 0, column, 0, rest);
            if (after > 1e-20 * before) {
                for (int r = 0; r < rest; r++) {
                    change[count * rest + r] = column[r] / Math.sqrt(after);
                }
                count++;
            }
        }
        return count;
    }

    /** The operator on the new X and P follows from the Ritz values. */
    private void carry(int m) {
        int rest = m - k;
        Arrays.fill(carried, 0);
        for (int i = 0; i < k; i++) {
            carried[i * 2 * k + i] = values[i];
        }
        for (int i = 0; i < size - k; i++) {
            for (int j = 0; j < size - k; j++) {
                for (int r = 0; r < rest; r++) {
                    carried[(k + i) * 2 * k + k + j] += change[i * rest + r] * values[k + r] * change[j * rest + r];
                }
            }
        }
    }

    private void writeWeights(int j, int m) {
        if (j < k) {
            System.arraycopy(vectors, j * m, column, 0, m);
            return;
        }
        Arrays.fill(column, 0);
        for (int r = 0; r < m - k; r++) {
            Vectors.add(change[(j - k) * (m - k) + r], vectors, (k + r) * m, column, 0, m);
        }
    }
}
