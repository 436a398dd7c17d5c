package io.saddlery.api.io;

import io.saddlery.api.energy.Structure;
import java.util.Optional;

/**
 * One starting point from a file.
 *
 * @param position the coordinates
 * @param structure the atoms, if the file describes any
 */
public record Start(double[] position, Optional<Structure> structure) {}
