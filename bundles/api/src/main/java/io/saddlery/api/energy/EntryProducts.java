package io.saddlery.api.energy;

/** Multiplies a block by a matrix as its entries arrive. */
final class EntryProducts implements HessianEntries {
    private final double[] block;
    private final double[] result;
    private final int count;
    private final int length;

    EntryProducts(double[] block, double[] result, int count, int length) {
        this.block = block;
        this.result = result;
        this.count = count;
        this.length = length;
    }

    @Override
    public void add(int row, int column, double value) {
        for (int at = 0; at < count * length; at += length) {
            result[at + row] += value * block[at + column];
            if (row != column) {
                result[at + column] += value * block[at + row];
            }
        }
    }

    @Override
    public void addOuter(double[] a, double[] b) {
        for (int at = 0; at < count * length; at += length) {
            double alongA = 0;
            double alongB = 0;
            for (int i = 0; i < length; i++) {
                alongA += a[i] * block[at + i];
                alongB += b[i] * block[at + i];
            }
            for (int i = 0; i < length; i++) {
                result[at + i] += (a[i] * alongB + b[i] * alongA) / 2;
            }
        }
    }
}
