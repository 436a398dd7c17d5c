package io.saddlery.linalg.sparse;

import java.util.Arrays;

/** A matrix stored row by row. The arrays are shared, not copied. */
public record SparseMatrix(Pattern pattern, double[] values) {
    public int rows() {
        return pattern.rows();
    }

    /** Writes the product with the vector that begins at {@code at} into the same place of y. */
    public void multiply(double[] x, double[] y, int at) {
        int[] start = pattern.start();
        int[] columns = pattern.columns();
        for (int row = 0; row < start.length - 1; row++) {
            double sum = 0;
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                sum += values[entry] * x[at + columns[entry]];
            }
            y[at + row] = sum;
        }
    }

    /** For each row, the sum of |entry| times |x|. */
    public double[] sizesWith(double[] x) {
        int[] start = pattern.start();
        int[] columns = pattern.columns();
        double[] sums = new double[rows()];
        for (int row = 0; row < sums.length; row++) {
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                sums[row] += Math.abs(values[entry] * x[columns[entry]]);
            }
        }
        return sums;
    }

    /** The norm of each row, once every row and column has been scaled by its factor. */
    public double[] rowNorms(double[] factors) {
        double[] norms = new double[rows()];
        for (int row = 0; row < norms.length; row++) {
            double squares = 0;
            for (int entry = pattern.start()[row]; entry < pattern.start()[row + 1]; entry++) {
                double scaled = factors[row] * values[entry] * factors[pattern.columns()[entry]];
                squares += scaled * scaled;
            }
            norms[row] = Math.sqrt(squares);
        }
        return norms;
    }

    /** The share of the rows in which the entries off the diagonal add up to more than this share of the diagonal's size. */
    public double shareOfRowsTied(double share) {
        int tied = 0;
        for (int row = 0; row < rows(); row++) {
            double excess = 0;
            for (int entry = pattern.start()[row]; entry < pattern.start()[row + 1]; entry++) {
                excess += Math.abs(values[entry]) * (pattern.columns()[entry] == row ? -share : 1);
            }
            tied += excess > 0 ? 1 : 0;
        }
        return (double) tied / rows();
    }

    /** Gershgorin's bounds: no eigenvalue lies below the first or above the second. */
    public double[] bounds() {
        int[] start = pattern.start();
        int[] columns = pattern.columns();
        double[] bounds = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int row = 0; row < rows(); row++) {
            double centre = 0;
            double radius = 0;
            for (int entry = start[row]; entry < start[row + 1]; entry++) {
                centre += columns[entry] == row ? values[entry] : 0;
                radius += columns[entry] == row ? 0 : Math.abs(values[entry]);
            }
            bounds[0] = Math.min(bounds[0], centre - radius);
            bounds[1] = Math.max(bounds[1], centre + radius);
        }
        return bounds;
    }

    SparseMatrix transposed(int width) {
        int[] start = new int[width + 1];
        int[] own = pattern.columns();
        for (int column : own) {
            start[column + 1]++;
        }
        for (int column = 0; column < width; column++) {
            start[column + 1] += start[column];
        }
        int[] next = Arrays.copyOf(start, width);
        int[] columns = new int[own.length];
        double[] entries = new double[own.length];
        for (int row = 0; row < rows(); row++) {
            for (int entry = pattern.start()[row]; entry < pattern.start()[row + 1]; entry++) {
                columns[next[own[entry]]] = row;
                entries[next[own[entry]]++] = values[entry];
            }
        }
        return new SparseMatrix(new Pattern(start, columns), entries);
    }

    /** This times a matrix of this width. */
    SparseMatrix times(SparseMatrix right, int width) {
        RowBuilder product = new RowBuilder(rows(), width);
        int[] start = right.pattern.start();
        int[] columns = right.pattern.columns();
        for (int row = 0; row < rows(); row++) {
            for (int entry = pattern.start()[row]; entry < pattern.start()[row + 1]; entry++) {
                int middle = pattern.columns()[entry];
                for (int other = start[middle]; other < start[middle + 1]; other++) {
                    product.add(columns[other], values[entry] * right.values[other]);
                }
            }
            product.endRow();
        }
        return product.build();
    }
}
