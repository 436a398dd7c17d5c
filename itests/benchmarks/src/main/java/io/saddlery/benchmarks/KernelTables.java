package io.saddlery.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks beside their baselines. Like the baselines, each reports its best iteration. */
final class KernelTables {
    private static final int MILLION = 1_000_000;

    private KernelTables() {}

    /** Compiles the C loop, and returns the program. */
    static String compileBaseline(Path source) throws IOException, InterruptedException {
        String binary = Benchmarks.WORK.resolve("step").toString();
        Files.deleteIfExists(Path.of(binary));
        try {
            Command.run(
                    Map.of(),
                    0,
                    List.of(
                            "gcc",
                            "-O3",
                            "-march=native",
                            "-ffast-math",
                            source.toAbsolutePath().toString(),
                            "-lm",
                            "-o",
                            binary));
        } catch (IOException e) {
            System.err.println("The C baseline did not compile: " + e.getMessage());
        }
        return binary;
    }

    static void step(Path source) throws Exception {
        String binary = compileBaseline(source);
        Table.head("Unknowns", "Saddlery, µs a step", "ns an unknown", "C, µs a step", "Ratio");
        for (int[] size : new int[][] {{400, 7715}, {4000, 2000}, {40_000, 400}, {MILLION, 20}}) {
            double java = stepTime(size[0], size[1], 1);
            double c = Command.baseline(1, binary, "" + size[0], "" + size[1]);
            Table.row(
                    Table.count(size[0]),
                    Table.figure(java),
                    Table.figure(1e3 * java / size[0]),
                    Table.figure(c),
                    Table.figure(java / c));
        }
    }

    private static double stepTime(int unknowns, int steps, int threads) throws RunnerException {
        // Whole runs from the start, since the work changes along the path; enough of them to warm the vector kernels.
        return best(options(Mode.SingleShotTime, "StepBenchmark", "unknowns", "" + unknowns, "threads", "" + threads)
                        .warmupIterations((int) (3e8 / unknowns / steps) + 1)
                        .warmupBatchSize(steps)
                        .measurementIterations(unknowns < 1000 ? 20 : 5)
                        .measurementBatchSize(steps))
                / steps;
    }

    static void threads() throws RunnerException {
        Table.head("Work", "One thread", "Two threads", "Speed-up");
        double one = stepTime(MILLION, 20, 1);
        double two = stepTime(MILLION, 20, 2);
        Table.row(
                "The step at a million unknowns, ms",
                Table.figure(one / 1e3),
                Table.figure(two / 1e3),
                Table.figure(one / two));
        double megabytes = 3.0 * Double.BYTES * BandwidthBenchmark.LENGTH / 1e6;
        one = 1e3 * megabytes / best(options("BandwidthBenchmark", "threads", "1"));
        two = 1e3 * megabytes / best(options("BandwidthBenchmark", "threads", "2"));
        Table.row("Memory bandwidth of y += c x, GB/s", Table.figure(one), Table.figure(two), Table.figure(two / one));
    }

    static void allocation() throws RunnerException {
        Table.head("Method", "Eigen-solver", "Bytes a step");
        for (String[] pair :
                new String[][] {{"euler", "sirqit"}, {"euler", "lobpcg"}, {"bb", "lobpcg"}, {"nesterov", "sirqit"}}) {
            RunResult result = run(options("StepBenchmark", "method", pair[0], "solver", pair[1])
                    .measurementIterations(1)
                    .measurementTime(TimeValue.seconds(5))
                    .addProfiler(GCProfiler.class));
            Table.row(
                    pair[0],
                    pair[1],
                    Table.figure(
                            Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                                    .getScore()));
        }
        Table.row("auto, dense", "its own", Table.figure(AutoAllocation.bytesPerStep(100)));
        Table.row("auto, matrix-free", "its own", Table.figure(AutoAllocation.bytesPerStep(1000)));
    }

    static void lobpcg() throws Exception {
        Table.head("Unknowns", "Saddlery, ms", "SciPy, ms", "Speed-up");
        // Debian's packages install for this interpreter, which need not be the first on the PATH.
        String python = System.getenv()
                .getOrDefault("PYTHON", Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3");
        for (int unknowns : new int[] {400, 100_000}) {
            double java = best(options("LobpcgBenchmark", "unknowns", "" + unknowns)) / 1e3;
            double scipy = Command.baseline(
                    0,
                    python,
                    Benchmarks.baseline("lobpcg.py").toString(),
                    "" + unknowns,
                    "" + LobpcgBenchmark.TOLERANCE);
            Table.row(Table.count(unknowns), Table.figure(java), Table.figure(scipy), Table.figure(scipy / java));
        }
    }

    static void eigenpairs() throws RunnerException {
        Table.head("Order", "Saddlery, µs", "Hipparchus, µs", "Ratio");
        for (int order : new int[] {6, 15, 114}) {
            double own = best(options("EigenpairsBenchmark.own", "order", "" + order));
            double library = best(options("EigenpairsBenchmark.hipparchus", "order", "" + order));
            Table.row(Table.count(order), Table.figure(own), Table.figure(library), Table.figure(library / own));
        }
    }

    static void energies() throws RunnerException {
        Table.head("Gradient of", "Size", "µs", "ns an unknown or atom");
        gradientRow("Rosenbrock's chain, by hand", "by-hand", 100_000, 100_000);
        gradientRow("Rosenbrock's chain, as a formula", "formula", 100_000, 100_000);
        gradientRow("Rosenbrock's chain, as a formula", "formula", MILLION, MILLION);
        for (int cells : new int[] {6, 14, 30}) {
            gradientRow("Lennard-Jones crystal, cutoff 2.5", "atoms", cells, 4 * cells * cells * cells);
        }
    }

    private static void gradientRow(String title, String kind, int size, int items) throws RunnerException {
        double time = best(options("GradientBenchmark", "kind", kind, "size", "" + size));
        Table.row(title, Table.count(items), Table.figure(time), Table.figure(1e3 * time / items));
    }

    private static ChainedOptionsBuilder options(String benchmark, String... parameters) {
        return options(Mode.AverageTime, benchmark, parameters);
    }

    private static ChainedOptionsBuilder options(Mode mode, String benchmark, String... parameters) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark)
                .jvmArgs("--add-modules=jdk.incubator.vector", "-Dsaddlery.root=" + Benchmarks.ROOT)
                .forks(1)
                .mode(mode)
                .timeUnit(TimeUnit.MICROSECONDS)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (int i = 0; i < parameters.length; i += 2) {
            options.param(parameters[i], parameters[i + 1]);
        }
        return options;
    }

    private static RunResult run(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build()).runSingle();
    }

    private static double best(ChainedOptionsBuilder options) throws RunnerException {
        return run(options).getPrimaryResult().getStatistics().getMin();
    }
}
