package io.saddlery.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A finished process.
 *
 * @param seconds its wall time
 * @param output its standard output
 */
record Command(double seconds, String output) {
    /** Throws if the process cannot start, or ends with a code above {@code worstExit}. */
    static Command run(Map<String, String> environment, int worstExit, List<String> words)
            throws IOException, InterruptedException {
        Path output = Benchmarks.WORK.resolve("stdout");
        Path errors = Benchmarks.WORK.resolve("stderr");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(Benchmarks.WORK.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().putAll(environment);
        // Set on some machines for old builds of OpenBLAS; they would slow the baseline.
        builder.environment().keySet().removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE"));
        long start = System.nanoTime();
        int exit = builder.start().waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (exit > worstExit) {
            throw new IOException(String.join(" ", words) + " ended with " + exit + ": " + Files.readString(errors));
        }
        return new Command(seconds, Files.readString(output));
    }

    /** Word {@code which} of a baseline's output as a number, or NaN with a note if the baseline cannot run here. */
    static double baseline(int which, String... words) throws InterruptedException {
        try {
            return Double.parseDouble(run(Map.of("OPENBLAS_NUM_THREADS", "1"), 0, List.of(words))
                    .output()
                    .strip()
                    .split("\\s+", -1)[which]);
        } catch (IOException e) {
            System.err.println("A baseline did not run: " + e.getMessage());
            return Double.NaN;
        }
    }
}
