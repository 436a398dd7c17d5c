package io.saddlery.linalg.sparse;

import io.saddlery.api.solver.ShiftedInverse;
import io.saddlery.linalg.NotFiniteException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinTask;

/**
 * The multifrontal L D L' factors of a symmetric matrix that need not be definite, on the complement of some directions.
 * By Sylvester's law, D has as many negative eigenvalues as the matrix. For one thread at a time.
 *
 * <p>Each dense vector, a term of low rank or an excluded direction, becomes one more row and column. These go last, so
 * they cause no fill, and the sparse part alone may be singular.
 */
public final class SparseFactors implements ShiftedInverse {
    /** A part of the tree with this many operations is worth a thread. */
    private static final double WORTH_A_THREAD = 2e7;

    private final EliminationPlan plan;
    private final SparseMatrix matrix;
    private final double shift;
    private final int n;
    private final List<double[]> border = new ArrayList<>();
    private final double[] corner;
    private final double[] scales;
    private final List<FactorColumns> fronts = new ArrayList<>();
    private final int below;
    private final double[] work;
    private final double[] local;

    /**
     * Factors the Hessian less the shift.
     *
     * @param excluded independent directions, to which all solutions are orthogonal
     * @param threads how many it may use; the result does not depend on the number
     */
    public SparseFactors(
            EliminationPlan plan, Assembler.Parts hessian, List<double[]> excluded, double shift, int threads) {
        this.plan = plan;
        this.shift = shift;
        matrix = hessian.sparse();
        n = matrix.rows();
        border.addAll(hessian.dense().vectors());
        border.addAll(excluded);
        double[] values = hessian.dense().values();
        corner = new double[border.size()];
        Arrays.setAll(corner, q -> q < values.length ? -1 / values[q] : 0);
        scales = scales();
        if (factor(plan.root, 0, threads, new Triangles(), fronts).remaining > 0) {
            throw new NotFiniteException();
        }
        int negative = 0;
        int widest = 0;
        for (FactorColumns front : fronts) {
            negative += front.negative;
            widest = Math.max(widest, front.rows());
        }
        // An excluded direction brings one negative pivot of its own, and so does a positive term of low rank.
        below = negative
                - (int) Arrays.stream(corner).filter(entry -> entry <= 0).count();
        work = new double[scales.length];
        local = new double[widest];
    }

    /** They bring each row's largest entry near 1, and each dense row's sum, which elimination gathers into few entries. */
    private double[] scales() {
        double[] factors = new double[n + border.size()];
        Pattern pattern = matrix.pattern();
        for (int row = 0; row < n; row++) {
            double largest = Math.abs(shift);
            for (int entry = pattern.start()[row]; entry < pattern.start()[row + 1]; entry++) {
                largest = Math.max(largest, Math.abs(matrix.values()[entry]));
            }
            factors[row] = largest > 0 ? 1 / Math.sqrt(largest) : 1;
        }
        for (int q = 0; q < border.size(); q++) {
            double sum = Math.sqrt(Math.abs(corner[q]));
            for (int row = 0; row < n; row++) {
                sum += Math.abs(border.get(q)[row]) * factors[row];
            }
            factors[n + q] = 1 / sum;
        }
        return factors;
    }

    /** Adds the fronts of a block and of those below it to the list, in the order of elimination. */
    private Front factor(
            EliminationPlan.Block block, int place, int threads, Triangles storage, List<FactorColumns> done) {
        List<EliminationPlan.Child> children = block.children();
        Front[] parts = new Front[children.size()];
        // Each depth of the tree has two places in the storage, as a block has at most two below it.
        int firstBelow = place / 2 * 2 + 2;
        if (threads > 1 && parts.length == 2 && children.get(1).block().work() > WORTH_A_THREAD) {
            List<FactorColumns> others = new ArrayList<>();
            ForkJoinTask<Front> second = ForkJoinTask.adapt(
                            () -> factor(children.get(1).block(), 0, threads / 2, new Triangles(), others))
                    .fork();
            parts[0] = factor(children.get(0).block(), firstBelow, threads - threads / 2, storage, done);
            parts[1] = second.join();
            done.addAll(others);
        } else {
            for (int c = 0; c < parts.length; c++) {
                parts[c] = factor(children.get(c).block(), firstBelow + c, threads, storage, done);
            }
        }
        Front front = assemble(block, parts, storage, place);
        front.eliminate();
        done.add(front.factors());
        return front;
    }

    /** The rows are the dense ones, the block's, and those that the fronts below could not eliminate. */
    private Front assemble(EliminationPlan.Block block, Front[] parts, Triangles storage, int place) {
        int dense = border.size();
        int size = dense + block.unknowns().length;
        int putOff = 0;
        for (int c = 0; c < parts.length; c++) {
            putOff += parts[c].remaining - dense - block.children().get(c).rows().length;
        }
        int[] unknowns = new int[size + putOff];
        for (int q = 0; q < dense; q++) {
            unknowns[q] = n + q;
        }
        System.arraycopy(block.unknowns(), 0, unknowns, dense, block.unknowns().length);
        boolean last = block.unknowns() == plan.root.unknowns();
        Front front = new Front(unknowns, last ? 0 : dense + block.later(), storage.zeros(place, unknowns.length));
        for (int q = 0; last && q < dense; q++) {
            front.columns[q][q] = corner[q] * scales[n + q] * scales[n + q];
        }
        for (int j = dense + block.later(); j < size; j++) {
            fillColumn(front.columns[j], unknowns[j]);
        }
        for (int c = 0; c < parts.length; c++) {
            size = takeOver(front, size, parts[c], block.children().get(c).rows());
        }
        return front;
    }

    private void fillColumn(double[] column, int unknown) {
        int dense = border.size();
        Pattern pattern = matrix.pattern();
        for (int entry = pattern.start()[unknown]; entry < pattern.start()[unknown + 1]; entry++) {
            int other = pattern.columns()[entry];
            if (plan.slots[entry] >= 0) {
                double value = matrix.values()[entry] - (other == unknown ? shift : 0);
                column[dense + plan.slots[entry]] = value * scales[unknown] * scales[other];
            }
        }
        for (int q = 0; q < dense; q++) {
            column[q] = border.get(q)[unknown] * scales[unknown] * scales[n + q];
        }
    }

    /** Adds what remains of a part to the front. Its unknowns that were put off get the rows from {@code next} on. */
    private int takeOver(Front front, int next, Front part, int[] planned) {
        int dense = border.size();
        int end = next;
        int[] rows = new int[part.remaining];
        for (int j = 0; j < rows.length; j++) {
            rows[j] = j < dense ? j : j < dense + planned.length ? dense + planned[j - dense] : end++;
            front.unknowns[rows[j]] = part.unknowns[j];
            addTo(front.columns[rows[j]], rows, part.columns[j]);
        }

        return end;
    }

    private static void addTo(double[] target, int[] rows, double[] column) {
        for (int i = 0; i < column.length; i++) {
            target[rows[i]] += column[i];
        }
    }

    @Override
    public int below() {
        return below;
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        for (int at = 0; at < count * n; at += n) {
            for (int i = 0; i < n; i++) {
                work[i] = scales[i] * block[at + i];
            }
            Arrays.fill(work, n, work.length, 0);
            for (FactorColumns front : fronts) {
                front.forward(work, local);
            }
            for (int f = fronts.size() - 1; f >= 0; f--) {
                fronts.get(f).backward(work, local);
            }
            for (int i = 0; i < n; i++) {
                result[at + i] = scales[i] * work[i];
            }
        }
    }
}
