package io.saddlery.landscape.journal;

import io.saddlery.api.landscape.Budget;
import io.saddlery.landscape.graph.Placement;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import io.saddlery.store.Decoder;
import io.saddlery.store.Encoder;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One change to a landscape, with every decision that went into it. From format 2 on, a journal is a job and its changes. */
sealed interface Change {
    // The first number of each record. Like the layouts below, they are part of the stored format.
    int ARRIVED = 2;
    int STARTED = 3;
    int LIMITED = 4;
    int TAKEN = 5;
    int HANDED_OVER = 6;

    void write(Encoder out);

    /** An outcome has come in, and waits for its turn. */
    record Arrived(Outcome outcome) implements Change {
        @Override
        public void write(Encoder out) {
            out.integer(ARRIVED).bytes(outcome.encode());
        }
    }

    /** The user gave a start, and these searches were planned for it. */
    record Started(double[] position, List<Task> planned) implements Change {
        @Override
        public void write(Encoder out) {
            writeTasks(out.integer(STARTED).reals(position), planned);
        }
    }

    /** The user set the budget. */
    record Limited(Budget budget) implements Change {
        @Override
        public void write(Encoder out) {
            out.integer(LIMITED).real(budget.seconds()).whole(budget.searches()).whole(budget.calls());
        }
    }

    /** The outcome that was due went into the graph, and these searches were planned after it. */
    record Taken(Placement placement, List<Task> planned) implements Change {
        @Override
        public void write(Encoder out) {
            writeTasks(out.integer(TAKEN).integers(placement.ids()).flag(placement.path()), planned);
        }
    }

    /** A planner took over here. */
    record HandedOver() implements Change {
        @Override
        public void write(Encoder out) {
            out.integer(HANDED_OVER);
        }
    }

    default byte[] encode() {
        Encoder out = new Encoder();
        write(out);
        return out.toBytes();
    }

    /** Null for an unknown type. The tasks come back without the positions of their origins, which the graph has. */
    static @Nullable Change read(int type, Decoder in) {
        return switch (type) {
            case ARRIVED -> new Arrived(Outcome.decode(in.bytes()));
            case STARTED -> new Started(in.reals(), readTasks(in));
            case LIMITED -> new Limited(readBudget(in));
            case TAKEN -> new Taken(new Placement(in.integers(), in.flag()), readTasks(in));
            case HANDED_OVER -> new HandedOver();
            default -> null;
        };
    }

    static Budget readBudget(Decoder in) {
        return Budget.DEFAULT.withSeconds(in.real()).withSearches(in.whole()).withCalls(in.whole());
    }

    private static void writeTasks(Encoder out, List<Task> tasks) {
        out.integer(tasks.size());
        for (Task task : tasks) {
            (task.origin() < 0 ? task : task.from(new double[0])).write(out);
        }
    }

    private static List<Task> readTasks(Decoder in) {
        return Stream.generate(() -> Task.read(in)).limit(in.length(1)).toList();
    }
}
