package io.saddlery.formula;

import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.energy.ZeroModes;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A compiled energy of fields, in the L2 inner product. */
class GridEnergy extends FormulaEnergy implements Fields, InnerProduct, Defaults, ZeroModes, Equivalence {
    final GridModel model;

    private GridEnergy(GridModel model) {
        super(model.energy());
        this.model = model;
    }

    static Energy of(GridModel model, @Nullable Equations equations) {
        return equations == null ? new GridEnergy(model) : new WithConstraints(model, equations);
    }

    @Override
    public Grid grid() {
        return model.mesh().grid();
    }

    @Override
    public double boundaryValue(int field, double[] place) {
        return model.boundaryValue(field, place);
    }

    @Override
    public double period(int field) {
        return model.mesh().periods().get(field);
    }

    @Override
    public double[] parseStart(String text) {
        return model.parseStart(text);
    }

    @Override
    public double[] weights() {
        return uniform(grid().cellVolume());
    }

    @Override
    public Optional<double[]> start() {
        return Optional.of(uniform(0));
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        return model.symmetries(this).zeroModes(x);
    }

    @Override
    public boolean fading() {
        return model.symmetries(this).fading();
    }

    @Override
    public double fingerprint(double[] x) {
        return model.symmetries(this).fingerprint(x);
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        return model.symmetries(this).same(a, b, tolerance);
    }

    @Override
    public Energy forSearch(int threads) {
        return new GridEnergy(model);
    }

    final double[] uniform(double value) {
        double[] values = new double[dimension()];
        Arrays.fill(values, value);
        return values;
    }

    private static final class WithConstraints extends GridEnergy implements Constrained {
        private final Equations equations;

        WithConstraints(GridModel model, Equations equations) {
            super(model);
            this.equations = equations;
        }

        @Override
        public Constraint constraint() {
            return equations;
        }

        /** From zeros, no direction leads to a fixed norm. */
        @Override
        public Optional<double[]> start() {
            return super.start()
                    .filter(equations::isRegularAt)
                    .or(() -> Optional.of(uniform(1)).filter(equations::isRegularAt));
        }

        @Override
        public Energy forSearch(int threads) {
            return new WithConstraints(model, equations);
        }
    }
}
