package io.saddlery.api.solver;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.CurvedCoordinates;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.VectorField;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** One search's view of an energy: in working coordinates, with every call counted. For one thread at a time. */
@ProviderType
public interface Objective {
    /** The number of working coordinates, n. */
    int dimension();

    /** A new point at the origin, not yet evaluated. */
    Point newPoint();

    /** Moves the point onto any constraint and evaluates it. Returns whether energy and gradient are finite. */
    boolean evaluate(Point point);

    /**
     * The Hessian at an evaluated point, by exact products or differences as the settings say. It costs nothing until
     * applied, and is valid until the next call of this method or the next change to that point.
     */
    EigenProblem hessian(Point point);

    /**
     * The energy's {@link io.saddlery.api.energy.SparseHessian} at an evaluated point, if it has one that is sparse enough to
     * pay and small enough to factor. It counts as the products from which it could be read off.
     */
    default Optional<AssembledHessian> assembledHessian(Point point) {
        return Optional.empty();
    }

    /** The energy's {@link ModelHessian} at a point, if it has one. */
    Optional<LinearOperator> modelHessian(Point point);

    /** The energy's {@link CurvedCoordinates} around a point, as functions of the working coordinates, if it has any. */
    default Optional<Chart> chart(Point point) {
        return Optional.empty();
    }

    /** Whether there is an energy; false for a {@link VectorField}. */
    boolean hasEnergy();

    /** Whether the energy has no objection to the point; see {@link Admissibility}. */
    boolean admits(Point point);

    /** Converts a position from the user's coordinates. A direction converts the same way. */
    double[] toWorking(double[] position);

    /** Converts a position to the user's coordinates, fixed ones included. */
    double[] toUser(double[] working);

    /** Converts vector {@code j} of a block to a direction in the user's coordinates, with zeros where they are fixed. */
    double[] toUserDirection(double[] block, int j);

    /** Calls of the energy so far, those inside differences included. */
    long gradients();

    /** Exact Hessian products so far. */
    long hessianProducts();
}
