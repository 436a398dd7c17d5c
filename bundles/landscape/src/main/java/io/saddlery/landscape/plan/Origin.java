package io.saddlery.landscape.plan;

import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Task;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A known point, and the ways in which searches leave it. */
final class Origin {
    /** Mixtures take this many of the softest stable modes. Stiffer ones mostly relax straight back. */
    private static final int MIXED_MODES = 6;

    private static final List<Trial> FROM_MINIMUM = List.of(Trial.NEXT_MODE, Trial.JUMP);
    /** Long steps to the same index find most points for a call, and climbs lead to the rarest. */
    private static final List<Trial> FROM_SADDLE =
            List.of(Trial.SIDESTEP, Trial.JUMP, Trial.NEXT_MODE, Trial.SIDESTEP, Trial.JUMP, Trial.MIXED_CLIMB);
    /** These have paths that their systematic descents miss, and symmetric neighbours that only a pure mode leads to. */
    private static final List<Trial> FROM_HIGHER_SADDLE = List.of(
            Trial.NEXT_MODE,
            Trial.MIXED_DESCENT,
            Trial.SIDESTEP,
            Trial.NEXT_MODE,
            Trial.JUMP,
            Trial.MIXED_DESCENT,
            Trial.NEXT_MODE,
            Trial.MIXED_CLIMB);

    private enum Trial {
        NEXT_MODE,
        MIXED_CLIMB,
        MIXED_DESCENT,
        SIDESTEP,
        JUMP
    }

    /** A kind of search, and its direction in the point's eigenvectors. */
    record Way(Task.Kind kind, double[] weights) {}

    final int id;
    private final Finding point;
    private final Job job;
    private final int firstStable;
    private final int stableModes;
    private int trials;
    private int climbs;
    private boolean inspected;

    Origin(int id, Finding point, Job job) {
        this.id = id;
        this.point = point;
        this.job = job;
        firstStable = point.index() + point.flatModes();
        stableModes = Math.min(job.freeDimension() - point.index() - point.zeroModes(), job.stableModes());
    }

    int index() {
        return point.index();
    }

    int trials() {
        return trials;
    }

    /** Down along every unstable direction, and below the index wanted, up both ways along the softest stable one. */
    List<Way> systematic(Random random) {
        Task.Kind down = point.index() > job.highestFollowed() ? Task.Kind.SLIDE : Task.Kind.DOWN;
        boolean climb = point.index() < job.highestFollowed() && stableModes > 0;
        return Stream.concat(
                        Departures.downward(point, random).stream().map(weights -> new Way(down, weights)),
                        climb ? Stream.of(upNextMode(), upNextMode()) : Stream.empty())
                .toList();
    }

    Way nextTrial(Random random) {
        List<Trial> cycle = point.index() == 0 ? FROM_MINIMUM : point.index() == 1 ? FROM_SADDLE : FROM_HIGHER_SADDLE;
        Trial trial = cycle.get(trials++ % cycle.size());
        int mixed = firstStable + Math.min(stableModes, MIXED_MODES);
        if (trial == Trial.MIXED_DESCENT) {
            return new Way(Task.Kind.DOWN, Departures.mixture(0, point.index(), point.index(), random));
        }
        if (trial == Trial.SIDESTEP && stableModes > 0) {
            return new Way(Task.Kind.SIDESTEP, Departures.mixture(0, mixed, mixed, random));
        }
        if (trial == Trial.NEXT_MODE && climbs < 2 * stableModes) {
            return upNextMode();
        }
        return trial != Trial.JUMP && stableModes > 1
                ? new Way(Task.Kind.UP, Departures.mixture(firstStable, mixed, mixed, random))
                : new Way(Task.Kind.JUMP, new double[0]);
    }

    /** Goes through the stable modes from the softest, one way and then the other. */
    private Way upNextMode() {
        int mode = firstStable + climbs / 2;
        double[] weights = Departures.axis(mode + 1, mode);
        weights[mode] = climbs++ % 2 == 0 ? 1 : -1;
        return new Way(Task.Kind.UP, weights);
    }

    Task task(long number, Way way, double spacing) {
        boolean first = way.kind() != Task.Kind.JUMP && !inspected;
        inspected |= first;
        return new Task(number, way.kind(), id, point.position(), point.index(), way.weights(), first, spacing);
    }
}
