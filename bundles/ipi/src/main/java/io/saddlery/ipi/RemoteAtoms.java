package io.saddlery.ipi;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.CurvedCoordinates;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.AtomModel;

/** A client's energy of a structure, with what the geometry tells of it even in an external field. */
class RemoteAtoms extends RemoteEnergy implements Atomic, CurvedCoordinates, ModelHessian {
    final AtomModel model;
    private final Structure structure;

    RemoteAtoms(RemoteForces forces, Structure structure) {
        super(forces, structure.positions().length);
        this.structure = structure;
        model = new AtomModel(structure);
    }

    @Override
    public Structure structure() {
        return structure;
    }

    @Override
    public Chart chart(double[] x) {
        return model.chart(x);
    }

    @Override
    public LinearOperator modelHessian(double[] x) {
        return model.modelHessian(x);
    }
}
