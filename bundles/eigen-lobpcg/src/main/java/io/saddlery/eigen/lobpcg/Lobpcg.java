package io.saddlery.eigen.lobpcg;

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
 * LOBPCG: each sweep takes the lowest Ritz pairs in the span of the directions X, their last change P and the
 * preconditioned residuals W. A call costs k products, and one more for each unconverged pair in each sweep.
 */
@Component(
        property = {
            Plugin.NAME + "=lobpcg",
            Plugin.DESCRIPTION + "=Block conjugate gradients; needs no step and uses a preconditioner"
        })
public final class Lobpcg implements EigenSolver {
    private final Kernels kernels;

    /** Creates the solver. */
    @Activate
    public Lobpcg(@Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public EigenIteration start(int dimension, int count, EigenOptions options) {
        return new LobpcgIteration(new Blocks(kernels, dimension, options.threads()), count);
    }
}
