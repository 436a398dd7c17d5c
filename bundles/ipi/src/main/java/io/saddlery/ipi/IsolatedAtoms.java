package io.saddlery.ipi;

import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.geometry.Symmetries;
import java.util.List;
import java.util.Optional;

/** A client's atoms that feel nothing but each other: they may shift, turn and change places, and must stay together. */
final class IsolatedAtoms extends RemoteAtoms implements ZeroModes, Equivalence, Admissibility {
    private final Symmetries symmetries;

    IsolatedAtoms(RemoteForces forces, Structure structure, Symmetries symmetries) {
        super(forces, structure);
        this.symmetries = symmetries;
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        return symmetries.zeroModes(x);
    }

    @Override
    public double fingerprint(double[] x) {
        return symmetries.fingerprint(x);
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        return symmetries.same(a, b, tolerance);
    }

    @Override
    public Optional<String> objection(double[] x) {
        return model.objection(x);
    }
}
