package io.saddlery.integrator;

import io.saddlery.api.Plugin;
import io.saddlery.api.solver.Integrator;
import io.saddlery.api.solver.Stepper;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.Vectors;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/**
 * Algorithm 1 with Barzilai and Borwein's shorter step, |s.y| / y.y, where y is the change of the force. The first step
 * is the given one, or 1/L. A limit on the move grows while the gradient behaves, and shrinks when it jumps or turns round.
 */
@Component(property = {Plugin.NAME + "=bb", Plugin.DESCRIPTION + "=Algorithm 1 with Barzilai-Borwein steps"})
public final class BarzilaiBorwein implements Integrator {
    /** As a share of the problem's length. */
    private static final double FIRST_LIMIT = 0.2;

    private final Kernels kernels;

    /** Creates the method. */
    @Activate
    public BarzilaiBorwein(@Reference(policyOption = ReferencePolicyOption.GREEDY) Kernels kernels) {
        this.kernels = kernels;
    }

    @Override
    public Stepper start(Walk walk) {
        Refusals.noField(walk, "bb");
        Refusals.noMomentum(walk, "bb");
        return new Steps(walk, new Reflection(kernels, walk));
    }

    private static final class Steps implements Stepper {
        private final Walk walk;
        private final Reflection reflection;
        private final Blocks blocks;
        private final double[] force;
        private final double[] change;
        private double beta;
        private double limit;

        Steps(Walk walk, Reflection reflection) {
            this.walk = walk;
            this.reflection = reflection;
            blocks = reflection.blocks();
            force = blocks.allocate(1);
            change = blocks.allocate(1);
        }

        @Override
        public void begin() {
            walk.initialiseDirections();
            beta = walk.step()
                    .orElseGet(() -> SpectrumBounds.measure(walk, blocks, false).stableStep());
            limit = Math.max(
                    FIRST_LIMIT * walk.length(),
                    walk.step().orElse(0) * walk.current().gradientNorm());
            walk.useStep(beta);
        }

        @Override
        public void step() {
            double before = walk.current().gradientNorm();
            boolean limited = beta * before > limit;
            double taken = limited ? limit / before : beta;
            reflection.force(force);
            Vectors.move(walk.current().position(), taken, force, walk.trial().position());
            walk.advance();
            reflection.force(change);
            double after = walk.current().gradientNorm();
            boolean turnedRound = after > 0.9 * before && blocks.dot(force, change) < 0;
            boolean overshot = after > 2 * before || turnedRound;
            blocks.add(-1, force, change);
            double proposed = taken * Math.abs(blocks.dot(force, change)) / blocks.dot(change, change);
            // A force that did not change gives 0/0: there is no curvature, so go further.
            beta = proposed > 0 && Double.isFinite(proposed) ? proposed : Math.min(2 * taken, Double.MAX_VALUE);
            if (limited) {
                limit *= overshot ? 0.5 : 1.25;
            } else if (turnedRound && after < 1.1 * before) {
                // The same slope on both sides of a valley would keep the steps from ever shrinking.
                limit = Math.max(taken * before / 2, limit / 2);
            }
        }

        @Override
        public Map<String, double[]> save() {
            return Map.of("scalars", new double[] {beta, limit});
        }

        @Override
        public void restore(Map<String, double[]> saved) {
            double[] scalars = Saved.array(saved, "scalars", 2);
            beta = scalars[0];
            limit = scalars[1];
        }
    }
}
