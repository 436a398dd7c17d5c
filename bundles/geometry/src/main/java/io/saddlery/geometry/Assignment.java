package io.saddlery.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Pairs n rows with n columns at the least total cost, by shortest augmenting paths. No matrix is stored. */
final class Assignment {
    interface Cost {
        double of(int row, int column);
    }

    private final int n;
    private final Cost cost;
    private final double[] rowPrice;
    private final double[] columnPrice;

    /** For each column its row, or -1. The last column is a spare one, where each new row begins. */
    private final int[] holder;

    private Assignment(int n, Cost cost) {
        this.n = n;
        this.cost = cost;
        rowPrice = new double[n];
        columnPrice = new double[n + 1];
        holder = new int[n + 1];
        Arrays.fill(holder, -1);
    }

    /** For each of the {@code atoms}, one of them of the same kind; all others are paired with themselves. */
    static int[] ofLike(int[] kinds, IntPredicate atoms, Cost cost) {
        int[] order = IntStream.range(0, kinds.length).toArray();
        IntStream.of(kinds).distinct().forEach(kind -> {
            int[] like = IntStream.range(0, kinds.length)
                    .filter(atom -> kinds[atom] == kind && atoms.test(atom))
                    .toArray();
            Assignment best = new Assignment(like.length, (row, column) -> cost.of(like[row], like[column]));
            IntStream.range(0, like.length).forEach(best::insert);
            IntStream.range(0, like.length).forEach(column -> order[like[best.holder[column]]] = like[column]);
        });
        return order;
    }

    private void insert(int row) {
        double[] slack = new double[n];
        Arrays.fill(slack, Double.POSITIVE_INFINITY);
        int[] cameFrom = new int[n];
        Arrays.fill(cameFrom, n);
        boolean[] reached = new boolean[n + 1];
        holder[n] = row;
        int at = n;
        while (holder[at] >= 0) {
            reached[at] = true;
            int next = -1;
            for (int column = 0; column < n; column++) {
                if (!reached[column]) {
                    double reduced = cost.of(holder[at], column) - rowPrice[holder[at]] - columnPrice[column];
                    if (reduced < slack[column]) {
                        slack[column] = reduced;
                        cameFrom[column] = at;
                    }
                    next = next < 0 || slack[column] < slack[next] ? column : next;
                }
            }
            reprice(slack[next], reached, slack);
            at = next;
        }
        for (; at != n; at = cameFrom[at]) {
            holder[at] = holder[cameFrom[at]];
        }
    }

    private void reprice(double rise, boolean[] reached, double[] slack) {
        for (int column = 0; column <= n; column++) {
            if (reached[column]) {
                rowPrice[holder[column]] += rise;
                columnPrice[column] -= rise;
            } else {
                slack[column] -= rise;
            }
        }
    }
}
