package io.saddlery.formula;

import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.HessianEntries;
import io.saddlery.api.energy.SparseHessian;
import org.jspecify.annotations.Nullable;

/** A compiled energy. Searches tell capabilities by type, so each set of them has a subclass. */
class FormulaEnergy extends Evaluation implements SparseHessian {
    FormulaEnergy(Formula formula) {
        super(formula);
    }

    static Energy of(Formula formula, @Nullable Equations equations) {
        return equations == null ? new FormulaEnergy(formula) : new WithConstraints(formula, equations);
    }

    @Override
    public boolean hasEntries() {
        return formula.sparse().exists();
    }

    @Override
    public void hessianEntries(double[] x, HessianEntries entries) {
        formula.sparse().run(x, 1, entries);
    }

    @Override
    public Energy forSearch(int threads) {
        return new FormulaEnergy(formula);
    }

    private static final class WithConstraints extends FormulaEnergy implements Constrained {
        private final Equations equations;

        WithConstraints(Formula formula, Equations equations) {
            super(formula);
            this.equations = equations;
        }

        @Override
        public Constraint constraint() {
            return equations;
        }

        @Override
        public Energy forSearch(int threads) {
            return new WithConstraints(formula, equations);
        }
    }
}
