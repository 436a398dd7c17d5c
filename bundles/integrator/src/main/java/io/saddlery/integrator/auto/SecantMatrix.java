package io.saddlery.integrator.auto;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.FactoredModes;
import io.saddlery.linalg.SecantUpdate;
import io.saddlery.linalg.SymmetricEigen;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A symmetric matrix that is corrected to match observed products, with its eigenpairs on the free directions. */
final class SecantMatrix {

    private final int n;
    private final double[] entries;
    private final double[] vectors;
    private final double[] values;
    private final double[] missed;
    private final double[] weight;
    private final SymmetricEigen eigen;
    private final double[] favoured;
    private final boolean factored;
    private @Nullable FactoredModes modes;
    private int favouredLength;
    private int free;

    /** If {@code factored}, the eigenvectors are not written out: there are no {@link #vectors}, and no {@link #soften}. */
    SecantMatrix(int n, int uphill, boolean factored) {
        this.factored = factored;
        this.n = n;
        favoured = new double[uphill * n];
        entries = new double[n * n];
        vectors = new double[n * n];
        values = new double[n];
        missed = new double[n];
        weight = new double[n];
        eigen = new SymmetricEigen(n);
    }

    /** As of the last {@link #decompose}; only the first {@link #free} count. */
    double[] vectors() {
        return vectors;
    }

    double[] vector(int j) {
        double[] parts = new double[n];
        parts[j] = 1;
        return combine(parts, new double[n]);
    }

    /** Writes a vector's part along each free eigenvector, and returns those parts. */
    double[] parts(double[] vector, double[] parts) {
        if (modes != null) {
            System.arraycopy(modes.parts(vector), 0, parts, 0, free);
        }
        for (int j = 0; j < free && modes == null; j++) {
            parts[j] = Vectors.dot(vectors, j * n, vector, 0, n);
        }
        return parts;
    }

    /** Writes the vector with these parts along the free eigenvectors, and returns it. */
    double[] combine(double[] parts, double[] vector) {
        Arrays.fill(vector, 0);
        if (modes != null) {
            System.arraycopy(parts, 0, vector, 0, free);
            System.arraycopy(modes.vector(vector), 0, vector, 0, n);
        }
        for (int j = 0; j < free && modes == null; j++) {
            Vectors.add(parts[j], vectors, j * n, vector, 0, n);
        }
        return vector;
    }

    double[] values() {
        return values;
    }

    int free() {
        return free;
    }

    double[] entries() {
        return entries;
    }

    void scale(double factor) {
        Arrays.setAll(entries, i -> factor * entries[i]);
        Arrays.setAll(values, j -> factor * values[j]);
    }

    void set(double[] matrix, double scale) {
        Arrays.setAll(entries, i -> scale * matrix[i]);
        SymmetricEigen.symmetrise(entries, n);
    }

    void multiply(double[] vector, double[] product) {
        for (int i = 0; i < n; i++) {
            product[i] = Vectors.dot(entries, i * n, vector, 0, n);
        }
    }

    void addDifference(double[] now, double[] before, double scale) {
        for (int i = 0; i < now.length; i++) {
            entries[i] += scale * (now[i] - before[i]);
        }
    }

    /** The directions that are not free get a curvature above all others, so they sort last. */
    void decompose(EigenProblem subspace) {
        free = subspace.freeDimension();
        System.arraycopy(entries, 0, vectors, 0, n * n);
        for (int at = 0; at < favouredLength; at += n) {
            addOuter(-1, favoured, at, vectors);
        }
        if (free < n) {
            double top = 2 * Vectors.norm(entries) + Double.MIN_NORMAL;
            addToDiagonal(-top);
            subspace.restrict(vectors, n);
            transpose();
            subspace.restrict(vectors, n);
            addToDiagonal(top);
        }
        SymmetricEigen.symmetrise(vectors, n);
        if (factored) {
            modes = eigen.factor(vectors, n, values);
        } else {
            eigen.solve(vectors, n, values);
        }
        for (int at = 0; at < favouredLength; at += n) {
            System.arraycopy(favoured, at, weight, 0, n);
            parts(weight, missed);
            for (int j = 0; j < free; j++) {
                values[j] += Math.pow(missed[j], 2);
            }
        }
    }

    /** Makes the next decompositions lean towards the present lowest {@code count} vectors, by this share of their highest curvature. */
    void favour(int count, double loyalty) {
        double root = count == 0 ? 0 : Math.sqrt(loyalty * Math.abs(values[count - 1]));
        favouredLength = root > 0 ? count * n : 0;
        for (int i = 0; i < favouredLength; i++) {
            favoured[i] = root * vectors[i];
        }
    }

    /** The same for a block of vectors, each by its squared length. */
    void favour(double[] block) {
        favouredLength = block.length;
        System.arraycopy(block, 0, favoured, 0, favouredLength);
    }

    /**
     * If a step found less curvature than expected, softens all the downhill directions by part of that. An update alone
     * corrects a matrix that is too soft quickly, but one that is too stiff only slowly.
     */
    void soften(double[] s, double[] y, int uphill) {
        double expected = 0;
        double seen = 0;
        for (int j = 0; j < free; j++) {
            double along = Vectors.dot(vectors, j * n, s, 0, n);
            double bend = Math.abs(values[j]) * along * along;
            expected += bend;
            seen += j >= uphill && values[j] > 0 ? along * Vectors.dot(vectors, j * n, y, 0, n) : bend;
        }
        double factor = Math.sqrt(Math.max(seen / expected, 0.25));
        for (int j = uphill; j < free && factor < 0.9; j++) {
            if (values[j] > 0) {
                addOuter((factor - 1) * values[j], vectors, j * n, entries);
                values[j] *= factor;
            }
        }
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("matrix", entries.clone());
        arrays.put("favoured", Arrays.copyOf(favoured, favouredLength));
    }

    void restore(Map<String, double[]> arrays) {
        Saved.copy(arrays, "matrix", entries);
        double[] saved = Saved.array(arrays, "favoured");
        favouredLength = saved.length;
        System.arraycopy(saved, 0, favoured, 0, favouredLength);
    }

    private void addOuter(double factor, double[] block, int at, double[] matrix) {
        for (int i = 0; i < n; i++) {
            Vectors.add(factor * block[at + i], block, at, matrix, i * n, n);
        }
    }

    private void addToDiagonal(double amount) {
        for (int i = 0; i < n; i++) {
            vectors[i * n + i] += amount;
        }
    }

    private void transpose() {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                double kept = vectors[i * n + j];
                vectors[i * n + j] = vectors[j * n + i];
                vectors[j * n + i] = kept;
            }
        }
    }

    /** Makes B s = y. Products with the orthonormal vectors {@code kept} do not change. */
    void update(double[] s, double[] y, double[] kept, int keptCount) {
        parts(s, missed);
        for (int j = 0; j < free; j++) {
            missed[j] *= Math.abs(values[j]);
        }
        combine(missed, weight);
        SecantUpdate.apply(entries, s, y, weight, kept, keptCount);
    }
}
