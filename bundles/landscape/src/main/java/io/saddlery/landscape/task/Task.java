package io.saddlery.landscape.task;

import io.saddlery.store.Decoder;
import io.saddlery.store.Encoder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
 * @param spacing the typical distance between connected points so far, less where trials get lost, or 0 if none is known
 * @param lead what a follow-up goes on from
 */
public record Task(
        long number,
        Kind kind,
        int origin,
        double[] position,
        int index,
        double[] weights,
        boolean first,
        double spacing,
        Optional<Lead> lead) {
    /**
     * What an earlier search from the same origin left unconfirmed.
     *
     * @param descent as in that search's {@link Outcome}
     */
    public record Lead(Finding sighting, double descent) {}

    /** A search that follows up no other. */
    public Task(
            long number,
            Kind kind,
            int origin,
            double[] position,
            int index,
            double[] weights,
            boolean first,
            double spacing) {
        this(number, kind, origin, position, index, weights, first, spacing, Optional.empty());
    }

    /** Stored by name. */
    public enum Kind {
        /** An ordinary search from a start. */
        START,
        /** Follows the dynamics from a saddle, with the other unstable directions kept uphill. */
        DOWN,
        /** Climbs with one more direction kept uphill. */
        UP,
        /** Jumps in a random direction, and searches from there. */
        JUMP,
        /** Searches for one index less from beside a saddle. It costs less than following the dynamics, and makes no edge. */
        SLIDE,
        /** Steps along stable modes, and searches for the same index. */
        SIDESTEP,
        /** Goes the rest of the way from a sighting, and verifies the point there. */
        CONFIRM,
        /** Repeats a sighting at no call, now that one like it has been confirmed. */
        RECALL;

        boolean followsUp() {
            return this == CONFIRM || this == RECALL;
        }
    }

    /** A search that goes on from where this one stopped. */
    public Task followUp(long later, Kind how, Finding sighting, double descent) {
        return new Task(
                later, how, origin, position, index, weights, false, spacing, Optional.of(new Lead(sighting, descent)));
    }

    /** The same search from another position. */
    public Task from(double[] place) {
        return new Task(number, kind, origin, place, index, weights, first, spacing, lead);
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
        lead.ifPresent(from -> from.sighting().write(out.real(from.descent())));
    }

    public static Task read(Decoder in) {
        long number = in.whole();
        Kind kind = Kind.valueOf(in.text());
        return new Task(
                number,
                kind,
                in.integer(),
                in.reals(),
                in.integer(),
                in.reals(),
                in.flag(),
                in.real(),
                kind.followsUp() ? Optional.of(readLead(in)) : Optional.empty());
    }

    private static Lead readLead(Decoder in) {
        double descent = in.real();
        return new Lead(Finding.read(in), descent);
    }

    /** Tells whether a stored outcome answers this task. */
    public int stamp() {
        return 31 * (31 * kind.name().hashCode() + origin) + weights.length;
    }
}
