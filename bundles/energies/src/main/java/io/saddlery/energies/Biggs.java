package io.saddlery.energies;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Example 2: Biggs's EXP6 function with arctan wells, in the form that makes (1, 10, 1, 5, 4, 3) stationary. */
@Component(
        property = {
            Plugin.NAME + "=biggs",
            Plugin.DESCRIPTION + "=Modified Biggs EXP6 function in 6 unknowns (the paper's Example 2)"
        })
public final class Biggs implements EnergyFactory {
    private static final double[] SADDLE = {1, 10, 1, 5, 4, 3};
    // The model is the sum of sign * x[amplitude] * exp(-t x[rate]).
    private static final int[] RATES = {0, 1, 4};
    private static final int[] AMPLITUDES = {2, 3, 5};
    private static final int[] SIGNS = {1, -1, 1};
    private static final double[] DATA = IntStream.rangeClosed(1, 6)
            .mapToDouble(i -> i / 10.0)
            .map(t -> Math.exp(-t) - 5 * Math.exp(-10 * t) + 3 * Math.exp(-4 * t))
            .toArray();

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("s", Parameter.Type.REALS, "4,8,16,8,4,2", "the six depths"),
                new Parameter("k", Parameter.Type.INTEGER, "4", "how many wells are subtracted"));
    }

    @Override
    public Energy create(EnergyRequest request) {
        int k = Requests.integer(request, "k", 0, 6);
        double[] depths = ArctanWell.signed(Requests.reals(request, "s", 6), k);
        return new SmallEnergy(
                (x, gradient, hessian) ->
                        fit(x, gradient, hessian) + ArctanWell.add(depths, SADDLE, x, gradient, hessian),
                new SmallEnergy.Example(new double[] {0, 9, 1, 5, 4, 3}, k, OptionalDouble.of(1e-4), SADDLE));
    }

    private static double fit(double[] x, double[] gradient, double[] hessian) {
        double value = 0;
        double[] slope = new double[6];
        for (int i = 0; i < DATA.length; i++) {
            double t = (i + 1) / 10.0;
            double residual = -DATA[i];
            for (int term = 0; term < 3; term++) {
                double decay = SIGNS[term] * Math.exp(-t * x[RATES[term]]);
                residual += x[AMPLITUDES[term]] * decay;
                slope[AMPLITUDES[term]] = decay;
                slope[RATES[term]] = -t * x[AMPLITUDES[term]] * decay;
            }
            value += residual * residual;
            Vectors.add(2 * residual, slope, 0, gradient, 0, 6);
            SmallEnergy.addOuter(2, slope, hessian);
            for (int term = 0; term < 3; term++) {
                int rate = RATES[term];
                int amplitude = AMPLITUDES[term];
                hessian[rate * 6 + rate] -= 2 * residual * t * slope[rate];
                hessian[rate * 6 + amplitude] -= 2 * residual * t * slope[amplitude];
                hessian[amplitude * 6 + rate] -= 2 * residual * t * slope[amplitude];
            }
        }
        return value;
    }
}
