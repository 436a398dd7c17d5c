package io.saddlery.api.search;

import org.jspecify.annotations.Nullable;

/** The members that a {@link SearchResult} has gained since it was released. Immutable, and it may gain more. */
public final class SearchDetails {
    /** Nothing to add. */
    public static final SearchDetails NONE = new SearchDetails(false);

    private final boolean freshModel;

    private SearchDetails(boolean freshModel) {
        this.freshModel = freshModel;
    }

    /**
     * Whether a resumed search could not use what its method had stored, and began a new model at the stored position.
     * Its steps and calls then differ from those of an unbroken run.
     */
    public boolean freshModel() {
        return freshModel;
    }

    /** Sets whether the model was begun afresh. */
    public SearchDetails withFreshModel(boolean fresh) {
        return new SearchDetails(fresh);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SearchDetails details && freshModel == details.freshModel;
    }

    @Override
    public int hashCode() {
        return Boolean.hashCode(freshModel);
    }

    @Override
    public String toString() {
        return "SearchDetails[freshModel=" + freshModel + "]";
    }
}
