package io.saddlery.api.path;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a path is to do: go down from a saddle, or reach another point. Immutable; arrays are shared. */
public final class PathGoal {
    /** Down from the saddle at the start. */
    public static final PathGoal DESCEND = new PathGoal(null, List.of(), false, false);

    private final double @Nullable [] to;
    private final List<String> species;
    private final boolean keepsOrder;
    private final boolean verifiesEnds;

    private PathGoal(double @Nullable [] to, List<String> species, boolean keepsOrder, boolean verifiesEnds) {
        this.to = to;
        this.species = List.copyOf(species);
        this.keepsOrder = keepsOrder;
        this.verifiesEnds = verifiesEnds;
    }

    /** From the start to this point. */
    public static PathGoal connect(double... to) {
        return new PathGoal(to, List.of(), false, false);
    }

    /** The other end; empty for a descent. */
    public Optional<double[]> to() {
        return Optional.ofNullable(to);
    }

    /** The species of the other end's atoms, in its own order; empty if they are listed as at the start. */
    public List<String> species() {
        return species;
    }

    /** Sets the species of the other end. */
    public PathGoal withSpecies(List<String> listed) {
        return new PathGoal(to, listed, keepsOrder, verifiesEnds);
    }

    /** Whether each atom must reach the place of the atom with its number, although a like one may be nearer. */
    public boolean keepsOrder() {
        return keepsOrder;
    }

    /** Forbids or allows another order of like atoms. */
    public PathGoal withKeptOrder(boolean keep) {
        return new PathGoal(to, species, keep, verifiesEnds);
    }

    /**
     * Whether the index of each end is always measured. Otherwise the ends of a reaction on a costly energy are taken for
     * minima if their forces are within the tolerance, since the route does not depend on their conformers.
     */
    public boolean verifiesEnds() {
        return verifiesEnds;
    }

    /** Asks for that, or not. */
    public PathGoal withVerifiedEnds(boolean always) {
        return new PathGoal(to, species, keepsOrder, always);
    }
}
