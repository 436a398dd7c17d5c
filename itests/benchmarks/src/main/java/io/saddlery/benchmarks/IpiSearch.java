package io.saddlery.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One search of {@code ./saddle find ipi}, with its index checked against a whole Hessian.
 *
 * @param hessian the calls of that Hessian, which are no part of {@link #calls}
 * @param indexDiffers whether it converged, and the Hessian has another index or is not finite
 */
record IpiSearch(
        String name,
        boolean converged,
        double energy,
        long search,
        long verification,
        long hessian,
        boolean indexDiffers) {
    /** A line for each search: its name, its client and its result. */
    static final Path LOG = Benchmarks.WORK.resolve("force-codes.tsv");

    long calls() {
        return search + verification;
    }

    /** A search from each frame of {@code start}. */
    static List<IpiSearch> clean(Path start, String client, String... options)
            throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of(options));
        words.add("--frequencies");
        List<IpiSearch> searches = new ArrayList<>();
        List<String> results = saddle("find", start, client, words);
        for (String result : results) {
            searches.add(of(name(start, searches.size(), results.size()), client, result, result));
        }
        return searches;
    }

    /** The same with noisy forces. The Hessian that judges the index has clean ones. */
    static List<IpiSearch> noisy(Path start, String noisyClient, String cleanClient)
            throws IOException, InterruptedException {
        List<IpiSearch> searches = new ArrayList<>();
        List<String> results = saddle("find", start, noisyClient, List.of("--tol", "3e-3"));
        for (String result : results) {
            String hessian = "{}";
            if (isConverged(fields(result))) {
                Path end = Files.writeString(Benchmarks.WORK.resolve("result.json"), result);
                hessian = saddle("inspect", end, cleanClient, List.of("--frequencies", "--no-check"))
                        .get(0);
            }
            searches.add(of(name(start, searches.size(), results.size()), noisyClient, result, hessian));
        }
        return searches;
    }

    private static String name(Path start, int frame, int frames) {
        return frames > 1
                ? "frame " + (frame + 1)
                : start.getFileName().toString().replaceFirst("[.]xyz$", "");
    }

    private static IpiSearch of(String name, String client, String result, String wholeHessian) throws IOException {
        Files.writeString(
                LOG,
                String.join("\t", name, client, result) + "\n",
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        Map<String, String> found = fields(result);
        Map<String, String> hessian = fields(wholeHessian);
        return new IpiSearch(
                name,
                isConverged(found),
                Double.parseDouble(found.getOrDefault("/energy", "NaN")),
                gradients(found, "search"),
                gradients(found, "verification"),
                gradients(hessian, "frequencies"),
                isConverged(found) && !Objects.equals(found.get("/index"), hessian.get("/imaginaryModes")));
    }

    private static boolean isConverged(Map<String, String> result) {
        return "converged".equals(result.get("/status"));
    }

    private static long gradients(Map<String, String> result, String part) {
        return Long.parseLong(result.getOrDefault("/evaluations/" + part + "/gradients", "0"));
    }

    private static List<String> saddle(String command, Path from, String client, List<String> options)
            throws IOException, InterruptedException {
        List<String> words =
                new ArrayList<>(List.of(Benchmarks.ROOT.resolve("saddle").toString(), command, "ipi"));
        words.addAll(List.of("--json", "--from", from.toString(), "-p", "run=" + client, "-p", "log=client.log"));
        words.addAll(options);
        return Command.run(Map.of("OMP_NUM_THREADS", "1"), 1, words)
                .output()
                .lines()
                .toList();
    }

    /** The values that are not null, by their JSON pointers. */
    static Map<String, String> fields(String json) throws IOException {
        Map<String, String> fields = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
                    fields.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return fields;
    }
}
