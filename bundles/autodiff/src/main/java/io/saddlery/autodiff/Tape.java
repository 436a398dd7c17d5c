package io.saddlery.autodiff;

import io.saddlery.api.LinearOperator;
import java.util.Arrays;

/** The operations of one evaluation. Node 0..d-1 are the variables; each later node has two operands before it. */
final class Tape {
    /** The operand of a node that has fewer than two, and the node of a constant. */
    static final int NONE = -1;

    // The partial derivatives of a node by its operands a and b, in the order stored.
    private static final int A = 0;
    private static final int B = 1;
    private static final int AA = 2;
    private static final int AB = 3;
    private static final int BB = 4;
    private static final int PARTIALS = 5;

    private final int dimension;
    private int[] operands;
    private double[] partials;
    private int size;

    Tape(int dimension) {
        this.dimension = dimension;
        size = dimension;
        operands = new int[2 * (4 * dimension + 16)];
        partials = new double[PARTIALS * (4 * dimension + 16)];
    }

    Traced[] variables(double[] x) {
        Traced[] variables = new Traced[dimension];
        Arrays.setAll(variables, i -> new Traced(this, i, x[i]));
        return variables;
    }

    /** Adds a node and returns its number. */
    int record(int a, int b, double da, double db, double daa, double dab, double dbb) {
        if (2 * size == operands.length) {
            operands = Arrays.copyOf(operands, 4 * size);
            partials = Arrays.copyOf(partials, Math.multiplyExact(2 * PARTIALS, size));
        }
        operands[2 * size] = a;
        operands[2 * size + 1] = b;
        int at = PARTIALS * size;
        partials[at + A] = da;
        partials[at + B] = db;
        partials[at + AA] = daa;
        partials[at + AB] = dab;
        partials[at + BB] = dbb;
        return size++;
    }

    /** The derivative of {@code result} by each node; the first d are the gradient. */
    double[] adjoints(Traced result) {
        double[] adjoints = new double[size];
        if (result.node() != NONE) {
            adjoints[result.node()] = 1;
        }
        for (int node = size - 1; node >= dimension; node--) {
            passBack(adjoints, node, adjoints[node], partials[PARTIALS * node + A], partials[PARTIALS * node + B]);
        }
        return adjoints;
    }

    /** Each product is one sweep forward for the nodes' tangents, and one back for the adjoints' tangents. */
    LinearOperator hessian(Traced result) {
        double[] adjoints = adjoints(result);
        double[] tangents = new double[size];
        double[] changes = new double[size];
        return (block, products, count) -> {
            for (int j = 0; j < count; j++) {
                System.arraycopy(block, j * dimension, tangents, 0, dimension);
                for (int node = dimension; node < size; node++) {
                    tangents[node] = along(tangents, node, A, B);
                }
                Arrays.fill(changes, 0);
                for (int node = size - 1; node >= dimension; node--) {
                    passBack(
                            changes, node, changes[node], partials[PARTIALS * node + A], partials[PARTIALS * node + B]);
                    passBack(
                            changes,
                            node,
                            adjoints[node],
                            along(tangents, node, AA, AB),
                            along(tangents, node, AB, BB));
                }
                System.arraycopy(changes, 0, products, j * dimension, dimension);
            }
        };
    }

    private double along(double[] tangents, int node, int byA, int byB) {
        int a = operands[2 * node];
        int b = operands[2 * node + 1];
        return (a == NONE ? 0 : partials[PARTIALS * node + byA] * tangents[a])
                + (b == NONE ? 0 : partials[PARTIALS * node + byB] * tangents[b]);
    }

    /** A node with no weight is skipped, so that an infinite derivative in a branch not taken does no harm. */
    private void passBack(double[] sums, int node, double weight, double toA, double toB) {
        int a = operands[2 * node];
        int b = operands[2 * node + 1];
        if (weight != 0 && a != NONE) {
            sums[a] += weight * toA;
        }
        if (weight != 0 && b != NONE) {
            sums[b] += weight * toB;
        }
    }
}
