package io.saddlery.api.energy;

import io.saddlery.api.InvalidInputException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Capability: the unknowns are named fields on a grid. Results are then drawn and written with its shape, and can start
 * a search on another grid.
 */
@ConsumerType
public interface Fields extends Gridded {
    /** The grid. */
    Grid grid();

    @Override
    default int columns() {
        return grid().axes().get(0).points();
    }

    /** The value of a field at a place on a Dirichlet end, given by one coordinate for each axis. */
    default double boundaryValue(int field, double[] place) {
        return 0;
    }

    /** The period of a field that is an angle; 0 for any other. */
    default double period(int field) {
        return 0;
    }

    /**
     * The unknowns for a text such as {@code u = sin(pi*x); v = 0}.
     *
     * @throws InvalidInputException if the text makes no sense, or the energy reads none
     */
    default double[] parseStart(String text) {
        throw new InvalidInputException("This energy takes no formula as its start: give one number, or a file.");
    }
}
