package io.saddlery.landscape.task;

import io.saddlery.store.Decoder;
import io.saddlery.store.Encoder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One search, with all that it needs beside the job.
 *
 * @param number its place in the plan, from 0, which also seeds its random choices
 * @param origin the id of the point it starts from, or -1 for a start
 * @param position that point or start
 * @param index the index of that point; for a start, the index wanted
 * @param weights the direction in which to leave, in the point's eigenvectors from the lowest on
 * @param first whether no earlier search needed those eigenvectors, so that their cost counts with this one
 * @param spacing the typical distance between connected points so far, or 0 if none is known
 */
public record Task(
        long number,
        Kind kind,
        int origin,
        double[] position,
        int index,
        double[] weights,
        boolean first,
        double spacing) {
    /** Stored by name. */
    public enum Kind {
        /** An ordinary search from a start. */
        START,
        /** Follows the dynamics from a saddle, with the other unstable directions kept uphill. */
        DOWN,
        /** Climbs with one more direction kept uphill. */
        UP,
        /** Jumps in a random direction, and searches from there. */
        JUMP
    }

    /** The same search from another position. */
    public Task from(double[] place) {
        return new Task(number, kind, origin, place, index, weights, first, spacing);
    }

    /** Whether two plans agree to the last bit. */
    public static boolean same(List<Task> a, List<Task> b) {
        return a.size() == b.size()
                && IntStream.range(0, a.size())
                        .allMatch(i -> Arrays.equals(a.get(i).encode(), b.get(i).encode()));
    }

    public byte[] encode() {
        Encoder out = new Encoder();
        write(out);
        return out.toBytes();
    }

    public void write(Encoder out) {
        out.whole(number).text(kind.name()).integer(origin).reals(position);
        out.integer(index).reals(weights).flag(first).real(spacing);
    }

    public static Task read(Decoder in) {
        return new Task(
                in.whole(),
                Kind.valueOf(in.text()),
                in.integer(),
                in.reals(),
                in.integer(),
                in.reals(),
                in.flag(),
                in.real());
    }

    /** Tells whether a stored outcome answers this task. */
    public int stamp() {
        return 31 * (31 * kind.name().hashCode() + origin) + weights.length;
    }
}
