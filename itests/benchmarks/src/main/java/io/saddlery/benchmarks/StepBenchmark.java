package io.saddlery.benchmarks;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.solver.Integrator;
import io.saddlery.api.solver.Stepper;
import io.saddlery.standalone.Saddlery;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One step of Example 3, from the C baseline's start and first directions. */
@State(Scope.Thread)
public class StepBenchmark {
    @Param("400")
    public int unknowns;

    @Param("1")
    public int threads;

    @Param("euler")
    public String method = "";

    @Param("sirqit")
    public String solver = "";

    private final Saddlery saddlery = Saddlery.create();
    private Stepper stepper = () -> {};

    /** A search of no steps leaves its stepper ready, and the benchmark then drives that. */
    @Setup(Level.Iteration)
    public void start() {
        Integrator real = saddlery.catalog().integrator(method).service();
        saddlery.registerMethod("captured", walk -> {
            stepper = real.start(walk);
            return stepper;
        });
        List<double[]> directions = IntStream.rangeClosed(1, 5)
                .mapToObj(mode -> IntStream.range(0, unknowns)
                        .mapToDouble(i -> i < 20 ? Math.sin(Math.PI * mode * (i + 1) / 21) : 0)
                        .toArray())
                .toList();
        Problem problem = saddlery.catalog()
                .problem(EnergyRequest.of("rosenbrock").with("d", "" + unknowns))
                .directions(directions)
                .build();
        SearchSettings settings = SearchSettings.DEFAULT
                .withMethod("captured")
                .withThreads(threads)
                .withTolerance(0)
                .withStep(2e-4);
        CancelOnce atStart = new CancelOnce();
        saddlery.search().find(problem, settings.withEigenSolver(solver), atStart);
    }

    @Benchmark
    public void step() {
        stepper.step();
    }

    private static final class CancelOnce implements SearchObserver {
        private boolean due;

        @Override
        public void onStep(SearchProgress progress) {
            due = true;
        }

        @Override
        public boolean cancelled() {
            boolean answer = due;
            due = false;
            return answer;
        }
    }
}
