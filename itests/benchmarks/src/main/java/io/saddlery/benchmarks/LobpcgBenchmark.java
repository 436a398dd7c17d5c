package io.saddlery.benchmarks;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.solver.EigenOptions;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.standalone.Saddlery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The five lowest pairs of Example 3's Hessian, as a general sparse matrix read from a file. */
@State(Scope.Thread)
public class LobpcgBenchmark {
    static final double TOLERANCE = 1e-6;
    private static final int PAIRS = 5;

    @Param("400")
    public int unknowns;

    private Runnable solve = () -> {};

    @Setup
    public void start() throws IOException {
        int n = unknowns;
        StringBuilder text = new StringBuilder(
                "%%MatrixMarket matrix coordinate real symmetric\n" + n + " " + n + " " + (2 * n - 1) + "\n");
        for (int i = 1; i <= n; i++) {
            text.append(i + " " + i + " " + ((i <= 20 ? 602 : 1004) - (i == 1 ? 200 : 0) - (i == n ? 802 : 0)) + "\n");
            text.append(i < n ? (i + 1) + " " + i + " -400\n" : "");
        }
        Path file = Files.writeString(Benchmarks.WORK.resolve("hessian.mtx"), text);
        Saddlery saddlery = Saddlery.create();
        Problem problem = saddlery.catalog()
                .problem(EnergyRequest.of("quadratic").with("matrix", file.toString()))
                .build();
        Objective objective = saddlery.search().objective(problem, SearchSettings.DEFAULT);
        Point origin = objective.newPoint();
        objective.evaluate(origin);
        EigenProblem hessian = objective.hessian(origin);
        double[] first = IntStream.rangeClosed(1, PAIRS * n)
                .mapToDouble(i -> Math.sin((double) i * i))
                .toArray();
        EigenSolver lobpcg = saddlery.catalog().eigenSolver("lobpcg").service();
        solve = () -> {
            if (!lobpcg.start(n, PAIRS, EigenOptions.DEFAULT)
                    .refine(hessian, first.clone(), new double[PAIRS], 5000, TOLERANCE)) {
                throw new IllegalStateException("LOBPCG did not reach the tolerance");
            }
        };
    }

    @Benchmark
    public void solve() {
        solve.run();
    }
}
