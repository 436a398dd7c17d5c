package io.saddlery.shell.command;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.store.StoredProblem;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Opens the frames of a start in turn, on one thread. An energy that holds a connection serves every frame with the same
 * atoms. Where only the cell or the fixed atoms change, the next energy is made while the last is open, so that it can
 * take over the connection.
 */
final class FrameProblems implements AutoCloseable {
    private final Catalog catalog;
    /** Keeps the latest energy open between frames. */
    private @Nullable Lease latest;

    /** One use of an energy, which is closed when the last one ends. */
    record Lease(Problem problem, AtomicInteger users) implements AutoCloseable {
        private Lease another(Problem onSameEnergy) {
            users.incrementAndGet();
            return new Lease(onSameEnergy, users);
        }

        @Override
        public void close() {
            if (users.decrementAndGet() == 0) {
                problem.close();
            }
        }
    }

    FrameProblems(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Whether the frame is of other atoms than the open connection serves, so that all earlier frames must end first. */
    boolean needsOwnConnection(StoredProblem frame) {
        return latest != null
                && connected(latest.problem())
                && !sameSpecies(request(latest.problem()), frame.request());
    }

    Lease open(StoredProblem frame) {
        if (latest == null || !connected(latest.problem()) || needsOwnConnection(frame)) {
            close();
        } else if (sameCellAndFixed(request(latest.problem()), frame.request())) {
            return latest.another(onSameEnergy(latest.problem(), frame));
        }
        Lease opened = new Lease(frame.open(catalog), new AtomicInteger(1));
        try {
            close();
        } finally {
            latest = opened;
        }
        return opened.another(opened.problem());
    }

    @Override
    public void close() {
        Lease last = latest;
        latest = null;
        if (last != null) {
            last.close();
        }
    }

    private static Problem onSameEnergy(Problem earlier, StoredProblem frame) {
        return earlier.toBuilder()
                .start(frame.start().orElseThrow())
                .directions(frame.directions())
                .origin(
                        earlier.plugin().orElseThrow(),
                        frame.request()
                                .structure()
                                .map(request(earlier)::withStructure)
                                .orElse(request(earlier)))
                .build();
    }

    private static boolean connected(Problem problem) {
        return problem.energy() instanceof AutoCloseable;
    }

    private static EnergyRequest request(Problem problem) {
        return problem.request().orElseThrow();
    }

    private static boolean sameSpecies(EnergyRequest a, EnergyRequest b) {
        return a.dimension().equals(b.dimension())
                && a.structure().map(Structure::species).equals(b.structure().map(Structure::species));
    }

    private static boolean sameCellAndFixed(EnergyRequest first, EnergyRequest second) {
        Structure a = first.structure().orElse(null);
        Structure b = second.structure().orElse(null);
        return a == null
                || b == null
                || (Arrays.equals(a.cell(), b.cell())
                        && Arrays.equals(a.periodic(), b.periodic())
                        && Arrays.equals(a.fixed(), b.fixed()));
    }
}
