package io.saddlery.atoms;

import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;

/** When two arrangements of a structure's atoms are the same: by their distance. */
final class StructureMatcher implements Equivalence {
    private final Structure structure;

    /** {@code aboutOrigin} is for charges on a sphere, which may turn but not move. */
    StructureMatcher(Structure structure, boolean aboutOrigin) {
        this.structure = structure;
    }

    @Override
    public double fingerprint(double[] x) {
        return Vectors.distance(x, structure.positions());
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        return Vectors.distance(a, b) <= tolerance;
    }
}
