package io.saddlery.formula;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.VectorField;

/** A compiled field. Its program computes -F, which is what a search asks for. */
final class FormulaField extends Evaluation implements VectorField {
    FormulaField(Formula formula) {
        super(formula);
    }

    @Override
    public void velocity(double[] x, double[] velocity) {
        evaluate(x, velocity);
        for (int i = 0; i < velocity.length; i++) {
            velocity[i] = -velocity[i];
        }
    }

    @Override
    public Energy forSearch(int threads) {
        return new FormulaField(formula);
    }
}
