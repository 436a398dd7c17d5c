package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.Start;
import io.saddlery.api.path.PathGoal;
import io.saddlery.shell.Invocation;
import io.saddlery.store.StoredProblem;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a connection ends. */
public final class OtherEndOptions {
    @Option(
            names = "--to",
            order = 4,
            paramLabel = "X1,X2|FILE",
            description = "The other end, in any form that --from takes. Default: the second of two frames in --from.")
    private @Nullable String to;

    @Option(
            names = "--keep-order",
            order = 8,
            description = "Take each atom to the place of the atom with its number, even if a like one is nearer.")
    private boolean keepOrder;

    @Option(
            names = "--verify-ends",
            order = 8,
            description = "Measure the index of a costly reaction's ends too, even if they have no forces.")
    private boolean verifyEnds;

    /** The goal of a connection from the first of the start's frames. */
    public PathGoal goal(Invocation invocation, List<StoredProblem> frames) {
        Start end = to == null
                ? secondOf(frames)
                : only(
                        new TypedPoint(
                                        invocation,
                                        to,
                                        length ->
                                                invocation.energy(frames.get(0).request()))
                                .frames(),
                        frames.size());
        Optional<Structure> first = frames.get(0).request().structure();
        if (first.isPresent() != end.structure().isPresent()) {
            throw new InvalidInputException(
                    (first.isPresent() ? "--from gives atoms, but --to" : "--to gives atoms, but --from")
                            + " does not: give both ends as structures, or both as numbers.");
        }
        PathGoal goal =
                PathGoal.connect(end.position()).withKeptOrder(keepOrder).withVerifiedEnds(verifyEnds);
        if (first.isEmpty()) {
            return goal;
        }
        Structure second = end.structure().orElseThrow();
        EndStructures.requireSameSystem(first.get(), second);
        if (second.fixed().length > first.get().fixed().length) {
            invocation.warn("The second end fixes more coordinates than the first; only those of the first are held.");
        }
        return goal.withSpecies(second.species());
    }

    private static Start secondOf(List<StoredProblem> frames) {
        if (frames.size() != 2) {
            throw new InvalidInputException(
                    "connect needs two ends: give the second with --to, or --from a file of two frames"
                            + (frames.size() > 2 ? ", not of " + frames.size() + "." : "."));
        }
        return new Start(
                frames.get(1).start().orElseThrow(), frames.get(1).request().structure());
    }

    private static Start only(List<Start> ends, int starts) {
        if (starts != 1 || ends.size() != 1) {
            throw new InvalidInputException((starts != 1 ? "--from has " + starts : "--to has " + ends.size())
                    + " frames: give one with each of --from and --to, or two with --from alone.");
        }
        return ends.get(0);
    }
}
