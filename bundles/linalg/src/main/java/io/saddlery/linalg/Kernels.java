package io.saddlery.linalg;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The inner loops, on runs of flat arrays. Every implementation gives the same bits, so they can be swapped at any
 * moment: sums are kept in {@link #LANES} separate lanes, and no operation is fused or reordered.
 */
@ProviderType
public interface Kernels {
    /** Element i of a run is summed into lane {@code i % LANES}. */
    int LANES = 8;

    /**
     * Adding and subtracting this rounds anything below 1e-146 to zero and leaves anything above 1e-113 alone. The tails
     * of localised modes would otherwise decay into subnormal numbers, which many processors handle slowly.
     */
    double FLUSH = 1e-130;

    /**
     * Adds the products of {@code y} with {@code count} runs of {@code block}, {@code stride} apart, to the lanes of sums
     * {@code firstSum} onwards.
     */
    void dots(
            double[] block,
            int at,
            int stride,
            int count,
            double[] y,
            int yAt,
            int length,
            double[] lanes,
            int firstSum);

    /**
     * Sets y to {@code keep} times the source plus {@code count} weighted runs of {@code block}, {@code stride} apart, and flushes tiny
     * results. Only the first run may be y itself, and only if {@code keep} is not 0. The source may be y itself; with {@code keep} 0 it is not read.
     */
    void combine(
            double[] block,
            int at,
            int stride,
            int count,
            double[] weights,
            int firstWeight,
            double keep,
            double[] source,
            int sourceAt,
            double[] y,
            int yAt,
            int length);

    /** The same with y as its own source. */
    default void combine(
            double[] block,
            int at,
            int stride,
            int count,
            double[] weights,
            int firstWeight,
            double keep,
            double[] y,
            int yAt,
            int length) {
        combine(block, at, stride, count, weights, firstWeight, keep, y, yAt, y, yAt, length);
    }

    /**
     * Rows {@code from} to {@code to}, exclusive, of a symmetric tridiagonal product; {@code upper[i]} joins rows i and
     * i + 1. The first and last rows of the matrix are not allowed. It multiplies {@code count} vectors, {@code stride} apart.
     */
    void tridiagonal(
            double[] diagonal, double[] upper, double[] x, double[] y, int stride, int count, int from, int to);
}
