package io.saddlery.geometry;

/** A length for each pair of atoms. */
@FunctionalInterface
public interface PairLength {
    double between(int i, int j);
}
