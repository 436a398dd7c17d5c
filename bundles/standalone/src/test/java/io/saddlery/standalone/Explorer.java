package io.saddlery.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.util.stream.IntStream;

/** The landscape service and formulas, for tests. */
final class Explorer {
    static final String BUTTERFLY = "x1**4 - 1.5*x1**2*x2**2 + x2**4 - 2*x2**3 + x2**2 + x1**2*x2 - 2*x1**2";
    static final String HYPERCUBE = "sum(i=1..d, i*(x[i]^2 - 1)^2)";

    final Saddlery saddlery = Saddlery.create();
    final Landscapes landscapes = saddlery.landscapes();

    Problem.Builder builder(EnergyRequest request) {
        return saddlery.catalog().problem(request);
    }

    Problem formula(String text, int index, double... start) {
        EnergyRequest request =
                EnergyRequest.of(text.contains(";") ? "field" : "formula").with("text", text);
        return builder(request.withDimension(start.length))
                .start(start)
                .index(index)
                .build();
    }

    Exploration begin(Problem problem) {
        return landscapes.begin(problem, SearchSettings.DEFAULT, LandscapeSettings.DEFAULT);
    }

    Landscape explore(Problem problem) {
        return begin(problem).run(2, progress -> {});
    }

    static long[] counts(Landscape landscape) {
        int highest = landscape.points().stream()
                .mapToInt(StationaryPoint::index)
                .max()
                .orElse(-1);
        return IntStream.rangeClosed(0, highest)
                .mapToLong(index -> energies(landscape, index).length)
                .toArray();
    }

    static double[] energies(Landscape landscape, int index) {
        return landscape.points().stream()
                .filter(point -> point.index() == index)
                .mapToDouble(StationaryPoint::energy)
                .sorted()
                .toArray();
    }

    /** The same to the last bit, in all but the time taken. */
    static void assertIdentical(Landscape actual, Landscape expected) {
        assertThat(actual).usingRecursiveComparison().ignoringFields("seconds").isEqualTo(expected);
    }
}
