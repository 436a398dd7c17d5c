package io.saddlery.ipi;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import java.util.ArrayList;
import java.util.List;

/** A client's energy of a structure. */
final class RemoteAtoms extends RemoteEnergy implements Atomic, ZeroModes {
    private final Structure structure;
    private final boolean rigid;

    RemoteAtoms(Connection connection, Protocol protocol, Structure structure, boolean rigid) {
        super(connection, protocol, structure.positions().length);
        this.structure = structure;
        // A lone atom's energy can only come from an external field.
        this.rigid = rigid && structure.atoms() > 1;
    }

    @Override
    public Structure structure() {
        return structure;
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        List<double[]> modes = new ArrayList<>();
        for (int axis = 0; rigid && axis < 3; axis++) {
            double[] shift = new double[x.length];
            double[] turn = new double[x.length];
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            for (int at = 0; at < x.length; at += 3) {
                shift[at + axis] = 1;
                turn[at + u] = x[v] - x[at + v];
                turn[at + v] = x[at + u] - x[u];
            }
            modes.add(shift);
            if (!structure.isPeriodic()) {
                modes.add(turn);
            }
        }
        return modes;
    }
}
