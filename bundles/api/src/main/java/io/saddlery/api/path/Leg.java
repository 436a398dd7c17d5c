package io.saddlery.api.path;

import java.util.List;
import java.util.Locale;
import org.osgi.annotation.versioning.ProviderType;

/** The stretch of a route between a saddle and a minimum, or a gap between two minima. */
@ProviderType
public interface Leg {
    /** How the way down was found. */
    enum Descent {
        /** The gradient flow, integrated with error control. */
        GRADIENT_FLOW,
        /** The gradient flow of a model, whose Hessian learns from one call of the energy at each step. */
        MODEL_FLOW,
        /** A minimisation, since the flow could not be followed to its end. It may have crossed into another basin. */
        QUASI_NEWTON,
        /** None: this is a gap. */
        NONE;

        /** The name in output, such as {@code gradient-flow}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** How the way down met the route's minimum. */
    enum Arrival {
        /** It converged there. */
        CONVERGED,
        /** It was stopped plainly within that minimum's well. */
        NEAR,
        /** It was stopped once the molecules had that minimum's bonds and their torsions lay in its wells. */
        SAME_BONDS,
        /** It converged on another conformer with the same bonds. */
        CONFORMER,
        /** It did not: this is a gap. */
        NONE;

        /** The name in output, such as {@code same-bonds}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** One point on the way. */
    @ProviderType
    interface Frame {
        /** The length of the route up to here, in the energy's norm and with no masses. */
        double distance();

        /** The energy. */
        double energy();

        /** The coordinates, fixed ones included. */
        double[] position();
    }

    /** How the way down was found. */
    Descent descent();

    /** How it met the minimum. */
    Arrival arrival();

    /** The energy where the descent ended, less that of the route's minimum; NaN for a gap. */
    double energyAbove();

    /** Evaluated points in the route's direction. The first and the last are the two points that the leg joins. */
    List<Frame> frames();
}
