package io.saddlery.integrator.auto;

import io.saddlery.api.LinearOperator;
import io.saddlery.linalg.Blocks;
import java.util.Map;
import java.util.Optional;

/** What {@code auto} believes about the Hessian near the walk's current point, and the step that follows from it. */
interface CurvatureModel {
    /**
     * Forgets everything, after a jump, and measures afresh.
     *
     * @param uphill how many directions to climb along from now on
     * @param guided whether the walk's directions are a good first guess
     */
    void reset(int uphill, boolean guided);

    /** Writes a step of about {@code radius} at most, and returns whether the radius cut it short. */
    boolean propose(double radius, double[] step);

    /** The length of the step just proposed, as the radius measures it. */
    default double lengthOf(double[] step, Blocks blocks) {
        return blocks.norm(step, 0);
    }

    /** The radius to begin with, as a share of the problem's length. */
    default double firstRadius() {
        return 0.2;
    }

    /** By what factor the slope may grow in a fall before the energy is taken to have no floor. Each factor of e takes a step. */
    default double deepestFall() {
        return 1e100;
    }

    /** How far the evaluated trial point is from the prediction for that step: 0 is exact, and 1 is useless. */
    double error(double[] step);

    /**
     * Learns from the step just accepted; the walk's trial point is now the previous one. Returns whether the uphill
     * directions had to be measured again.
     */
    boolean learn(double[] step);

    /** Asked before a path is given up. A model that may be to blame measures the Hessian in full, once, and returns true. */
    default boolean measureInFull() {
        return false;
    }

    /** Whether its steps climb out of a minimum along directions that the caller chose, so that no jump is needed. */
    default boolean keepsToChosenDirections() {
        return false;
    }

    /** The highest curvature among the uphill directions; negative once the walk is where it could converge. */
    double topCurvature();

    /** The model as an operator in the working coordinates, if it is good enough to precondition with. */
    default Optional<LinearOperator> estimate() {
        return Optional.empty();
    }

    /** The part of the state that a reset keeps, to be saved between two paths. */
    default double[] lasting() {
        return new double[0];
    }

    default void restoreLasting(double[] saved) {}

    /** Adds copies of the model's state. */
    void save(Map<String, double[]> arrays);

    /** Takes back what {@link #save} added. */
    void restore(Map<String, double[]> arrays);
}
