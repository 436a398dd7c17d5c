package io.saddlery.shell.command;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;

/** The sum of scale (i + 1) (x[i]^2 - 1)^2 / 4, with a hook before each call. */
record Wells(int dimension, double scale, Runnable hook) implements Energy {
    static Wells sizedBy(EnergyRequest request) {
        return new Wells(request.dimension().orElseThrow(), 1, () -> {});
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        hook.run();
        double sum = 0;
        for (int i = 0; i < dimension; i++) {
            double well = x[i] * x[i] - 1;
            gradient[i] = scale * (i + 1) * x[i] * well;
            sum += scale * (i + 1) * well * well / 4;
        }
        return sum;
    }
}
