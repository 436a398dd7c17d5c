package io.saddlery.integrator;

import io.saddlery.api.Plugin;
import io.saddlery.api.solver.Integrator;
import io.saddlery.api.solver.Stepper;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Kernels;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Polyak's heavy ball on the reflected gradient: each move adds a share m of the one before. By default beta = 1/L,
 * well inside the stable range, and m = (1 - sqrt(beta mu))^2, which damps the slowest mode critically.
 */
@Component(property = {Plugin.NAME + "=heavy-ball", Plugin.DESCRIPTION + "=Algorithm 1 with momentum"})
public final class HeavyBall implements Integrator {
    private static final MomentumStepper.Rule RULE = new MomentumStepper.Rule(root -> (1 - root) * (1 - root), false);

    private final Kernels kernels;

    /** Creates the method. */
    @Activate
    public HeavyBall(@Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public Stepper start(Walk walk) {
        Refusals.noField(walk, "heavy-ball");
        return new MomentumStepper(kernels, walk, RULE);
    }
}
