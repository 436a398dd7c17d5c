package io.saddlery.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The typed fields of docs/examples, each through a whole {@code ./saddle} process with default settings. */
final class FieldTables {
    private static final int ROUNDS = 7;
    private static final String BUMP = "sin(pi*x)*sin(pi*y)";
    private static final String WORS = "q1 = c*tanh(3*(y^2 - x^2))";

    private FieldTables() {}

    static void print() throws Exception {
        calls();
        System.out.println();
        besideSciPy();
        System.out.println();
        Table.head("Problem", "Unknowns", "Energy", "Calls", "Seconds", "Peak GiB");
        large("Lane-Emden, n = 1024", "lane-emden-2d", 1024, "5*" + BUMP);
        large("Lane-Emden in 3D, n = 100", "lane-emden-3d", 100, "8*" + BUMP + "*sin(pi*z)");
        System.out.println();
        ProcessTables.landscapeHead();
        ProcessTables.landscapeRow(
                "Landau-de Gennes, n = 16", "--formula", file("landau-de-gennes"), "--from", WORS, "--index", "6");
        ProcessTables.landscapeRow("Allen-Cahn, n = 64, typed", "--formula", file("allen-cahn"), "--index", "5");
        ProcessTables.landscapeRow("Allen-Cahn, n = 64, built in", "allen-cahn", "--index", "5");
        ProcessTables.landscapeRow(
                "Chafee-Infante, n = 100", "--formula", file("chafee-infante"), "--from", "0", "--index", "4");
        ProcessTables.landscapeRow(
                "XY ring in angles", "--formula", file("xy-ring"), "--from", "0.1,0.2,0.3,0.4", "--index", "4");
    }

    private static void calls() throws IOException, InterruptedException {
        Table.head("Problem", "n", "Index", "Zero modes", "Calls", "Energies");
        grids("bratu-1d", "3*sin(pi*x)", 1, 50, 100, 1000, 10_000);
        grids("bratu-2d", "2.5*" + BUMP, 1, 32, 64, 128);
        grids("chafee-infante", "0.5*sin(2*pi*x)", 1, 100, 1000, 10_000);
        grids("lane-emden-2d", "5*" + BUMP, 1, 32, 64, 128, 256);
        grids("landau-de-gennes", WORS, 6, 16, 32, 64);
        grids("cahn-hilliard", "0.8*exp(-(x^2 + y^2)/0.01)", 1, 32, 64);
        grids("gross-pitaevskii", "x*exp(-x^2/2)", 1, 100, 1000);
        grids("swift-hohenberg", "0.6*cos(x)/cosh(0.3*x)", 1, 128, 256, 512);
        grids("allen-cahn", "0.3*cos(2*pi*x) + 0.05", 1, 32, 64, 128, 256);
    }

    private static void grids(String name, String start, int index, int... sizes)
            throws IOException, InterruptedException {
        List<Found> found = new ArrayList<>();
        for (int n : sizes) {
            found.add(Found.of(Command.run(Map.of(), 0, find(name, n, start, index))));
        }
        Table.row(
                "`" + name + "`",
                Arrays.stream(sizes).mapToObj(Table::count).collect(Collectors.joining("; ")),
                "" + index,
                found.stream().map(each -> each.text("/zeroModes")).distinct().collect(Collectors.joining("; ")),
                found.stream().map(each -> Table.count(each.calls())).collect(Collectors.joining("; ")),
                found.stream().map(Found::energy).collect(Collectors.joining("; ")));
    }

    /** The rounds take turns, so that a busy moment slows all alike. */
    private static void besideSciPy() throws IOException, InterruptedException {
        String[] titles = {"Saddlery", "SciPy, `splu` as it comes", "SciPy, `splu` tuned for a symmetric matrix"};
        double[][] solving = new double[titles.length][ROUNDS];
        double[][] whole = new double[titles.length][ROUNDS];
        String[] energies = new String[titles.length];
        for (int round = 0; round < ROUNDS; round++) {
            List<String> ours = find("lane-emden-2d", 256, "5*" + BUMP, 1);
            Found found = Found.of(Command.run(Map.of(), 0, ours));
            solving[0][round] = found.sum("/seconds/");
            // The peer does not print its solution either.
            whole[0][round] = Command.run(
                            Map.of(),
                            0,
                            ours.stream().filter(word -> !word.equals("--json")).toList())
                    .seconds();
            energies[0] = found.energy();
            for (int peer = 1; peer < titles.length; peer++) {
                Command theirs =
                        Command.run(Map.of("OPENBLAS_NUM_THREADS", "1"), 0, Clients.sparseNewton(256, peer == 2));
                String[] words = theirs.output().strip().split(" ", -1);
                solving[peer][round] = Double.parseDouble(words[0]);
                whole[peer][round] = theirs.seconds();
                energies[peer] = twelveDigits(Double.parseDouble(words[1]));
            }
        }
        Table.head("Lane-Emden, n = 256", "Energy", "Seconds to find and verify", "Whole process");
        for (int code = 0; code < titles.length; code++) {
            Table.row(titles[code], energies[code], median(solving[code]), median(whole[code]));
        }
    }

    private static String median(double[] seconds) {
        return Table.figure(Arrays.stream(seconds).sorted().toArray()[seconds.length / 2]);
    }

    private static void large(String title, String name, int n, String start) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", "peak"));
        words.addAll(find(name, n, start, 1));
        Command run = Command.run(Map.of(), 0, words);
        Found found = Found.of(run);
        double kibibytes = Double.parseDouble(Files.readString(Benchmarks.WORK.resolve("peak")));
        Table.row(
                title,
                Table.count(found.members().keySet().stream()
                        .filter(pointer -> pointer.startsWith("/position/"))
                        .count()),
                found.energy(),
                Table.count(found.calls()),
                Table.figure(run.seconds()),
                Table.figure(kibibytes / (1 << 20)));
    }

    private static String file(String name) {
        return "@" + Benchmarks.ROOT.resolve("docs/examples/" + name + ".formula");
    }

    private static List<String> find(String name, int n, String start, int index) {
        String saddle = Benchmarks.ROOT.resolve("saddle").toString();
        return List.of(
                saddle, "find", "--json", "--formula", file(name), "-p", "n=" + n, "--from", start, "--index=" + index);
    }

    private static String twelveDigits(double value) {
        return String.format(Locale.ROOT, "%.12g", value);
    }

    /** The JSON of a search that converged. */
    private record Found(Map<String, String> members) {
        static Found of(Command run) throws IOException {
            return new Found(IpiSearch.fields(run.output()));
        }

        String text(String pointer) {
            return Objects.requireNonNull(members.get(pointer));
        }

        double sum(String prefix) {
            return members.entrySet().stream()
                    .filter(member -> member.getKey().startsWith(prefix))
                    .mapToDouble(member -> Double.parseDouble(member.getValue()))
                    .sum();
        }

        long calls() {
            return (long) sum("/evaluations/");
        }

        String energy() {
            return twelveDigits(Double.parseDouble(text("/energy")));
        }
    }
}
