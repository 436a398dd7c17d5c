package io.saddlery.formula;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A compiled formula with the scratch arrays of one search. */
abstract class Evaluation implements Energy, ExactHessian {
    final Formula formula;
    private final double[] scratch;
    private @Nullable Products products;

    Evaluation(Formula formula) {
        this.formula = formula;
        scratch = formula.entries().newScratch();
    }

    @Override
    public int dimension() {
        return formula.dimension();
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Arrays.fill(gradient, 0, dimension(), 0);
        return formula.entries().run(x, x, gradient, 0, scratch);
    }

    @Override
    public LinearOperator hessian(double[] x) {
        if (products == null) {
            products = new Products(formula.products(), x);
        }
        products.x = x;
        return products;
    }

    private static final class Products implements LinearOperator {
        private final Program program;
        private final double[] scratch;
        private double[] x;

        Products(Program program, double[] x) {
            this.program = program;
            scratch = program.newScratch();
            this.x = x;
        }

        @Override
        public void apply(double[] block, double[] result, int count) {
            for (int offset = 0; offset < count * x.length; offset += x.length) {
                Arrays.fill(result, offset, offset + x.length, 0);
                program.run(x, block, result, offset, scratch);
            }
        }
    }
}
