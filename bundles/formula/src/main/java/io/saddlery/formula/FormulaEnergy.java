package io.saddlery.formula;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A compiled formula with the scratch arrays of one search. */
class FormulaEnergy implements Energy, ExactHessian {
    final Formula formula;
    private final double[] scratch;
    private @Nullable Products products;

    FormulaEnergy(Formula formula) {
        this.formula = formula;
        scratch = new double[formula.entries().scratchLength()];
    }

    @Override
    public int dimension() {
        return formula.dimension();
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0, dimension(), 0);
        return formula.entries().kernel().run(x, x, gradient, 0, scratch);
    }

    @Override
    public LinearOperator hessian(double[] x) {
        if (products == null) {
            products = new Products(formula.products(), x);
        }
        products.x = x;
        return products;
    }

    @Override
    public Energy forSearch(int threads) {
        return new FormulaEnergy(formula);
    }

    private static final class Products implements LinearOperator {
        private final Kernel kernel;
        private final double[] scratch;
        private double[] x;

        Products(Program program, double[] x) {
            kernel = program.kernel();
            scratch = new double[program.scratchLength()];
            this.x = x;
        }

        @Override
        public void apply(double[] block, double[] result, int count) {
            for (int offset = 0; offset < count * x.length; offset += x.length) {
                Arrays.fill(result, offset, offset + x.length, 0);
                kernel.run(x, block, result, offset, scratch);
            }
        }
    }
}
