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
 * Nesterov's method on the reflected gradient, restarted whenever its velocity opposes the force. The walk holds the
 * look-ahead point, so a step costs one gradient. By default beta = 1/L and m = (1 - q) / (1 + q), q = sqrt(beta mu).
 */
@Component(property = {Plugin.NAME + "=nesterov", Plugin.DESCRIPTION + "=Nesterov's acceleration with restarts"})
public final class Nesterov implements Integrator {
    private static final MomentumStepper.Rule RULE = new MomentumStepper.Rule(root -> (1 - root) / (1 + root), true);

    private final Kernels kernels;

    /** Creates the method. */
    @Activate
    public Nesterov(@Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public Stepper start(Walk walk) {
        Refusals.noField(walk, "nesterov");
        return new MomentumStepper(kernels, walk, RULE);
    }
}
