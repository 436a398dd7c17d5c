package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.search.DerivativeCheck;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.support.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EnergiesTest extends WiredTest {
    Stream<Problem.Builder> builtIns() {
        return Stream.of(
                builtIn("powell", "s", "1,2,3,4", "k", "1"),
                builtIn("biggs"),
                builtIn("mueller-brown"),
                builtIn("rosenbrock", "d", "2"),
                builtIn("rosenbrock", "d", "2051", "h", "1030"),
                builtIn("allen-cahn", "n", "5"),
                builtIn("thomson"),
                atoms("lennard-jones", Samples.cluster(Samples.lj7()), "epsilon", "2", "sigma", "0.9"),
                atoms("morse", Samples.crystal(2, 0.1), "cutoff", "2.6", "alpha", "3"));
    }

    @ParameterizedTest
    @MethodSource("builtIns")
    void derivativesMatchDifferences(Problem.Builder problem) {
        double[] start = problem.build().start();
        for (double size : new double[] {0, 0.01, 0.1}) {
            DerivativeCheck check = search.checkDerivatives(
                    problem.start(Samples.jitter(start, size, 1)).build(), AUTO);

            assertThat(check.hessian()).isPresent();
            assertThat(check.agrees()).as("%s", check).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"64, 0.24252057", "256, 0.24256319"})
    void theStripeCostsTheSameOnAFinerGrid(int n, double energy) {
        SearchResult result = converged(
                builtIn("allen-cahn", "n", "" + n).start(Samples.stripeStart(n)).index(1), AUTO);

        assertThat(result.energy()).isCloseTo(energy, within(1e-8));
        assertThat(result.spectrum().orElseThrow().zeroModes()).isEqualTo(1);
        assertThat(result.search().total()).isLessThanOrEqualTo(100);
    }

    @Test
    void theUniformFieldHasIndexFive() {
        SearchResult result = converged(builtIn("allen-cahn"), AUTO);

        assertThat(result.energy()).isEqualTo(0.25);
        assertThat(result.spectrum().orElseThrow().index()).isEqualTo(5);
        assertThat(result.spectrum().orElseThrow().eigenvalues()[0]).isCloseTo(-1, within(1e-5));
    }

    @Test
    void aQuadraticTakesItsIndexFromItsMatrix(@TempDir Path folder) throws IOException {
        Path good = Files.writeString(folder.resolve("h.txt"), "0 1 0\n1 0 0\n0 0 -2\n");
        Path lopsided = Files.writeString(folder.resolve("bad.txt"), "1 2\n3 4\n");

        assertThat(converged(builtIn("quadratic", "matrix", good.toString()), AUTO)
                        .spectrum()
                        .orElseThrow()
                        .eigenvalues())
                .containsExactly(new double[] {-2, -1, 1}, within(1e-12));
        assertThatThrownBy(() -> builtIn("quadratic", "matrix", lopsided.toString()))
                .hasMessageContaining("not symmetric: row 1, column 2");
    }
}
