package io.saddlery.integrator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Algorithm 1 against values computed independently with NumPy. */
class PaperTrajectoryTest extends WiredTest {

    @ParameterizedTest
    @CsvSource({
        "powell, 1, exact, 1, 100, 6.2027570e-8, 113, 0.86137",
        "powell, 1, sirqit, 1, 100, 6.1358233e-8, 113, 0.86137",
        "powell, 2, exact, 1, 100, 1.1540145e-4, 240, 0.935141",
        "powell, 2, sirqit, 1, 100, 1.1343184e-4, 240, 0.935141",
        "powell, 3, exact, 1, 100, 2.3940186e-3, 423, 0.962377",
        "powell, 3, sirqit, 1, 100, 2.2923734e-3, 422, 0.962377",
        "biggs, 0, exact, 1, 5000, 0.083617298, 30610, 0.999439",
        "biggs, 0, lobpcg, 1, 5000, 0.083617298, 30610, 0.999439",
        "biggs, 0, lobpcg, 5, 5000, 0.083617298, 30610, 0.999439",
        "biggs, 0, sirqit, 1, 5000, 0.097294736, 32960, 0.999440",
        "biggs, 0, sirqit, 5, 5000, 0.085062796, 31318, 0.999440",
        "rosenbrock, 0, sirqit, 1, 1000, 8.4242125e-4, 7715, 0.998312",
        "rosenbrock, 0, sirqit, 5, 1000, 1.0416052e-3, 7841, 0.998312",
        "rosenbrock, 0, lobpcg, 1, 1000, 1.0862123e-3, 7866, 0.998312",
        "rosenbrock, 0, lobpcg, 5, 1000, 1.0689733e-3, 7856, 0.998312"
    })
    void followsTheReferenceTrajectory(
            String energy, int powellCase, String solver, int sweeps, int at, double distance, int steps, double rate) {
        EnergyRequest request = EnergyRequest.of(energy);
        Problem problem = catalog.problem(powellCase > 0 ? request.with("case", "" + powellCase) : request)
                .build();
        double[] saddle = problem.defaults().knownSaddle().orElseThrow();
        List<Double> distances = new ArrayList<>();

        SearchResult result = search.find(
                problem,
                SearchSettings.DEFAULT
                        .withMethod("euler")
                        .withEigenSolver(solver)
                        .withSweeps(sweeps),
                progress -> distances.add(Vectors.distance(progress.position(), saddle)));

        assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
        assertThat(distances.get(at)).isCloseTo(distance, withinPercentage(1e-4));
        int reached = IntStream.range(0, distances.size())
                .filter(n -> distances.get(n) < 1e-8)
                .findFirst()
                .orElseThrow();
        assertThat(reached).isCloseTo(steps, within(1));
        assertThat(distances.get(reached) / distances.get(reached - 1)).isCloseTo(rate, within(1e-5));
    }
}
