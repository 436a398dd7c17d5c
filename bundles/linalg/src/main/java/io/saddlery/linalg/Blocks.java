package io.saddlery.linalg;

import java.util.random.RandomGenerator;

/**
 * Products of blocks of vectors of one length, for one search. Nothing here allocates once its sizes have been seen.
 *
 * <p>A small matrix is stored column by column, and column j belongs to vector j of the second block.
 */
public final class Blocks {
    private static final double[] NONE = new double[0];

    private final Kernels kernels;
    private final int n;
    private final Passes passes;
    private final Passes.Pass dotsPass = this::dotsPiece;
    private final Passes.Pass combinePass = this::combinePiece;
    private final double[] oneWeight = new double[1];

    // The operands of the pass under way: fields, so that no lambda is allocated for a call.
    private double[] left = NONE;
    private double[] right = NONE;
    private double[] weights = NONE;
    private int leftAt;
    private int rightAt;
    private int leftCount;
    private int rightCount;
    private double keep;

    /** Prepares work on vectors of length n. */
    public Blocks(Kernels kernels, int n, int threads) {
        this.kernels = kernels;
        this.n = n;
        this.passes = new Passes(n, threads);
    }

    /** The length of a vector. */
    public int length() {
        return n;
    }

    /** The kernels, for fused passes. */
    public Kernels kernels() {
        return kernels;
    }

    /** The runner, for fused passes. */
    public Passes passes() {
        return passes;
    }

    /** A block of {@code count} zero vectors. */
    public double[] allocate(int count) {
        return new double[Math.multiplyExact(count, n)];
    }

    /** Copies {@code count} vectors from vector i of one block to vector j of another. */
    public void copy(double[] from, int i, double[] to, int j, int count) {
        System.arraycopy(from, i * n, to, j * n, count * n);
    }

    /** The product of vector i of a with vector j of b. */
    public double dot(double[] a, int i, double[] b, int j) {
        operands(a, i, 1, b, j, 1);
        passes.run(dotsPass, 1);
        return passes.sum(0);
    }

    /** The product of the first vectors of a and b. */
    public double dot(double[] a, double[] b) {
        return dot(a, 0, b, 0);
    }

    /** The length of vector i of a. */
    public double norm(double[] a, int i) {
        return Math.sqrt(dot(a, i, a, i));
    }

    /** Writes A'B into {@code out}, for the first vectors of each block. */
    public void gram(double[] a, int aCount, double[] b, int bCount, double[] out) {
        if (aCount * bCount > 0) {
            operands(a, 0, aCount, b, 0, bCount);
            passes.run(dotsPass, aCount * bCount);
            for (int i = 0; i < aCount * bCount; i++) {
                out[i] = passes.sum(i);
            }
        }
    }

    /** Y = keep Y + A W, for different arrays A and Y. */
    public void combine(double[] a, int aCount, double[] matrix, double keepFactor, double[] y, int yCount) {
        operands(a, 0, aCount, y, 0, yCount);
        weights = matrix;
        keep = keepFactor;
        passes.run(combinePass, 0);
    }

    /** Vector j of y becomes keep times itself plus weight times vector i of x, which is another vector. */
    public void add(double weight, double[] x, int i, double keepFactor, double[] y, int j) {
        operands(x, i, weight == 0 ? 0 : 1, y, j, 1);
        oneWeight[0] = weight;
        weights = oneWeight;
        keep = keepFactor;
        passes.run(combinePass, 0);
    }

    /** y += weight x, for the first vectors. */
    public void add(double weight, double[] x, double[] y) {
        add(weight, x, 0, 1, y, 0);
    }

    /** Scales vector j of y. */
    public void scale(double factor, double[] y, int j) {
        add(0, y, j, factor, y, j);
    }

    /** Removes from Y its part in the span of the orthonormal basis; {@code overlaps} is left holding minus B'Y. */
    public void deflate(double[] basis, int basisCount, double[] y, int yCount, double[] overlaps) {
        if (basisCount > 0) {
            gram(basis, basisCount, y, yCount, overlaps);
            for (int i = 0; i < basisCount * yCount; i++) {
                overlaps[i] = -overlaps[i];
            }
            combine(basis, basisCount, overlaps, 1, y, yCount);
        }
    }

    /** Fills {@code count} vectors with numbers spread evenly over (-1, 1). */
    public void randomise(double[] block, int count, RandomGenerator random) {
        for (int i = 0; i < count * n; i++) {
            block[i] = 2 * random.nextDouble() - 1;
        }
    }

    private void operands(double[] a, int i, int aCount, double[] b, int j, int bCount) {
        left = a;
        leftAt = i * n;
        leftCount = aCount;
        right = b;
        rightAt = j * n;
        rightCount = bCount;
    }

    private void dotsPiece(int from, int length, double[] lanes) {
        for (int j = 0; j < rightCount; j++) {
            kernels.dots(
                    left, leftAt + from, n, leftCount, right, rightAt + j * n + from, length, lanes, j * leftCount);
        }
    }

    @SuppressWarnings("UnusedVariable") // The signature is Pass's.
    private void combinePiece(int from, int length, double[] lanes) {
        for (int j = 0; j < rightCount; j++) {
            kernels.combine(
                    left,
                    leftAt + from,
                    n,
                    leftCount,
                    weights,
                    j * leftCount,
                    keep,
                    right,
                    rightAt + j * n + from,
                    length);
        }
    }
}
