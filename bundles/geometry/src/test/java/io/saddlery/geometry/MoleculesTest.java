package io.saddlery.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MoleculesTest {
    /** Two carbons on the x axis. Each has three or two more atoms round it, and those of the second are twisted. */
    private static Structure twoCarbons(String first, String second, double degrees) {
        boolean saturated = first.length() == 3;
        double bond = saturated ? 1.52 : 1.33;
        List<String> species = new ArrayList<>(List.of("C", "C"));
        DoubleStream.Builder x =
                DoubleStream.builder().add(0).add(0).add(0).add(bond).add(0).add(0);
        for (int side = 0; side < 2; side++) {
            for (int k = 0; k < first.length(); k++) {
                char symbol = (side == 0 ? first : second).charAt(k);
                double length = symbol == 'H' ? 1.09 : symbol == 'F' ? 1.36 : 1.9;
                double angle = 2 * Math.PI * k / first.length() + side * Math.toRadians(degrees);
                double out = length * (saturated ? 0.34 : 0.5);
                double across = Math.sqrt(length * length - out * out);
                species.add(String.valueOf(symbol));
                x.add(side == 0 ? -out : bond + out)
                        .add(across * Math.cos(angle))
                        .add(across * Math.sin(angle));
            }
        }
        return Structure.cluster(species, x.build().toArray());
    }

    private static Molecules twisted(String first, String second, double degrees) {
        return new Molecules(twoCarbons(first, second, degrees));
    }

    @Test
    void aTurnAboutASingleBondGivesAConformerAndOneAboutADoubleBondDoesNot() {
        assertThat(twisted("FHH", "FHH", 180).areConformerOf(twisted("FHH", "FHH", 60)))
                .isTrue();
        assertThat(twisted("FH", "FH", 180).areConformerOf(twisted("FH", "FH", 0)))
                .isFalse();
        assertThat(twisted("FH", "HH", 180).areConformerOf(twisted("FH", "HH", 0)))
                .isTrue();
    }

    @Test
    void aMirrorImageIsAConformerOnlyIfNoAtomIsChiral() {
        Molecules chiral = twisted("FHS", "HHH", 60);
        Molecules achiral = twisted("FHH", "HHH", 60);

        assertThat(chiral.at(Vectors.scaled(-1, chiral.x)).areConformerOf(chiral))
                .isFalse();
        assertThat(achiral.at(Vectors.scaled(-1, achiral.x)).areConformerOf(achiral))
                .isTrue();
    }

    @Test
    void moleculesAreSettlingOnlyWithTheirTorsionsInTheWellAndNoBondInDoubt() {
        Molecules gauche = twisted("FHH", "FHH", 60);
        double[] stretched = gauche.x.clone();
        IntStream.of(1, 5, 6, 7).forEach(atom -> stretched[3 * atom] += 0.4);

        assertThat(twisted("FHH", "FHH", 90).areSettlingInto(gauche)).isTrue();
        assertThat(twisted("FHH", "FHH", 130).areSettlingInto(gauche)).isFalse();
        assertThat(gauche.at(stretched).areConformerOf(gauche)).isTrue();
        assertThat(gauche.at(stretched).areSettlingInto(gauche)).isFalse();
    }

    @Test
    void theMappingOfAShuffledConformerChangesNoBondAndInvertsNoAtom() {
        Structure anti = twoCarbons("FHH", "FHH", 180);
        Molecules target = new Molecules(anti);
        Molecules source = target.at(Superposition.reordering(new int[] {1, 0, 2, 7, 3, 5, 4, 6})
                .apply(twoCarbons("FHH", "FHH", 60).positions()));
        int[] order = AtomMapping.between(source, target, new Aligner(anti, Aligner.Freedom.RIGID));
        Molecules mapped = target.at(Superposition.reordering(order).apply(source.x));

        assertThat(source.changesTo(target)).isPositive();
        assertThat(mapped.changesTo(target) + mapped.inversionsTo(target)).isZero();
    }

    @Test
    void twoHydrogensInEachOthersPlaceAreASlipButATurnedMethylGroupIsNone() {
        Molecules ethane = twisted("HHH", "HHH", 60);
        int[] slip = {0, 1, 5, 3, 4, 2, 6, 7};

        assertThat(AtomMapping.withoutSlips(
                        ethane.at(Superposition.reordering(slip).apply(ethane.x)), ethane, 1.09))
                .containsExactly(slip);
        assertThat(AtomMapping.withoutSlips(twisted("HHH", "HHH", 180), ethane, 1.09))
                .containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void aModelClusterIsNoMoleculeWhateverItsSymbol() {
        double[] x = {0, 0, 0, 1.12, 0, 0, 0.56, 0.97, 0, 0.56, 0.32, 0.92};

        assertThat(Molecules.makeUp(Structure.cluster(List.of("C", "C", "C", "C"), x)))
                .isFalse();
        assertThat(Molecules.makeUp(twoCarbons("HHH", "HHH", 60))).isTrue();
    }
}
