package io.saddlery.api.energy;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes an energy from parameters. Register one as a service with the property {@link Plugin#NAME}. */
@ConsumerType
public interface EnergyFactory {
    /** The parameters, for help and validation. */
    List<Parameter> parameters();

    /** Whether undeclared parameters are passed on, as a formula needs, instead of being refused. */
    default boolean acceptsOtherParameters() {
        return false;
    }

    /**
     * Makes the energy. If it is {@link AutoCloseable}, it is closed with its problem.
     *
     * @throws InvalidInputException if the values make no sense
     */
    Energy create(EnergyRequest request);
}
