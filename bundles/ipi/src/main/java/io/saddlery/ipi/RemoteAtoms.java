package io.saddlery.ipi;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.geometry.Symmetries;
import java.util.List;

/** A client's energy of a structure. */
final class RemoteAtoms extends RemoteEnergy implements Atomic, ZeroModes {
    private final Structure structure;
    private final Symmetries symmetries;
    private final boolean rigid;

    RemoteAtoms(RemoteForces forces, Structure structure, Symmetries symmetries, boolean rigid) {
        super(forces, structure.positions().length);
        this.structure = structure;
        this.symmetries = symmetries;
        // A lone atom's energy can only come from an external field.
        this.rigid = rigid && structure.atoms() > 1;
    }

    @Override
    public Structure structure() {
        return structure;
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        return rigid ? symmetries.zeroModes(x) : List.of();
    }
}
