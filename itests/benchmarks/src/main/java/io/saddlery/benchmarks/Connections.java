package io.saddlery.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The calls of {@code ./saddle connect}, all of them counted, beside those recorded for a nudged elastic band. */
final class Connections {
    /** A route counts if its highest saddle is at most this far above the reference. */
    private static final double AS_LOW = 5e-3;

    private static final String TOLERANCE = "5e-3";

    /** A line for each connection: its name and its result. */
    private static final Path LOG = Benchmarks.WORK.resolve("paths.tsv");

    private final List<Path> folders;

    private record Route(boolean connected, double top, int saddles, long calls) {}

    private interface Words {
        List<String> of(RecordedStart pair) throws IOException, InterruptedException;
    }

    private Connections(List<Path> folders) {
        this.folders = folders;
    }

    /** The first folder has the {@code results.csv}, and any may have the files that it names. */
    static void print(List<Path> folders) throws IOException, InterruptedException {
        Files.deleteIfExists(LOG);
        Table.head("Problem", "Saddles", "Highest", "Calls");
        builtIn("Mueller-Brown's outer minima", "mueller-brown", "--from=-0.558,1.442", "--to=0.623,0.028");
        builtIn("Allen-Cahn, n = 64, from -1 to 1", "allen-cahn", "-p", "n=64", "--from=-1", "--to=1");
        System.out.println();
        ModelFlows.print();
        if (folders.isEmpty()) {
            return;
        }
        System.out.println();
        Table.head("Problem", "Code", "Found", "Median calls", "Most", "Missed");
        Connections all = new Connections(folders);
        all.family("Reactions", "gfn2", true, pair -> {
            Clients.requireXtb();
            return throughIpi(Clients.xtb(all.file(pair.column("case"))), all.ends(pair));
        });
        all.family(
                "Reactions, with `--verify-ends`",
                "gfn2",
                false,
                pair -> throughIpi(
                        Clients.xtb(all.file(pair.column("case"))),
                        Stream.concat(all.ends(pair), Stream.of("--verify-ends"))));
        all.family(
                "EMT hops",
                "emt",
                true,
                pair -> throughIpi(Clients.emt(all.file(pair.column("case"))), all.ends(pair)));
        all.family(
                "LJ7, through `ipi`",
                "lj",
                true,
                pair -> throughIpi(Clients.withNoise("lj", 0, all.file("coords0")), all.ends(pair)));
        all.family(
                "LJ7, built in",
                "lj",
                false,
                pair -> Stream.concat(Stream.of("lennard-jones"), all.ends(pair))
                        .toList());
    }

    private static void builtIn(String title, String... words) throws IOException, InterruptedException {
        Route route = connect(title, List.of(words));
        Table.row(
                title,
                route.connected ? Table.count(route.saddles) : "not connected",
                String.format(Locale.ROOT, "%.8f", route.top),
                Table.count(route.calls));
    }

    private Path file(String name) throws IOException {
        return folders.stream()
                .map(folder -> folder.resolve(name + ".xyz").toAbsolutePath())
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new IOException("No folder has " + name + ".xyz"));
    }

    /** A case is a file of two frames, or lj7_i_j for the files coords-i and coords-j. */
    private Stream<String> ends(RecordedStart pair) throws IOException {
        String[] parts = pair.column("case").split("_", -1);
        return parts[0].equals("lj7")
                ? Stream.of("--from=" + file("coords" + parts[1]), "--to=" + file("coords" + parts[2]))
                : Stream.of("--from=" + file(pair.column("case")));
    }

    private static List<String> throughIpi(String client, Stream<String> more) {
        return Stream.concat(Stream.of("ipi", "-p", "run=" + client, "-p", "log=client.log", "--tol", TOLERANCE), more)
                .toList();
    }

    private void family(String title, String potential, boolean withPeer, Words words)
            throws IOException, InterruptedException {
        Map<String, OptionalLong> ours = new LinkedHashMap<>();
        Map<String, OptionalLong> band = new LinkedHashMap<>();
        for (RecordedStart pair : RecordedStart.readAll(folders.get(0))) {
            if (pair.column("potential").equals(potential)) {
                String name = pair.column("case");
                Route route = connect(name, words.of(pair));
                boolean found =
                        route.connected && route.top <= Double.parseDouble(pair.column("e_reference_saddle")) + AS_LOW;
                ours.put(name, found ? OptionalLong.of(route.calls) : OptionalLong.empty());
                band.put(
                        name,
                        pair.column("neb_ode_outcome").equals("ref")
                                ? OptionalLong.of(Long.parseLong(pair.column("neb_ode_calls")))
                                : OptionalLong.empty());
            }
        }
        row(title, "Saddlery", ours);
        if (withPeer) {
            row(title, "Climbing-image NEB, as recorded", band);
        }
    }

    private static void row(String title, String code, Map<String, OptionalLong> calls) {
        long[] found = calls.values().stream()
                .flatMapToLong(OptionalLong::stream)
                .sorted()
                .toArray();
        Table.row(
                title,
                code,
                found.length + " of " + calls.size(),
                ForceCodes.median(found),
                ForceCodes.most(found),
                calls.entrySet().stream()
                        .filter(entry -> entry.getValue().isEmpty())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.joining(", ")));
    }

    private static Route connect(String name, List<String> options) throws IOException, InterruptedException {
        List<String> words =
                new ArrayList<>(List.of(Benchmarks.ROOT.resolve("saddle").toString(), "connect", "--json"));
        words.addAll(options);
        String result = Command.run(Map.of("OMP_NUM_THREADS", "1"), 1, words).output();
        Files.writeString(LOG, name + "\t" + result, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        Map<String, String> fields = IpiSearch.fields(result);
        return new Route(
                "true".equals(fields.get("/connected")),
                numbers(fields, "/route/\\d+/energy").max().orElse(Double.NaN),
                (int) numbers(fields, "/route/\\d+/index").sum(),
                (long) numbers(fields, "/evaluations/.*").sum());
    }

    private static DoubleStream numbers(Map<String, String> fields, String pointers) {
        return fields.entrySet().stream()
                .filter(field -> field.getKey().matches(pointers))
                .mapToDouble(field -> Double.parseDouble(field.getValue()));
    }
}
