package io.saddlery.shell.command;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.store.StoredProblem;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Opens the frames of a start in turn. An energy that holds a connection serves every frame with the same atoms. */
final class FrameProblems implements AutoCloseable {
    private final Catalog catalog;
    private @Nullable Problem current;

    FrameProblems(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The frame's problem, valid until the next call. */
    Problem open(StoredProblem frame) {
        if (current != null && current.energy() instanceof AutoCloseable && sameAtoms(current, frame)) {
            current = current.toBuilder().start(frame.start().orElseThrow()).build();
        } else {
            close();
            current = frame.open(catalog);
        }
        return current;
    }

    @Override
    public void close() {
        Problem last = current;
        current = null;
        if (last != null) {
            last.close();
        }
    }

    private static boolean sameAtoms(Problem problem, StoredProblem frame) {
        Structure a = problem.request().flatMap(EnergyRequest::structure).orElse(null);
        Structure b = frame.request().structure().orElse(null);
        return a != null
                && b != null
                && a.species().equals(b.species())
                && Arrays.equals(a.cell(), b.cell())
                && Arrays.equals(a.periodic(), b.periodic())
                && Arrays.equals(a.fixed(), b.fixed());
    }
}
