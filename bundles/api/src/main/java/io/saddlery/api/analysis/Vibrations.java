package io.saddlery.api.analysis;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.osgi.annotation.versioning.ProviderType;

/** The service for the harmonic vibrations of atoms; stateless and thread-safe. */
@ProviderType
public interface Vibrations {
    /** Throws {@link InvalidInputException} if an atom has no known mass, or too many are free to move. */
    void check(Structure atoms);

    /** The same for a problem, whose energy must also be one of atoms, in known units and with no constraint. */
    void check(Problem problem);

    /**
     * The frequencies at the problem's start, from the whole mass-weighted Hessian without the rigid motions that the
     * energy declares. Fixed coordinates are left out. Empty if the Hessian is not finite. Interrupting the thread
     * throws {@link java.util.concurrent.CancellationException}.
     *
     * @param progress is told the share of the Hessian that has been measured, and may throw to end the work
     */
    Optional<Frequencies> measure(Problem problem, SearchSettings settings, DoubleConsumer progress);
}
