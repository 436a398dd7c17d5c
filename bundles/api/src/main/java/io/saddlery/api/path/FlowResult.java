package io.saddlery.api.path;

import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.SearchResult;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Where a flow ended. */
@ProviderType
public interface FlowResult {
    /** How it ended. */
    enum Ending {
        /** The path came to rest, and a search went the last short stretch. */
        RESTED,
        /** The observer stopped it. */
        STOPPED,
        /** It was too stiff to follow to its end, and a search went on from there, perhaps into another basin. */
        HANDED_OVER,
        /** It fell without end, left the energy's domain, or went where the energy objects. */
        LOST
    }

    /** How it ended. */
    Ending ending();

    /** The search at its end, of any status; empty if it was stopped or lost. */
    Optional<SearchResult> end();

    /** How many directions it still kept uphill at the end. */
    int uphill();

    /** All its calls, those of that search included. */
    Evaluations evaluations();
}
