package io.saddlery.api.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** The landscape service; stateless and thread-safe. Misuse throws {@link InvalidInputException}. */
@ProviderType
public interface Landscapes {
    /** The file in which a folder keeps its exploration. */
    String JOURNAL = "landscape.journal";

    /** Begins an exploration in memory, from the problem's start and up to the problem's index. */
    Exploration begin(Problem problem, SearchSettings search, LandscapeSettings settings);

    /** Begins an exploration that is stored in a folder as it goes. The problem must come from the {@link Catalog}. */
    Exploration begin(Problem problem, SearchSettings search, LandscapeSettings settings, Path folder)
            throws IOException;

    /** Reads a stored exploration back. Damage, a changed energy and a folder in use are refused. */
    Exploration reopen(Path folder) throws IOException;

    /**
     * Opens a pool on this machine for a job from another; this is what a worker of a cluster runs. It is refused if the
     * job's energy is missing here, or is not the same.
     */
    SearchPool serve(byte[] job, int threads);
}
