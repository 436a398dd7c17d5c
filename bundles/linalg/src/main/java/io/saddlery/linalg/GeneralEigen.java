package io.saddlery.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.SchurTransformer;
import org.hipparchus.linear.SingularValueDecomposition;

/** The eigenvalues of a matrix that is not symmetric, from Hipparchus's real Schur form, sorted by real part. */
public final class GeneralEigen {
    /** The largest order accepted: the work grows as its cube, and takes seconds here. */
    public static final int LARGEST = 500;

    private final int m;
    private final double[][] schur;
    private final double[][] basis;
    private final List<Block> diagonal = new ArrayList<>();

    /** A real eigenvalue, or a complex pair, on the diagonal of the Schur form. */
    private record Block(int size, double real, double imaginary) {}

    private GeneralEigen(RealMatrix matrix) {
        m = matrix.getRowDimension();
        SchurTransformer form = new SchurTransformer(matrix);
        schur = form.getT().getData();
        basis = form.getPT().getData();
        for (int i = 0; i < m; i += diagonal.get(diagonal.size() - 1).size()) {
            diagonal.add(blockAt(i));
        }
    }

    /** Solves an m by m matrix stored column by column. The leading vectors span the leading invariant subspaces. */
    static Eigenpairs solve(double[] matrix, int m) {
        double unit = Vectors.largest(matrix, m * m);
        if (unit == 0 || m == 1) {
            return new Eigenpairs(Arrays.copyOf(matrix, m), new double[m], DenseForm.identity(m));
        }
        RealMatrix scaled = new Array2DRowRealMatrix(m, m);
        for (int i = 0; i < m * m; i++) {
            scaled.setEntry(i % m, i / m, matrix[i] / unit);
        }
        GeneralEigen eigen = new GeneralEigen(scaled);
        eigen.sort();
        return eigen.pairs(unit);
    }

    private Block blockAt(int i) {
        if (i + 1 < m && Math.abs(schur[i + 1][i]) > 1e-15) {
            double half = 0.5 * (schur[i][i] - schur[i + 1][i + 1]);
            double discriminant = half * half + schur[i][i + 1] * schur[i + 1][i];
            if (discriminant < 0) {
                return new Block(2, schur[i][i] - half, Math.sqrt(-discriminant));
            }
        }
        return new Block(1, schur[i][i], 0);
    }

    private void sort() {
        for (int last = diagonal.size() - 1; last > 0; last--) {
            int at = 0;
            for (int b = 0; b < last; b++) {
                if (diagonal.get(b).real() > diagonal.get(b + 1).real() + 1e-12) {
                    bringForward(at, diagonal.get(b).size(), diagonal.get(b + 1));
                    Collections.swap(diagonal, b, b + 1);
                }
                at += diagonal.get(b).size();
            }
        }
    }

    /** Swaps two neighbours: the second one's invariant subspace is the null space of its characteristic polynomial. */
    private void bringForward(int at, int firstSize, Block second) {
        int size = firstSize + second.size();
        RealMatrix shifted = new Array2DRowRealMatrix(schur, false).getSubMatrix(at, at + size - 1, at, at + size - 1);
        for (int i = 0; i < size; i++) {
            shifted.addToEntry(i, i, -second.real());
        }
        RealMatrix polynomial = second.size() == 1 ? shifted : shifted.multiply(shifted);
        for (int i = 0; i < size; i++) {
            polynomial.addToEntry(i, i, second.imaginary() * second.imaginary());
        }
        double[][] rotation = new SingularValueDecomposition(polynomial).getVT().getData();
        Collections.reverse(Arrays.asList(rotation));
        double[] old = new double[size];
        for (int other = 0; other < m; other++) {
            rotateRows(basis, other, at, rotation, old);
            rotateRows(schur, other, at, rotation, old);
        }
        for (double[] row : schur) {
            System.arraycopy(row, at, old, 0, size);
            for (int i = 0; i < size; i++) {
                row[at + i] = Vectors.dot(rotation[i], old);
            }
        }
    }

    private static void rotateRows(double[][] matrix, int column, int at, double[][] rotation, double[] old) {
        Arrays.setAll(old, i -> matrix[at + i][column]);
        for (int i = 0; i < old.length; i++) {
            matrix[at + i][column] = Vectors.dot(rotation[i], old);
        }
    }

    private Eigenpairs pairs(double unit) {
        Eigenpairs pairs = new Eigenpairs(new double[m], new double[m], new double[m * m]);
        int at = 0;
        for (Block block : diagonal) {
            for (int i = 0; i < block.size(); i++, at++) {
                pairs.values()[at] = unit * block.real();
                pairs.imaginary()[at] = unit * (i == 0 ? block.imaginary() : -block.imaginary());
                System.arraycopy(basis[at], 0, pairs.vectors(), at * m, m);
            }
        }
        return pairs;
    }
}
