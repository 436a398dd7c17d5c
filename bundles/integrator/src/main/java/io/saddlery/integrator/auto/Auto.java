package io.saddlery.integrator.auto;

import io.saddlery.api.Plugin;
import io.saddlery.api.solver.Integrator;
import io.saddlery.api.solver.Stepper;
import io.saddlery.api.solver.Walk;
import io.saddlery.integrator.Refusals;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.ChartFrame;
import io.saddlery.linalg.Kernels;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * The default method. It goes uphill along the k softest directions and downhill along the rest, with Newton-like steps
 * from a model of the Hessian, so like Algorithm 1 it is drawn only to points of index k.
 */
@Component(
        property = {
            Plugin.NAME + "=auto",
            Plugin.DESCRIPTION + "=Quasi-Newton saddle dynamics with trust control; needs no settings"
        })
public final class Auto implements Integrator {
    // A dense step costs O(n^3), which is worth paying for longer when a gradient is costly.
    private static final int DENSE = 150;
    private static final int DENSE_IF_COSTLY = 600;

    private final Kernels kernels;

    /** Creates the method. */
    @Activate
    public Auto(@Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public Stepper start(Walk walk) {
        Refusals.noMomentum(walk, "auto");
        Blocks blocks = new Blocks(kernels, walk.objective().dimension(), walk.threads());
        NoiseFloor noise = new NoiseFloor(walk);
        return new AutoStepper(walk, blocks, model(walk, blocks, noise), noise);
    }

    @Override
    public boolean adaptive() {
        return true;
    }

    @Override
    public boolean acceptsRescaling() {
        return true;
    }

    private static CurvatureModel model(Walk walk, Blocks blocks, NoiseFloor noise) {
        int n = blocks.length();
        if (!walk.objective().hasEnergy()) {
            return new JacobianModel(walk, blocks);
        }
        if (walk.costly()
                && n <= ChartFrame.LARGEST
                && !walk.eigenSolverChosen()
                && walk.objective().chart(walk.current()).isPresent()) {
            return new CurvedModel(walk, blocks, noise);
        }
        if (!walk.eigenSolverChosen()
                && walk.objective().assembledHessian(walk.current()).isPresent()) {
            return new SparseModel(walk, blocks);
        }
        boolean dense = n <= (walk.costly() ? DENSE_IF_COSTLY : DENSE) && !walk.eigenSolverChosen();
        return dense ? new DenseModel(walk, blocks) : new MatrixFreeModel(walk, blocks);
    }
}
