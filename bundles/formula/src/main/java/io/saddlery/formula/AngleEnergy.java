package io.saddlery.formula;

import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.linalg.grid.Angles;
import org.jspecify.annotations.Nullable;

/** A compiled energy without fields, some of whose unknowns are angles. */
class AngleEnergy extends FormulaEnergy implements Equivalence {
    final Equivalence angles;

    private AngleEnergy(Formula formula, Equivalence angles) {
        super(formula);
        this.angles = angles;
    }

    static Energy of(Formula formula, double[] periods, @Nullable Equations equations) {
        Equivalence angles = new Angles(periods);
        return equations == null ? new AngleEnergy(formula, angles) : new WithConstraints(formula, angles, equations);
    }

    @Override
    public double fingerprint(double[] x) {
        return angles.fingerprint(x);
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        return angles.same(a, b, tolerance);
    }

    @Override
    public Energy forSearch(int threads) {
        return new AngleEnergy(formula, angles);
    }

    private static final class WithConstraints extends AngleEnergy implements Constrained {
        private final Equations equations;

        WithConstraints(Formula formula, Equivalence angles, Equations equations) {
            super(formula, angles);
            this.equations = equations;
        }

        @Override
        public Constraint constraint() {
            return equations;
        }

        @Override
        public Energy forSearch(int threads) {
            return new WithConstraints(formula, angles, equations);
        }
    }
}
