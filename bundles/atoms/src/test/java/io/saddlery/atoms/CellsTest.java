package io.saddlery.atoms;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.cluster;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.SearchResult;
import io.saddlery.formats.StandardFormats;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Skewed cells, and clusters in a box of vacuum. */
class CellsTest extends WiredTest {
    private static final double SIDE = 30;

    private final List<Structure> boxed = frames("lj7-box-20.xyz");

    private static List<Structure> frames(String name) {
        return new StandardFormats()
                .readStarts(Path.of("src/test/resources", name)).stream()
                        .map(start -> start.structure().orElseThrow())
                        .toList();
    }

    private static Structure wrapped(Structure atoms) {
        return atoms.withPositions(Arrays.stream(atoms.positions())
                .map(c -> c - SIDE * Math.floor(c / SIDE))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({"skew.xyz, -26.648831", "quoted-key.xyz, -0.788684", "lower-case.xyz, -0.788684"})
    void aCellGivesItsEnergyHoweverItIsWritten(String name, double energy) {
        Structure structure = frames(name).get(0);
        double[] x = structure.positions();

        assertThat(atoms("lennard-jones", structure, "cutoff", "2.5").energy().evaluate(x, new double[x.length]))
                .isCloseTo(energy, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBoxOfVacuumCostsASearchNothing(boolean acrossFaces) {
        long inBox = 0;
        long free = 0;
        for (Structure start : boxed) {
            SearchResult result =
                    converged(atoms("lennard-jones", acrossFaces ? wrapped(start) : start, "cutoff", "5"), AUTO);
            SearchResult expected = converged(atoms("lennard-jones", cluster(start.positions()), "cutoff", "5"), AUTO);

            assertThat(result.energy()).isCloseTo(expected.energy(), within(1e-8));
            assertThat(result.spectrum().orElseThrow().declaredZeroModes()).isEqualTo(6);
            inBox += result.search().gradients();
            free += expected.search().gradients();
        }
        assertThat(inBox).isCloseTo(free, within((long) boxed.size()));
    }

    @Test
    void aClusterAcrossTheFacesComesApartOnlyWhenAnAtomLeaves() {
        Structure start = wrapped(boxed.get(0));
        Admissibility judge =
                (Admissibility) atoms("lennard-jones", start, "cutoff", "5").energy();
        double[] x = start.positions().clone();

        assertThat(judge.objection(x)).isEmpty();
        x[0] += 4;
        assertThat(judge.objection(x).orElseThrow()).contains("come apart");
    }

    @Test
    void vacuumCanBeIgnored() {
        Structure start = boxed.get(0);
        ZeroModes energy = (ZeroModes)
                atoms("morse", start, "cutoff", "5", "vacuum", "ignore").energy();

        assertThat(energy.zeroModes(start.positions())).hasSize(3);
        assertThatThrownBy(() -> atoms("morse", start, "cutoff", "5", "vacuum", "7"))
                .hasMessageContaining("detect or ignore");
    }
}
