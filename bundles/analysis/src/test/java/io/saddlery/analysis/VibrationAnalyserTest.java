package io.saddlery.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.analysis.Vibrations;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.StructureDetails;
import io.saddlery.api.energy.Units;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.geometry.RigidMotions;
import io.saddlery.linalg.Vectors;
import io.saddlery.standalone.Saddlery;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VibrationAnalyserTest {
    /** The square root of 1 eV / (angstrom^2 dalton), over 2 pi c, in 1/cm. */
    private static final double WAVENUMBER = 521.470898;

    private static final double PER_EV = 8065.543937;
    private static final double STIFFNESS = 30;

    private final Vibrations vibrations =
            new VibrationAnalyser(Saddlery.create().search());

    /** A spring between each two atoms, at rest at the start. */
    private static class Springs implements Energy, Atomic, ZeroModes {
        private final Structure rest;
        private final double stiffness;

        Springs(Structure rest, double stiffness) {
            this.rest = rest;
            this.stiffness = stiffness;
        }

        @Override
        public int dimension() {
            return rest.positions().length;
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            Arrays.fill(gradient, 0);
            double energy = 0;
            for (int i = 0; i < x.length; i += 3) {
                for (int j = 0; j < i; j += 3) {
                    double[] gap = gap(x, i, j);
                    double stretch = Vectors.norm(gap) - Vectors.norm(gap(rest.positions(), i, j));
                    energy += stiffness * stretch * stretch / 2;
                    Vectors.add(stiffness * stretch / Vectors.norm(gap), gap, 0, gradient, i, 3);
                    Vectors.add(-stiffness * stretch / Vectors.norm(gap), gap, 0, gradient, j, 3);
                }
            }
            return energy;
        }

        private static double[] gap(double[] x, int i, int j) {
            return new double[] {x[i] - x[j], x[i + 1] - x[j + 1], x[i + 2] - x[j + 2]};
        }

        @Override
        public Structure structure() {
            return rest;
        }

        @Override
        public List<double[]> zeroModes(double[] x) {
            return RigidMotions.of(rest, x);
        }
    }

    private static Structure atoms(String species, double... positions) {
        return Structure.cluster(List.of(species.split(" ")), positions);
    }

    private static Structure diatomic(String species) {
        return atoms(species, 0.1, 0.2, 0.3, 0.7, 1.0, 0.9);
    }

    private Frequencies measure(Springs energy) {
        Problem problem = Problem.of(energy)
                .start(energy.structure().positions())
                .fix(energy.structure().fixed())
                .index(0)
                .build();
        return vibrations.measure(problem, SearchSettings.DEFAULT, share -> {}).orElseThrow();
    }

    private Frequencies measure(Structure atoms) {
        return measure(new Springs(atoms, STIFFNESS));
    }

    private static double stretch(double firstMass, double secondMass) {
        return WAVENUMBER * Math.sqrt(STIFFNESS * (1 / firstMass + 1 / secondMass));
    }

    @Test
    void aDiatomicHasTheOneFrequencyOfItsReducedMass() {
        Frequencies measured = measure(diatomic("H Cl"));

        assertThat(measured.wavenumbers()).containsExactly(new double[] {stretch(1.008, 35.45)}, within(1e-3));
        assertThat(measured.zeroPointEnergy()).isCloseTo(stretch(1.008, 35.45) / PER_EV / 2, within(1e-7));
        assertThat(measured.unitsAssumed()).isTrue();
        assertThat(measured.evaluations().gradients()).isPositive();
    }

    @Test
    void isotopesAndAColumnGiveOtherMasses() {
        Structure stated = diatomic("A B")
                .withDetails(StructureDetails.NONE.withColumn(
                        new StructureDetails.Column("masses", "R", 1, List.of("13", "1.8e1"))));

        assertThat(measure(diatomic("D T")).wavenumbers()[0]).isCloseTo(stretch(2.014102, 3.016049), within(1e-2));
        assertThat(measure(stated).wavenumbers()[0]).isCloseTo(stretch(13, 18), within(1e-3));
    }

    @Test
    void anImaginaryFrequencyIsNegativeAndHasNoZeroPointEnergy() {
        Frequencies measured = measure(new Springs(diatomic("H Cl"), -STIFFNESS));

        assertThat(measured.wavenumbers()[0]).isCloseTo(-stretch(1.008, 35.45), within(1e-3));
        assertThat(measured.imaginary()).isEqualTo(1);
        assertThat(measured.zeroPointEnergy()).isZero();
    }

    @Test
    void statedUnitsAreConvertedAndAnInnerProductChangesNothing() {
        class InAtomicUnits extends Springs implements Units, InnerProduct {
            InAtomicUnits() {
                super(diatomic("H Cl"), STIFFNESS * 0.529177211 * 0.529177211 / 27.21138625);
            }

            @Override
            public String energyUnit() {
                return "Hartree";
            }

            @Override
            public String lengthUnit() {
                return "bohr";
            }

            @Override
            public double[] weights() {
                return new double[] {2, 2, 2, 7, 7, 7};
            }
        }

        Frequencies measured = measure(new InAtomicUnits());

        assertThat(measured.wavenumbers()).containsExactly(new double[] {stretch(1.008, 35.45)}, within(1e-3));
        assertThat(measured.zeroPointEnergy())
                .isCloseTo(stretch(1.008, 35.45) / PER_EV / 2 / 27.21138625, within(1e-8));
        assertThat(measured.unitsAssumed()).isFalse();
    }

    @Test
    void aFixedAtomIsInfinitelyHeavyAndNeedsNoMass() {
        assertThat(measure(diatomic("H wall").withFixed(new int[] {3, 4, 5})).wavenumbers())
                .containsExactly(new double[] {stretch(1.008, Double.POSITIVE_INFINITY)}, within(1e-3));
    }

    @Test
    void theShapeDecidesHowManyMotionsAreRigid() {
        Structure bent = atoms("H O H", 1, 0, 0, 0, 0, 0, 0, 1, 0);
        Structure crystal = new Structure(
                bent.species(),
                bent.positions(),
                new double[] {3, 0, 0, 0, 3, 0, 0, 0, 3},
                new boolean[] {true, true, true},
                new int[0]);

        assertThat(measure(bent).wavenumbers()).hasSize(3);
        assertThat(measure(atoms("O C O", -1.2, 0, 0, 0, 0.005, 0, 1.2, 0, 0)).wavenumbers())
                .hasSize(4);
        assertThat(measure(crystal).wavenumbers()).hasSize(6);
        assertThat(measure(atoms("Ar", 0, 0, 0)).wavenumbers()).isEmpty();
    }

    @Test
    void aSlenderMoleculeIsNotLinear() {
        double[] zigzag = IntStream.range(0, 20)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(1.27 * i, 0.4 * (i % 2), 0.4 * (i / 2 % 2)))
                .toArray();

        double[] wavenumbers =
                measure(Structure.cluster(Collections.nCopies(20, "C"), zigzag)).wavenumbers();

        assertThat(wavenumbers).hasSize(54);
        assertThat(wavenumbers[0]).isGreaterThan(1);
    }

    @Test
    void refusesAtomsWithNoMassAndTooManyAtoms() {
        Structure many = Structure.cluster(Collections.nCopies(1001, "Cu"), new double[3003]);

        assertThatThrownBy(() -> vibrations.check(diatomic("H Q1"))).hasMessageContaining("atom 2 is 'Q1'");
        assertThatThrownBy(() -> vibrations.check(many))
                .hasMessageContaining("at most 3000 free coordinates, not 3003");
    }
}
