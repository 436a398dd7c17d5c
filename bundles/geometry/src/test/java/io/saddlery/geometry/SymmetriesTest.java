package io.saddlery.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetriesTest {
    private static final double RANGE = 2.5;
    private static final double TOLERANCE = 1e-6;
    private static final double[] CLUSTER = {0, 0, 0, 1.1, 0, 0, 0.5, 1, 0, 0.4, 0.3, 0.9};
    private static final double[] SKEWED_BOX = {12, 0, 0, 84, 12, 0, -60, 108, 12};

    private final Random random = new Random(1);

    private static Structure periodic(double[] x, double... cell) {
        return new Structure(
                Collections.nCopies(x.length / 3, "Ar"), x, cell, new boolean[] {true, true, true}, new int[0]);
    }

    private double[] inOtherCells(double[] x, double[] cell) {
        double[] moved = x.clone();
        for (int at = 0; at < x.length; at++) {
            Vectors.add(random.nextInt(5) - 2, cell, 3 * (at % 3), moved, at - at % 3, 3);
        }
        return moved;
    }

    private static double[] turnedAbout(double[] axis, double[] x) {
        return Pairing.turned(
                x, Pairing.frame(axis, new double[] {0, 0, 1}), Pairing.frame(axis, new double[] {0.3, 1, 0.6}));
    }

    @ParameterizedTest
    @CsvSource({"12, 12, 12, 6", "3.7, 12, 12, 6", "3.5, 12, 12, 4", "12, 12, 2, 4", "2, 12, 2, 3", "2, 2, 2, 3"})
    void atomsTurnAboutWhatTheyDoNotRepeatAlong(double a, double b, double c, int modes) {
        double[] cell = {a, 0, 0, 0, b, 0, 0, 0, c};
        Symmetries symmetries = new Symmetries(periodic(CLUSTER, cell), RANGE);

        assertThat(symmetries.zeroModes(CLUSTER)).hasSize(modes);
        assertThat(symmetries.zeroModes(inOtherCells(CLUSTER, cell))).hasSize(modes);
    }

    @Test
    void aClusterAcrossTheFacesOfASkewedBoxIsAFreeOne() {
        Structure boxed = periodic(inOtherCells(CLUSTER, SKEWED_BOX), SKEWED_BOX);
        Symmetries symmetries = new Symmetries(boxed, RANGE);
        double[] turned = inOtherCells(turnedAbout(new double[] {1, 2, 3}, CLUSTER), SKEWED_BOX);
        double[] bent = turned.clone();
        bent[0] += 0.01;

        assertThat(Pairing.centred(symmetries.withoutVacuum(boxed.positions()).positions()))
                .containsExactly(Pairing.centred(CLUSTER), within(1e-12));
        assertThat(symmetries.same(boxed.positions(), turned, TOLERANCE)).isTrue();
        assertThat(symmetries.fingerprint(turned)).isCloseTo(symmetries.fingerprint(CLUSTER), within(TOLERANCE));
        assertThat(symmetries.same(boxed.positions(), bent, TOLERANCE)).isFalse();
        assertThat(new Symmetries(boxed, Double.POSITIVE_INFINITY).same(boxed.positions(), turned, TOLERANCE))
                .isFalse();
    }

    @Test
    void aWireAlongADiagonalOfItsCellTurnsAboutThatLine() {
        double[] cell = {10, 0, 0, 0, 10, 0, 0, 0, 10};
        double[] axis = {10, 10, 0};
        double[] wire = new double[36];
        Arrays.setAll(wire, at -> axis[at % 3] * Math.floorDiv(at, 3) / 12 + random.nextDouble(-0.35, 0.35));
        Symmetries symmetries = new Symmetries(periodic(wire, cell), RANGE);
        double[] turned = inOtherCells(turnedAbout(axis, wire), cell);

        assertThat(symmetries.withoutVacuum(turned).cell()).startsWith(10, 10, 0);
        assertThat(symmetries.zeroModes(turned)).hasSize(4);
        assertThat(symmetries.same(wire, turned, TOLERANCE)).isTrue();
        assertThat(symmetries.fingerprint(turned)).isCloseTo(symmetries.fingerprint(wire), within(TOLERANCE));
    }

    @Test
    void reductionFindsTheShortestVectorsAndLeavesGoodOnesAlone() {
        double[] hexagonal = {2, 0, 0, -1, Math.sqrt(3), 0, 0, 0, 5};
        double[] nearlyFlat = {2, 0, 0.1, -1, Math.sqrt(3), 0.1, -1, -Math.sqrt(3), 0.1};

        assertThat(lengths(SKEWED_BOX)).containsExactly(12, 12, 12);
        assertThat(lengths(nearlyFlat)[0]).isCloseTo(0.3, within(1e-12));
        assertThat(Lattice.reduced(periodic(CLUSTER, hexagonal)).axes[1]).containsExactly(-1, Math.sqrt(3), 0);
    }

    private static double[] lengths(double[] cell) {
        return Arrays.stream(Lattice.reduced(periodic(CLUSTER, cell)).axes)
                .mapToDouble(Vectors::norm)
                .sorted()
                .toArray();
    }
}
