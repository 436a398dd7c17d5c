package io.saddlery.energies;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;

/** Example 1: Powell's singular function with arctan wells. The origin has index 2 in the paper's three cases. */
@Component(
        property = {
            Plugin.NAME + "=powell",
            Plugin.DESCRIPTION + "=Modified Powell function in 4 unknowns (the paper's Example 1)"
        })
public final class Powell implements EnergyFactory {
    private static final double[][] CASES = {{10, 12, 12, 1}, {10, 6, 6, 1}, {10, 4, 4, 1}};
    private static final double[] ORIGIN = new double[4];
    // P is the sum of weight * (form . x)^power.
    private static final double[][] FORMS = {{1, 10, 0, 0}, {0, 0, 1, -1}, {0, 1, -2, 0}, {1, 0, 0, -1}};
    private static final double[] WEIGHTS = {1, 5, 1, 10};
    private static final int[] POWERS = {2, 2, 4, 4};

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("case", Parameter.Type.INTEGER, "1", "the row of the paper's Table 1: 1, 2 or 3"),
                new Parameter("s", Parameter.Type.REALS, "", "four depths, in place of the case's"),
                new Parameter("k", Parameter.Type.INTEGER, "3", "how many wells are subtracted"));
    }

    @Override
    public Energy create(EnergyRequest request) {
        double[] depths = ArctanWell.signed(
                request.has("s") ? Requests.reals(request, "s", 4) : CASES[Requests.integer(request, "case", 1, 3) - 1],
                Requests.integer(request, "k", 0, 4));
        return new SmallEnergy(
                (x, gradient, hessian) ->
                        singular(x, gradient, hessian) + ArctanWell.add(depths, ORIGIN, x, gradient, hessian),
                new SmallEnergy.Example(new double[] {-0.15, 0.2, 0, -0.2}, 2, OptionalDouble.of(0.009), ORIGIN));
    }

    private static double singular(double[] x, double[] gradient, double[] hessian) {
        double value = 0;
        for (int term = 0; term < FORMS.length; term++) {
            int power = POWERS[term];
            double t = Vectors.dot(FORMS[term], x);
            double lowered = WEIGHTS[term] * (power == 4 ? t * t : 1);
            value += lowered * t * t;
            Vectors.add(power * lowered * t, FORMS[term], 0, gradient, 0, 4);
            SmallEnergy.addOuter(power * (power - 1) * lowered, FORMS[term], hessian);
        }
        return value;
    }
}
