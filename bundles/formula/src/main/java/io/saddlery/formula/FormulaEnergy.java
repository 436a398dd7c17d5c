package io.saddlery.formula;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.HessianEntries;
import io.saddlery.api.energy.SparseHessian;

/** A compiled energy. */
class FormulaEnergy extends Evaluation implements SparseHessian {
    FormulaEnergy(Formula formula) {
        super(formula);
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
}
