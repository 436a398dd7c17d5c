package io.saddlery.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Small energies and short cuts for the tests of this package. */
final class Fixtures {
    static final Saddlery SADDLERY = Saddlery.create();
    static final SearchSettings AUTO = SearchSettings.DEFAULT;
    static final SearchSettings EULER = AUTO.withMethod("euler");

    /** (x^2 - 1)^2 + y^2. */
    static final Energy DOUBLE_WELL = energy(2, (x, g) -> {
        g[0] = 4 * x[0] * (x[0] * x[0] - 1);
        g[1] = 2 * x[1];
        return Math.pow(x[0] * x[0] - 1, 2) + x[1] * x[1];
    });

    interface Formula {
        double evaluate(double[] x, double[] gradient);
    }

    private Fixtures() {}

    static Energy energy(int d, Formula formula) {
        return new Energy() {
            @Override
            public int dimension() {
                return d;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                return formula.evaluate(x, gradient);
            }
        };
    }

    static Problem.Builder builtIn(String name, String... parameters) {
        return SADDLERY.catalog().problem(with(EnergyRequest.of(name), parameters));
    }

    static Problem.Builder atoms(String name, Structure structure, String... parameters) {
        return SADDLERY.catalog().problem(with(EnergyRequest.of(name).withStructure(structure), parameters));
    }

    static Structure cluster(double... positions) {
        return Structure.cluster(Collections.nCopies(positions.length / 3, "Ar"), positions);
    }

    private static EnergyRequest with(EnergyRequest request, String... parameters) {
        EnergyRequest result = request;
        for (int i = 0; i < parameters.length; i += 2) {
            result = result.with(parameters[i], parameters[i + 1]);
        }
        return result;
    }

    static SearchResult find(Problem.Builder problem, SearchSettings settings) {
        return SADDLERY.search().find(problem.build(), settings);
    }

    static SearchResult converged(Problem.Builder problem, SearchSettings settings) {
        SearchResult result = find(problem, settings);
        assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
        return result;
    }

    static Spectrum spectrum(Problem.Builder problem, SearchSettings settings) {
        return SADDLERY.search().inspect(problem.index(0).build(), settings).spectrum();
    }

    static double[] jitter(double[] x, double size, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return Arrays.stream(x).map(v -> v + size * random.nextGaussian()).toArray();
    }

    static double[] stripeStart(int n) {
        return IntStream.range(0, n * n)
                .mapToDouble(i -> 0.3 * Math.cos(2 * Math.PI * (i % n) / n) + 0.05)
                .toArray();
    }
}
