package io.saddlery.atoms;

import static io.saddlery.support.Samples.AUTO;
import static io.saddlery.support.Samples.cluster;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.Start;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Status;
import io.saddlery.formats.StandardFormats;
import io.saddlery.linalg.Vectors;
import io.saddlery.support.Samples;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AtomsTest extends WiredTest {

    private static final double BOND = 1.1210299383;

    private static double sumOverImages(Structure structure, double[] x, double cutoff) {
        DoubleUnaryOperator pair = r -> 4 * (Math.pow(r, -12) - Math.pow(r, -6));
        double total = 0;
        for (int image = 0; image < 13 * 13 * 13; image++) {
            int[] cells = {image % 13 - 6, image / 13 % 13 - 6, image / 169 - 6};
            if (IntStream.range(0, 3).anyMatch(a -> cells[a] != 0 && !structure.periodic()[a])) {
                continue;
            }
            for (int i = 0; i < x.length; i += 3) {
                for (int j = 0; j < x.length; j += 3) {
                    double[] d = {x[j] - x[i], x[j + 1] - x[i + 1], x[j + 2] - x[i + 2]};
                    for (int a = 0; a < 3; a++) {
                        Vectors.add(cells[a], structure.cell(), 3 * a, d, 0, 3);
                    }
                    double r = Vectors.norm(d);
                    total += r > 0 && r < cutoff ? (pair.applyAsDouble(r) - pair.applyAsDouble(cutoff)) / 2 : 0;
                }
            }
        }
        return total;
    }

    @ParameterizedTest
    @CsvSource({
        "1, true, true, true, 2.6",
        "2, true, true, false, 2.6",
        "3, false, true, false, 1.7",
        "4, true, true, true, 1.4",
        "4, false, false, false, 1.4"
    })
    void neighbourListsAgreeWithASumOverAllImagesAsAtomsMove(
            int repeats, boolean a, boolean b, boolean c, double cutoff) {
        Structure bulk = Samples.crystal(repeats, 0.03);
        Structure structure =
                new Structure(bulk.species(), bulk.positions(), bulk.cell(), new boolean[] {a, b, c}, new int[0]);
        Energy energy = atoms("lennard-jones", structure, "cutoff", "" + cutoff)
                .energy()
                .forSearch(1);
        double[] x = structure.positions();
        for (int move = 0; move < 4; move++) {
            x = Samples.jitter(x, move == 2 ? 0.08 : 0.01, move);
            // An atom that has left the cell is the same atom.
            Vectors.add(b && move == 3 ? 1 : 0, structure.cell(), 3, x, 0, 3);

            assertThat(energy.evaluate(x, new double[x.length]))
                    .isCloseTo(sumOverImages(structure, x, cutoff), within(1e-9));
        }
    }

    @Test
    void rigidMotionsDependOnTheCellAndOnWhatIsFixed() {
        Structure minimum =
                cluster(converged(atoms("lennard-jones", cluster(Samples.lj7())).index(0), AUTO)
                        .position());

        assertThat(spectrum(atoms("lennard-jones", minimum), AUTO).zeroModes()).isEqualTo(6);
        assertThat(spectrum(atoms("lennard-jones", minimum).fix(0, 1, 2), AUTO).declaredZeroModes())
                .isEqualTo(3);
        assertThat(spectrum(atoms("lennard-jones", minimum).fix(0, 1, 2, 3, 4, 5), AUTO)
                        .declaredZeroModes())
                .isEqualTo(1);
        assertThat(spectrum(
                                atoms("lennard-jones", minimum)
                                        .fix(IntStream.range(0, 9).toArray()),
                                AUTO)
                        .zeroModes())
                .isZero();
        assertThat(spectrum(atoms("lennard-jones", Samples.crystal(2, 0), "cutoff", "2.5"), AUTO)
                        .zeroModes())
                .isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02})
    void threeAtomsOnALineHaveIndexTwoAndFiveZeroModes(double bend) {
        SearchResult result = converged(
                atoms("lennard-jones", cluster(-BOND, 0, 0, 0, bend, 0, BOND, 0, 0))
                        .index(2),
                AUTO);

        assertThat(result.energy()).isCloseTo(-2.031124130, within(1e-9));
        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 1.5})
    void aPairThatHasComeApartIsNoSaddle(double distance) {
        SearchResult result =
                find(atoms("lennard-jones", cluster(0, 0, 0, distance, 0, 0)).index(1), AUTO.withTolerance(1e-3));

        assertThat(result.status()).isIn(Status.WRONG_INDEX, Status.DIVERGED);
        assertThat(result.message()).contains("come apart");
    }

    @Test
    void impossibleRequestsNameTheirCause() {
        Structure pair = cluster(0, 0, 0, 1.1, 0, 0);

        assertThatThrownBy(() -> find(atoms("lennard-jones", cluster(0, 0, 0, 1, 0, 0, 1, 0, 0)), AUTO))
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("Atoms 2 and 3 are at the same place.");
        assertThatThrownBy(() -> find(atoms("morse", pair).fix(0, 1, 2, 3, 4, 5), AUTO))
                .hasMessageContaining("Every coordinate is fixed");
        assertThatThrownBy(() -> find(atoms("morse", pair).index(2), AUTO))
                .hasMessageContaining("the 1 free dimensions");
        assertThatThrownBy(() -> atoms("morse", Samples.crystal(1, 0))).hasMessageContaining("cutoff");
    }

    @Test
    void aVacancyHopsInALargeCrystalWithoutADenseHessian() {
        Structure full = Samples.crystal(5, 0.005);
        double[] x = Arrays.copyOfRange(full.positions(), 3, full.positions().length);
        Arrays.setAll(x, i -> i < 3 ? 0.6 * x[i] : x[i]);
        Structure vacancy = new Structure(cluster(x).species(), x, full.cell(), full.periodic(), new int[0]);

        SearchResult result =
                converged(atoms("lennard-jones", vacancy, "cutoff", "2.05").index(1), AUTO.withTolerance(1e-5));

        assertThat(result.search().total() + result.verification().total()).isLessThan(x.length);
        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(3);
    }

    @Test
    void lj38StartsReachIndexOneInFewGradients() {
        List<Start> starts = new StandardFormats().readStarts(Path.of("../../docs/examples/lj38-starts.xyz"));

        List<SearchResult> results = starts.stream()
                .map(start -> find(
                        atoms("lennard-jones", start.structure().orElseThrow()),
                        AUTO.withHessian(HessianMode.FORWARD).withTolerance(1e-3)))
                .toList();

        assertThat(results)
                .filteredOn(result -> result.status() == Status.CONVERGED)
                .hasSizeGreaterThanOrEqualTo(39);
        assertThat(results.stream()
                        .mapToLong(result -> result.search().gradients())
                        .average()
                        .orElseThrow())
                .isLessThanOrEqualTo(50);
    }
}
