package io.saddlery.integrator;

import io.saddlery.api.Plugin;
import io.saddlery.api.solver.Integrator;
import io.saddlery.api.solver.Stepper;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Kernels;
import java.util.Map;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Algorithm 1 of the paper: x -= beta (I - 2VV') g, and then the eigen-solver's update of V. Without a given or
 * suggested step, beta is 1/L at the start, which leaves room for L to double on the way.
 */
@Component(
        property = {
            Plugin.NAME + "=euler",
            Plugin.DESCRIPTION + "=The paper's Algorithm 1: a fixed step along the reflected gradient"
        })
public final class Euler implements Integrator {
    private final Kernels kernels;

    /** Creates the method. */
    @Activate
    public Euler(@Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public Stepper start(Walk walk) {
        Refusals.noMomentum(walk, "euler");
        Reflection reflection = new Reflection(kernels, walk);
        return new Stepper() {
            private double beta;

            @Override
            public void begin() {
                walk.initialiseDirections();
                OptionalDouble given = walk.step().isPresent() ? walk.step() : walk.suggestedStep();
                beta = given.orElseGet(() ->
                        SpectrumBounds.measure(walk, reflection.blocks(), false).stableStep());
                walk.useStep(beta);
            }

            @Override
            public void step() {
                reflection.move(walk.current().position(), beta, walk.trial().position());
                walk.advance();
            }

            @Override
            public Map<String, double[]> save() {
                return Map.of("beta", new double[] {beta});
            }

            @Override
            public void restore(Map<String, double[]> saved) {
                beta = Saved.array(saved, "beta", 1)[0];
            }
        };
    }
}
