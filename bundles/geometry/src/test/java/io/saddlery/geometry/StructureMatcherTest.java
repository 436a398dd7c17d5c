package io.saddlery.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StructureMatcherTest {
    private static final double TOLERANCE = 1e-4;
    private static final double[] SKEW_CELL = {4, 0, 0, 2, 3.5, 0, 0.5, 1, 5};

    private final Random random = new Random(3);

    private static Structure alike(double... x) {
        return Structure.cluster(Collections.nCopies(x.length / 3, "Ar"), x);
    }

    private double[] cloud(int atoms) {
        return random.doubles(3L * atoms, -2, 2).toArray();
    }

    private double[] shaken(double[] x, double distance) {
        double[] noise = cloud(x.length / 3);
        double[] moved = new double[x.length];
        Vectors.move(x, distance / Vectors.norm(noise), noise, moved);
        return moved;
    }

    private double[] shuffled(double[] x) {
        List<double[]> atoms = IntStream.range(0, x.length / 3)
                .mapToObj(i -> Pairing.atom(x, i))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(atoms, random);
        return atoms.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** Two reflections make a rotation, and three an improper one. */
    private double[] reflected(double[] x, int times) {
        double[] result = x.clone();
        for (int n = 0; n < times; n++) {
            double[] normal = cloud(1);
            for (int at = 0; at < x.length; at += 3) {
                Vectors.add(
                        -2 * Vectors.dot(normal, 0, result, at, 3) / Vectors.dot(normal, normal),
                        normal,
                        0,
                        result,
                        at,
                        3);
            }
        }
        return result;
    }

    private static void assertSame(StructureMatcher matcher, double[] a, double[] b) {
        assertThat(matcher.same(a, b, TOLERANCE)).isTrue();
        assertThat(matcher.fingerprint(b)).isCloseTo(matcher.fingerprint(a), within(TOLERANCE));
    }

    @Test
    void aClusterIsItselfMovedTurnedInvertedAndRenumbered() {
        double[] octahedron = {1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 1, 0, 0, -1};
        double[] square = Arrays.copyOf(octahedron, 12);
        double[] line = {0, 0, 0, 1, 1, 1, 2, 2, 2, 3.5, 3.5, 3.5};
        for (double[] x : List.of(cloud(2), cloud(7), cloud(38), octahedron, square, line)) {
            StructureMatcher matcher = new StructureMatcher(alike(x), false);
            for (int round = 0; round < 40; round++) {
                double[] copy = Pairing.relativeTo(cloud(1), shuffled(reflected(x, 2 + round % 2)));
                assertSame(matcher, x, shaken(copy, round < 4 ? 0 : 0.9 * TOLERANCE));
                assertThat(matcher.same(
                                x,
                                Arrays.stream(copy)
                                        .map(c -> c * (1 + 3 * TOLERANCE))
                                        .toArray(),
                                TOLERANCE))
                        .isFalse();
            }
        }
    }

    /** These two sets on a line have the same distances, and so the same energy under every pair potential. */
    @Test
    void equalEnergyIsNotEnough() {
        double[] a = DoubleStream.of(0, 1, 4, 10, 12, 17)
                .flatMap(c -> DoubleStream.of(c, 0, 0))
                .toArray();
        double[] b = DoubleStream.of(0, 1, 8, 11, 13, 17)
                .flatMap(c -> DoubleStream.of(c, 0, 0))
                .toArray();
        StructureMatcher matcher = new StructureMatcher(alike(a), false);
        assertThat(matcher.fingerprint(a)).isCloseTo(matcher.fingerprint(b), within(1e-12));
        assertThat(matcher.same(a, b, TOLERANCE)).isFalse();
    }

    @Test
    void onlyLikeAndFreeAtomsChangePlaces() {
        double[] x = cloud(5);
        double[] swapped = x.clone();
        System.arraycopy(x, 0, swapped, 3, 3);
        System.arraycopy(x, 3, swapped, 0, 3);
        assertSame(new StructureMatcher(Structure.cluster(List.of("A", "A", "B", "B", "B"), x), false), x, swapped);
        assertThat(new StructureMatcher(Structure.cluster(List.of("A", "B", "B", "B", "B"), x), false)
                        .same(x, swapped, TOLERANCE))
                .isFalse();
        assertThat(new StructureMatcher(alike(x).withFixed(new int[] {0, 1, 2}), false).same(x, swapped, TOLERANCE))
                .isFalse();
    }

    @Test
    void chargesMayTurnButNotMove() {
        double[] x = cloud(6);
        StructureMatcher matcher = new StructureMatcher(alike(x), true);
        assertSame(matcher, x, shuffled(reflected(x, 3)));
        assertThat(matcher.same(x, Pairing.relativeTo(new double[] {0.1, 0, 0}, x), TOLERANCE))
                .isFalse();
    }

    @Test
    void aCrystalIsItselfShiftedAndWrappedUnlessAFixedAtomPinsIt() {
        double[] x = cloud(9);
        Structure crystal =
                new Structure(alike(x).species(), x, SKEW_CELL, new boolean[] {true, true, true}, new int[0]);
        double[] wrapped = x.clone();
        Vectors.add(2, SKEW_CELL, 3, wrapped, 6, 3);
        double[] shifted = shuffled(Pairing.relativeTo(cloud(1), wrapped));
        StructureMatcher matcher = new StructureMatcher(crystal, false);
        assertSame(matcher, x, shaken(shifted, 0.9 * TOLERANCE));
        assertThat(matcher.same(x, reflected(x, 2), TOLERANCE)).isFalse();

        StructureMatcher pinned = new StructureMatcher(crystal.withFixed(new int[] {0, 1, 2}), false);
        double[] slid = Pairing.relativeTo(cloud(1), x);
        System.arraycopy(x, 0, slid, 0, 3);
        assertSame(pinned, x, wrapped);
        assertThat(pinned.same(x, slid, TOLERANCE)).isFalse();
    }

    @Test
    void aWireTurnsAboutItsAxis() {
        double[] x = cloud(6);
        double[] turned = x.clone();
        for (int at = 0; at < x.length; at += 3) {
            turned[at + 1] = 0.6 * x[at + 1] - 0.8 * x[at + 2];
            turned[at + 2] = 0.8 * x[at + 1] + 0.6 * x[at + 2];
        }
        Structure wire =
                new Structure(alike(x).species(), x, SKEW_CELL, new boolean[] {true, false, false}, new int[0]);
        assertSame(new StructureMatcher(wire, false), x, shuffled(Pairing.relativeTo(cloud(1), turned)));
    }
}
