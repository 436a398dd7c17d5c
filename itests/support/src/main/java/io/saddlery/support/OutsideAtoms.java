package io.saddlery.support;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.CurvedCoordinates;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.geometry.AtomModel;
import io.saddlery.geometry.Symmetries;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Atoms as a search sees them through {@code ipi}: it gets the gradient of an energy, and what the geometry tells. */
public final class OutsideAtoms
        implements Energy, Defaults, Atomic, ZeroModes, CurvedCoordinates, ModelHessian, Admissibility {
    private final Structure structure;
    private final Energy forces;
    private final AtomModel model;
    private final Symmetries symmetries;

    public OutsideAtoms(Structure structure, Energy forces) {
        this.structure = structure;
        this.forces = forces;
        model = new AtomModel(structure);
        symmetries = new Symmetries(structure, 7);
    }

    @Override
    public int dimension() {
        return forces.dimension();
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        return forces.evaluate(x, gradient);
    }

    @Override
    public Optional<double[]> start() {
        return Optional.of(structure.positions());
    }

    @Override
    public OptionalDouble tolerance() {
        return OptionalDouble.of(5e-4);
    }

    @Override
    public OptionalDouble differenceLength() {
        return OptionalDouble.of(4e-3);
    }

    @Override
    public boolean costly() {
        return true;
    }

    @Override
    public Structure structure() {
        return structure;
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        return symmetries.zeroModes(x);
    }

    @Override
    public Chart chart(double[] x) {
        return model.chart(x);
    }

    @Override
    public LinearOperator modelHessian(double[] x) {
        return model.modelHessian(x);
    }

    @Override
    public Optional<String> objection(double[] x) {
        return model.objection(x);
    }
}
