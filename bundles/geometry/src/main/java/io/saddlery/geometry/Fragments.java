package io.saddlery.geometry;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Sorts atoms into the groups that chains of pairs hold together. */
public final class Fragments {
    private final int[] leader;

    /** Each atom alone. */
    public Fragments(int atoms) {
        leader = IntStream.range(0, atoms).toArray();
    }

    public void join(int i, int j) {
        leader[leaderOf(i)] = leaderOf(j);
    }

    /** Atoms that are held in place cannot drift apart, so they count as joined. */
    public void joinFixed(int[] coordinates) {
        for (int coordinate : coordinates) {
            join(coordinate / 3, coordinates[0] / 3);
        }
    }

    public boolean joined(int i, int j) {
        return leaderOf(i) == leaderOf(j);
    }

    long count() {
        return IntStream.range(0, leader.length).filter(i -> leader[i] == i).count();
    }

    /** A sentence for the user if there are more groups than in {@code before}; pairs were joined up to {@code reach}. */
    public Optional<String> objection(Fragments before, PairLength reach) {
        return IntStream.range(0, count() > before.count() ? leader.length : 0)
                .filter(i -> !joined(i, before.leaderOf(i)))
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "This is not a saddle: the cluster has come apart, and no chain of atoms closer than %.3g joins atom %d to atom %d.",
                        reach.between(i, before.leaderOf(i)),
                        before.leaderOf(i) + 1,
                        i + 1))
                .findFirst();
    }

    /** All atoms in one group. */
    public static Fragments whole(int atoms) {
        Fragments whole = new Fragments(atoms);
        IntStream.range(1, atoms).forEach(i -> whole.join(i, 0));
        return whole;
    }

    private int leaderOf(int atom) {
        int at = atom;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }
}
