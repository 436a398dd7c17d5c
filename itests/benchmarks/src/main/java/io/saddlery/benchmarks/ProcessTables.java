package io.saddlery.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.saddlery.formats.StandardFormats;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times whole {@code ./saddle} processes, start-up included. */
final class ProcessTables {
    private static final String HYPERCUBE = "sum(i=1..d, i*(x[i]^2-1)^2)";
    private static final String BUTTERFLY = "x1**4 - 1.5*x1**2*x2**2 + x2**4 - 2*x2**3 + x2**2 + x1**2*x2 - 2*x1**2";

    private static final int ROUNDS = 5;

    private ProcessTables() {}

    static void commands() throws Exception {
        try (OutputStream out = Files.newOutputStream(Benchmarks.WORK.resolve("stripe.npy"))) {
            new StandardFormats().writeNpy(out, CallCounts.stripeStart(1024), 1024, 1024);
        }
        saddle("", 0, List.of("list"));
        Table.head("Command", "Heap", "Runs", "Median seconds");
        commandRow("", 11, "find mueller-brown");
        commandRow("", 5, "find rosenbrock");
        commandRow("", 5, "find rosenbrock --method euler --eigensolver sirqit");
        commandRow("", 3, "paper --out paper --overwrite");
        commandRow("512m", 1, "rate rosenbrock -p d=100000");
        commandRow("160m", 1, "find rosenbrock -p d=50000");
        commandRow("640m", 1, "find rosenbrock -p d=500000");
        commandRow("1g", 1, "find allen-cahn -p n=1024 --from stripe.npy --index 1");
    }

    private static void commandRow(String heap, int runs, String line) throws Exception {
        double[] seconds = new double[runs];
        for (int run = 0; run < runs; run++) {
            seconds[run] = saddle(heap, 0, List.of(line.split(" ", -1))).seconds();
        }
        Arrays.sort(seconds);
        Table.row("`" + line + "`", heap.isEmpty() ? "default" : heap, "" + runs, Table.figure(seconds[runs / 2]));
    }

    /** The step as a user gets it. Each round has its own processes, and so its own placement of the arrays. */
    static void longRuns(String cLoop) throws Exception {
        Table.head("Unknowns", "Saddlery, µs a step", "C, µs a step", "Ratio", "Range of the ratio");
        for (int[] size : new int[][] {{400, 250_000}, {4000, 30_000}, {40_000, 2500}, {1_000_000, 50}}) {
            int unknowns = size[0];
            int steps = size[1];
            double[] java = new double[ROUNDS];
            double[] c = new double[ROUNDS];
            double[] ratios = new double[ROUNDS];
            for (int round = 0; round < ROUNDS; round++) {
                java[round] = 1e6 * (searchSeconds(unknowns, 4 * steps) - searchSeconds(unknowns, steps)) / (3 * steps);
                c[round] = Command.baseline(1, cLoop, "" + unknowns, "" + steps / 2);
                ratios[round] = java[round] / c[round];
            }
            Stream.of(java, c, ratios).forEach(Arrays::sort);
            Table.row(
                    Table.count(unknowns),
                    Table.figure(java[ROUNDS / 2]),
                    Table.figure(c[ROUNDS / 2]),
                    Table.figure(ratios[ROUNDS / 2]),
                    Table.figure(ratios[0]) + " to " + Table.figure(ratios[ROUNDS - 1]));
        }
    }

    private static double searchSeconds(int unknowns, int steps) throws Exception {
        String find = "find rosenbrock --method euler --eigensolver sirqit --tol 0 --threads 1 --json -p d=" + unknowns
                + " --max-steps " + steps;
        String json = saddle("", 1, List.of(find.split(" ", -1))).output();
        Matcher seconds = Pattern.compile("\"seconds\":[{]\"search\":([^,]+)").matcher(json);
        if (!seconds.find() || !json.contains("\"steps\":" + steps + ",")) {
            throw new IOException(find + " did not take all of its steps.");
        }
        return Double.parseDouble(seconds.group(1));
    }

    static void landscapes() throws Exception {
        String lj7 = Benchmarks.ROOT.resolve("docs/examples/lj7.xyz").toString();
        saddle("", 0, List.of("list"));
        landscapeHead();
        landscapeRow("Mueller-Brown, index 1", "mueller-brown", "--from", "0.15,0.25", "--index", "1");
        for (String cluster : List.of("LJ8", "LJ10")) {
            Path start = Benchmarks.ROOT.resolve("docs/examples/" + cluster.toLowerCase(Locale.ROOT) + ".xyz");
            landscapeRow(cluster + ", index 1", "lennard-jones", "--from", start.toString(), "--index", "1");
        }
        landscapeRow("Butterfly, index 2", "--formula", BUTTERFLY, "--from", "0.1,0.1", "--index", "2");
        landscapeRow("Hypercube, d = 6", hypercube(6));
        String[] atoms = {"lennard-jones", "--from", lj7, "--index", "2"};
        double cubeSeconds = landscapeRow("Hypercube, d = 8", hypercube(8));
        double fieldSeconds = landscapeRow("Allen-Cahn, n = 64, index 5", "allen-cahn", "--index", "5");
        double atomSeconds = landscapeRow("LJ7, index 2", atoms);
        landscapeRow("LJ7, index 4", "lennard-jones", "--from", lj7, "--index", "4");
        System.out.println();
        Table.head("Landscape", "Seconds on one core", "Speed-up of all cores");
        oneCoreRow("Hypercube, d = 8", cubeSeconds, hypercube(8));
        oneCoreRow("Allen-Cahn, n = 64, index 5", fieldSeconds, "allen-cahn", "--index", "5");
        oneCoreRow("LJ7, index 2", atomSeconds, atoms);
    }

    private static String[] hypercube(int d) {
        return new String[] {
            "--formula", HYPERCUBE, "--from", String.join(",", Collections.nCopies(d, "0")), "--index", "" + d
        };
    }

    /** With {@code --threads 1} alone, the compiler and the collector would still have the other cores. */
    private static void oneCoreRow(String title, double allCores, String... options) throws Exception {
        List<String> pinned = new ArrayList<>(
                List.of("taskset", "-c", "0", Benchmarks.ROOT.resolve("saddle").toString(), "landscape", "--json"));
        pinned.addAll(List.of(options));
        double seconds = Command.run(Map.of(), 0, pinned).seconds();
        Table.row(title, Table.figure(seconds), Table.figure(seconds / allCores));
    }

    static void landscapeHead() {
        Table.head("Landscape", "Points by index", "Edges", "Calls", "Seconds", "ms a point");
    }

    static double landscapeRow(String title, String... options) throws Exception {
        Command run = saddle(
                "",
                1,
                Stream.concat(Stream.of("landscape", "--json"), Arrays.stream(options))
                        .toList());
        Map<Integer, Integer> byIndex = new TreeMap<>();
        int edges = 0;
        long calls = 0;
        boolean finished = false;
        try (JsonParser parser = new JsonFactory().createParser(run.output())) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                String path = token.isScalarValue()
                        ? parser.getParsingContext().pathAsPointer().toString()
                        : "";
                if (path.matches("/points/\\d+/index")) {
                    byIndex.merge(parser.getIntValue(), 1, Integer::sum);
                }
                edges += path.matches("/edges/\\d+/from") ? 1 : 0;
                calls += path.matches("/evaluations/(gradients|hessianProducts)") ? parser.getLongValue() : 0;
                finished |= path.equals("/finished") && token == JsonToken.VALUE_TRUE;
            }
        }
        int points = byIndex.values().stream().mapToInt(Integer::intValue).sum();
        Table.row(
                title + (finished ? "" : " (out of budget)"),
                Table.count(points) + ": "
                        + byIndex.values().stream().map(String::valueOf).collect(Collectors.joining(", ")),
                Table.count(edges),
                Table.count(calls),
                Table.figure(run.seconds()),
                Table.figure(1e3 * run.seconds() / points));
        return run.seconds();
    }

    private static Command saddle(String heap, int worstExit, List<String> arguments)
            throws IOException, InterruptedException {
        return Command.run(
                Map.of("SADDLE_JAVA_OPTS", heap.isEmpty() ? "" : "-Xmx" + heap),
                worstExit,
                Stream.concat(Stream.of(Benchmarks.ROOT.resolve("saddle").toString()), arguments.stream())
                        .toList());
    }
}
