package io.saddlery.api.energy;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Coordinates q(x) for the neighbourhood of one point, such as bond lengths and angles. There may be more of them than
 * unknowns, and together they must tell every move. Each is scaled so that the energy curves about alike along all of
 * them: with B the matrix of their derivatives, B'B is near the Hessian, up to a constant factor.
 */
@ConsumerType
@FunctionalInterface
public interface Chart {
    /** The coordinates at {@code x}, always the same ones in the same order. */
    List<Coordinate> at(double[] x);

    /**
     * One coordinate at one point.
     *
     * @param value its value, which must not jump in the neighbourhood
     * @param unknowns the unknowns that it depends on, counted from 0
     * @param slopes its derivative by each of them
     */
    record Coordinate(double value, int[] unknowns, double[] slopes) {}
}
