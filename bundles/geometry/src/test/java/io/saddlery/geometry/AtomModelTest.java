package io.saddlery.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.ChartPoint;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AtomModelTest {
    /** Acrylonitrile has torsions, atoms with three bonds, and three atoms in a line. */
    private static final Structure NITRILE =
            Structure.cluster(List.of("C", "C", "C", "N", "H", "H", "H"), new double[] {
                0, 0, 0, 1.34, 0, 0, 2.1, 1.22, 0, 2.72, 2.2, 0.02, -0.56, 0.93, 0, -0.56, -0.93, 0.1, 1.89, -0.94, 0
            });

    private static final Structure WATER_PAIR = Structure.cluster(
            List.of("O", "H", "H", "O", "H", "H"),
            new double[] {0, 0, 0, 0.96, 0, 0, -0.24, 0.93, 0, 2.9, 0.1, 0, 3.3, -0.3, 0.76, 3.3, -0.3, -0.76});

    private final Random random = new Random(1);

    private static Structure cubic(String species, int repeats, double side, double... basis) {
        double[] x = IntStream.range(0, repeats * repeats * repeats * basis.length)
                .mapToDouble(at -> {
                    int cell = at / basis.length / (int) Math.pow(repeats, at % 3) % repeats;
                    return side * (cell + basis[at % basis.length]);
                })
                .toArray();
        double edge = side * repeats;
        return new Structure(
                Collections.nCopies(x.length / 3, species),
                x,
                new double[] {edge, 0, 0, 0, edge, 0, 0, 0, edge},
                new boolean[] {true, true, true},
                new int[0]);
    }

    private static Structure copper(int repeats) {
        return cubic("Cu", repeats, 3.6, 0, 0, 0, 0, .5, .5, .5, 0, .5, .5, .5, 0);
    }

    private static Structure silicon(int repeats) {
        return cubic(
                "Si", repeats, 5.43, 0, 0, 0, 0, .5, .5, .5, 0, .5, .5, .5, 0, .25, .25, .25, .25, .75, .75, .75, .25,
                .75, .75, .75, .25);
    }

    static Stream<Structure> structures() {
        return Stream.of(NITRILE, WATER_PAIR, copper(2), silicon(1));
    }

    private static double[] product(Structure atoms, double[] direction) {
        double[] product = new double[direction.length];
        new AtomModel(atoms).modelHessian(atoms.positions()).apply(direction, product, 1);
        return product;
    }

    @ParameterizedTest
    @MethodSource("structures")
    void slopesAreTheDerivativesOfTheValues(Structure atoms) {
        Chart chart = new AtomModel(atoms).chart(atoms.positions());
        double[] x = Vectors.plus(atoms.positions(), 0.05, Vectors.gaussian(3 * atoms.atoms(), random));
        double[] direction = Vectors.gaussian(x.length, random);
        double[] change = new ChartPoint(chart, Vectors.plus(x, 1e-6, direction))
                .since(new ChartPoint(chart, Vectors.plus(x, -1e-6, direction)));

        assertThat(new ChartPoint(chart, x).times(direction))
                .containsExactly(Vectors.scaled(5e5, change), within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("structures")
    void rigidMotionsAreFarSofterThanAnyOther(Structure atoms) {
        double[] any = Vectors.unit(Vectors.gaussian(3 * atoms.atoms(), random)).orElseThrow();
        double usual = Vectors.norm(product(atoms, any));

        assertThat(RigidMotions.of(atoms, atoms.positions()))
                .allSatisfy(mode -> assertThat(Vectors.norm(product(atoms, mode)) / Vectors.norm(mode))
                        .isLessThan(0.01 * usual));
    }

    @Test
    void anAtomInAnotherCellChangesNothing() {
        for (Structure crystal : List.of(copper(2), silicon(1))) {
            double[] moved = crystal.positions().clone();
            Arrays.setAll(moved, at -> moved[at] + (random.nextInt(5) - 2) * crystal.cell()[0]);
            double[] direction = Vectors.gaussian(moved.length, random);

            assertThat(product(crystal.withPositions(moved), direction))
                    .containsExactly(product(crystal, direction), within(1e-9));
        }
    }

    @Test
    void unknownSpeciesInOtherUnitsGetTheSameModelUpToAFactor() {
        Structure known = copper(2);
        Structure reduced = cubic("type1", 2, 1.5, 0, 0, 0, 0, .5, .5, .5, 0, .5, .5, .5, 0);
        double[] direction = Vectors.gaussian(3 * known.atoms(), random);
        double[] a = Vectors.unit(product(known, direction)).orElseThrow();

        assertThat(Vectors.unit(product(reduced, direction)).orElseThrow()).containsExactly(a, within(1e-3));
    }

    @Test
    void theCoordinatesGrowInProportionToTheAtoms() {
        for (List<Structure> pair : List.of(List.of(copper(3), copper(6)), List.of(silicon(2), silicon(4)))) {
            int[] sizes = pair.stream()
                    .mapToInt(atoms -> new AtomModel(atoms)
                            .chart(atoms.positions())
                            .at(atoms.positions())
                            .size())
                    .toArray();

            assertThat(sizes[1]).isEqualTo(8 * sizes[0]);
        }
    }

    @Test
    void aComplexMayNotComeApartUnlessItWasApartOrIsHeld() {
        double[] apart = WATER_PAIR.positions().clone();
        IntStream.of(9, 12, 15).forEach(at -> apart[at] += 6);

        assertThat(new AtomModel(WATER_PAIR).objection(WATER_PAIR.positions())).isEmpty();
        assertThat(new AtomModel(WATER_PAIR).objection(apart))
                .hasValueSatisfying(text -> assertThat(text).contains("come apart"));
        assertThat(new AtomModel(WATER_PAIR.withPositions(apart)).objection(apart))
                .isEmpty();
        assertThat(new AtomModel(WATER_PAIR.withFixed(new int[] {0, 9})).objection(apart))
                .isEmpty();
    }

    @Test
    void aCellWithNoThicknessHasNoImagesAlongIt() {
        double[] direction = Vectors.gaussian(21, random);
        Structure flat = new Structure(
                NITRILE.species(),
                NITRILE.positions(),
                new double[] {30, 0, 0, 0, 30, 0, 0, 0, 1e-7},
                new boolean[] {true, true, true},
                new int[0]);

        assertThat(product(flat, direction)).containsExactly(product(NITRILE, direction), within(1e-9));
    }
}
