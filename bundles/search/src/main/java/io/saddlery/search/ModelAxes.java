package io.saddlery.search;

import io.saddlery.api.LinearOperator;
import io.saddlery.linalg.ChartFrame;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * Axes on the free directions along which a model says that the Hessian is near plus or minus the identity. By Sylvester's
 * law the Hessian has the same index on any axes, so a poor model costs calls and nothing else.
 */
interface ModelAxes {
    /** The move that a vector on these axes stands for. */
    double[] tangent(double[] vector);

    /** A gradient, or a product of the Hessian, on these axes. */
    double[] slopes(double[] gradient);

    /** A vector with a standard normal entry on each axis. */
    double[] random(RandomGenerator random);

    /** The vectors on these axes of what the model takes for the {@code count} softest directions, if it can tell. */
    List<double[]> softest(int count);

    /** Whether those come from what a search has learned, and so are near the true ones. */
    boolean isLearned();

    /** The move that sets out along a tangent and keeps to the floor of the valleys. */
    double[] move(double[] tangent);

    /** How many times the usual length a difference along this tangent may have. */
    double leeway(double[] tangent);

    /** The mean curvature along the unknowns, if that on the axes is 1. */
    double stiffness();

    /** From the energy's chart and the search's estimate where they are at hand, and otherwise from its model Hessian. */
    static ModelAxes at(
            EnergyObjective objective, WorkingPoint point, Optional<LinearOperator> estimate, double[] uphill) {
        LocalHessian hessian = objective.hessian(point);
        return objective.dimension() <= ChartFrame.LARGEST && objective.isCurved()
                ? new ChartAxes(
                        new ChartFrame(objective.chart(point).orElseThrow(), point.position, hessian, objective.blocks),
                        objective.blocks,
                        estimate)
                : new PolynomialAxes(objective.modelHessian(point).orElseThrow(), hessian, objective.blocks, uphill);
    }
}
