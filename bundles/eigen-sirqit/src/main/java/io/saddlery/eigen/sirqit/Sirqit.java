package io.saddlery.eigen.sirqit;

import io.saddlery.api.Plugin;
import io.saddlery.api.solver.EigenIteration;
import io.saddlery.api.solver.EigenOptions;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Kernels;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * SIRQIT: one explicit Euler step of the direction dynamics for each sweep,
 *
 * <pre>v_i -= gamma (I - v_i v_i' - 2 sum_{j&lt;i} v_j v_j') H v_i</pre>
 *
 * with every direction updated from the old block, and then modified Gram-Schmidt. It costs k products a sweep, and is
 * unstable unless gamma (lambda_max - lambda_1) &lt; 2. For a field, v_j' H v_i + v_i' H v_j replaces 2 v_j' H v_i.
 */
@Component(
        property = {
            Plugin.NAME + "=sirqit",
            Plugin.DESCRIPTION + "=Gradient steps on the Rayleigh quotients; k products a sweep"
        })
public final class Sirqit implements EigenSolver {
    private final Kernels kernels;

    /** Creates the solver. */
    @Activate
    public Sirqit(@Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public EigenIteration start(int dimension, int count, EigenOptions options) {
        return new SirqitIteration(new Blocks(kernels, dimension, options.threads()), count, options.step());
    }

    @Override
    public boolean handlesFields() {
        return true;
    }
}
