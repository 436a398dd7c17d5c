package io.saddlery.linalg;

import io.saddlery.api.solver.EigenProblem;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The lowest eigenpairs by a restarted Davidson method. It keeps every product it has paid for until its basis is full,
 * so it needs fewer of them than a block iteration does. Without a preconditioner it is block Lanczos.
 */
public final class Davidson {
    // The basis and its products may take about this many numbers, unless the least useful basis needs more.
    private static final long BUDGET = 1L << 22;

    /** Says when a pair is good enough. */
    @FunctionalInterface
    public interface Accuracy {
        /** The residual norm accepted for a pair with this eigenvalue. */
        double residualFor(double value);
    }

    private final Blocks blocks;
    private final GramSchmidt gramSchmidt;
    private final SymmetricEigen eigen;
    private final int wanted;
    private final int capacity;
    private final double[] basis;
    private final double[] products;
    private final double[] candidate;
    private final double[] product;
    private final double[] projected;
    private final double[] rotation;
    private final double[] values;
    private final double[] column;
    private final double[] previous;
    private int size;
    private double spread;

    /** Prepares to find {@code wanted} pairs. */
    public Davidson(Blocks blocks, int wanted) {
        this.blocks = blocks;
        this.wanted = wanted;
        capacity = capacity(blocks.length(), wanted);
        gramSchmidt = new GramSchmidt(blocks);
        eigen = new SymmetricEigen(capacity);
        basis = blocks.allocate(capacity);
        products = blocks.allocate(capacity);
        candidate = blocks.allocate(1);
        product = blocks.allocate(1);
        projected = new double[capacity * capacity];
        rotation = new double[capacity * capacity];
        values = new double[capacity];
        column = new double[capacity];
        previous = new double[capacity];
    }

    /** How many vectors of length n a solver for {@code wanted} pairs holds. */
    public static long vectorsHeld(int n, int wanted) {
        return 2L * capacity(n, wanted) + 2;
    }

    private static int capacity(int n, int wanted) {
        return (int) Math.max(wanted + 6, Math.min(2L * wanted + 24, BUDGET / (2L * n)));
    }

    /** Forgets the basis, for a new operator. */
    public void clear() {
        size = 0;
        spread = 0;
    }

    /** Adds vector j of a block to the basis, at one product, unless it adds nothing. */
    public void offer(EigenProblem problem, double[] block, int j) {
        blocks.copy(block, j, candidate, 0, 1);
        expand(problem);
    }

    /** Adds random vectors, smoothed by any preconditioner, until the basis has {@code count}. */
    public void fill(EigenProblem problem, int count, RandomGenerator random) {
        for (int attempt = 0; size < count; attempt++) {
            if (attempt > 4 * count) {
                throw new NotFiniteException();
            }
            blocks.randomise(candidate, 1, random);
            for (int smoothing = 0; smoothing < 2 && attempt < 2 * count; smoothing++) {
                problem.precondition(candidate, 1);
            }
            expand(problem);
        }
    }

    /**
     * Improves the pairs, lowest first, until all are accurate; returns false if {@code mostProducts} did not suffice.
     * The basis must hold as many vectors as are wanted.
     */
    public boolean solve(EigenProblem problem, Accuracy accuracy, int mostProducts) {
        diagonalise();
        int target = 0;
        boolean changed = false;
        for (int spent = 0; size < problem.freeDimension(); ) {
            if (target == wanted) {
                // New vectors may have let a lower pair in, so look at all of them again.
                if (!changed) {
                    break;
                }
                target = 0;
                changed = false;
            }
            if (residual(target) <= Math.max(accuracy.residualFor(values[target]), 1e-14 * spread)) {
                target++;
            } else if (spent++ == mostProducts) {
                return false;
            } else if (improve(problem, target)) {
                changed = true;
            } else {
                target++;
            }
        }
        return true;
    }

    /** Spends one product on pair j however accurate it looks. */
    public void push(EigenProblem problem, int j) {
        diagonalise();
        residual(j);
        improve(problem, j);
    }

    /** The estimate of eigenvalue j; never below the true one. */
    public double value(int j) {
        return values[j];
    }

    /**
     * An estimate of the error of eigenvalue j. It is the square of the residual over the gap to the pairs that are not
     * wanted, with a margin because that gap is known only from above, and it is never more than the residual.
     */
    public double error(int j) {
        double residual = residual(j);
        double gap = size > wanted ? values[wanted] - values[j] : 0;
        return gap > 0 ? Math.min(residual, 10 * residual * residual / gap) : residual;
    }

    /** The largest Ritz value in size seen since {@link #clear}: a lower bound on the operator's norm. */
    public double spread() {
        return spread;
    }

    /** Writes the wanted vectors into a block. */
    public void vectors(double[] out) {
        blocks.combine(basis, size, rotation, 0, out, wanted);
    }

    /** Writes the operator's products with the wanted vectors into a block, at no cost in products. */
    public void products(double[] out) {
        blocks.combine(products, size, rotation, 0, out, wanted);
    }

    /** Copies of the wanted pairs. */
    public Eigenpairs pairs() {
        double[] vectors = blocks.allocate(wanted);
        vectors(vectors);
        return new Eigenpairs(Arrays.copyOf(values, wanted), new double[0], vectors);
    }

    /** The norm of the residual of pair j. The residual itself is left in the candidate. */
    public double residual(int j) {
        System.arraycopy(rotation, j * size, column, 0, size);
        blocks.combine(basis, size, column, 0, candidate, 1);
        blocks.combine(products, size, column, -values[j], candidate, 1);
        // Noise in the products leaves a part within the basis that no new vector could remove.
        blocks.deflate(basis, size, candidate, 1, column);
        return blocks.norm(candidate, 0);
    }

    private boolean improve(EigenProblem problem, int j) {
        problem.precondition(candidate, 1);
        if (size == capacity) {
            restart();
            diagonalise();
        }
        Arrays.fill(previous, 0);
        System.arraycopy(rotation, j * size, previous, 0, size);
        boolean grew = expand(problem);
        diagonalise();
        return grew;
    }

    private boolean expand(EigenProblem problem) {
        if (size == capacity || gramSchmidt.extendWithin(problem, basis, size, candidate, 1) < 1) {
            return false;
        }
        problem.apply(candidate, product, 1);
        blocks.copy(candidate, 0, basis, size, 1);
        blocks.copy(product, 0, products, size, 1);
        blocks.gram(basis, size + 1, product, 1, column);
        for (int i = 0; i <= size; i++) {
            projected[i * capacity + size] = column[i];
            projected[size * capacity + i] = column[i];
        }
        size++;
        return true;
    }

    private void diagonalise() {
        for (int i = 0; i < size; i++) {
            System.arraycopy(projected, i * capacity, rotation, i * size, size);
        }
        eigen.solve(rotation, size, values);
        spread = Math.max(spread, Vectors.largest(values, size));
    }

    /** Keeps the lowest Ritz vectors and the last change of the one being improved, which keeps CG's pace. */
    private void restart() {
        int kept = wanted + (capacity - wanted) / 3;
        double weight = 0;
        double curvature = 0;
        Arrays.fill(column, 0);
        for (int j = kept; j < size; j++) {
            double part = Vectors.dot(rotation, j * size, previous, 0, size);
            Vectors.add(part, rotation, j * size, column, 0, size);
            weight += part * part;
            curvature += part * part * values[j];
        }
        if (weight > 1e-28) {
            for (int i = 0; i < size; i++) {
                rotation[kept * size + i] = column[i] / Math.sqrt(weight);
            }
            values[kept++] = curvature / weight;
        }
        rotateInPlace(basis, kept);
        rotateInPlace(products, kept);
        Arrays.fill(projected, 0);
        for (int i = 0; i < kept; i++) {
            projected[i * capacity + i] = values[i];
        }
        size = kept;
    }

    /** Piece by piece, so that no second basis is needed. */
    private void rotateInPlace(double[] block, int kept) {
        int n = blocks.length();
        int piece = Math.max(1, Math.min(512, n / kept));
        double[] scratch = kept * piece <= n ? product : new double[kept];
        for (int from = 0; from < n; from += piece) {
            int length = Math.min(piece, n - from);
            for (int j = 0; j < kept; j++) {
                blocks.kernels().combine(block, from, n, size, rotation, j * size, 0, scratch, j * piece, length);
            }
            for (int j = 0; j < kept; j++) {
                System.arraycopy(scratch, j * piece, block, j * n + from, length);
            }
        }
    }
}
