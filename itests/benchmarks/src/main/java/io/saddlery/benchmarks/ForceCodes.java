package io.saddlery.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** What a search costs with real force codes, through the launcher and {@code ipi}. */
final class ForceCodes {
    private static final double NOISE = 1e-4;
    private static final String[] MOLECULE_TITLES = {
        "Starts", "Code", "Reached", "Calls", "Search", "Verification", "Most calls", "Index differs", "Missed"
    };
    private static final String[] PROBLEM_TITLES = {
        "Problem", "Converged", "Calls", "Search", "Verification", "Whole Hessian", "Index differs", "Note"
    };

    @FunctionalInterface
    private interface Searches {
        List<IpiSearch> run() throws IOException, InterruptedException;
    }

    private ForceCodes() {}

    static void print(List<Path> folders) throws IOException, InterruptedException {
        Files.deleteIfExists(IpiSearch.LOG);
        Files.deleteIfExists(Benchmarks.WORK.resolve("client.log"));
        Table.head(MOLECULE_TITLES);
        if (folders.isEmpty()) {
            notRun("Molecules", "no `--molecules=FOLDER` was given", MOLECULE_TITLES);
        }
        for (Path folder : folders) {
            molecules(folder);
        }
        System.out.println();
        Table.head(PROBLEM_TITLES);
        problemRow("LAMMPS `vac`", () -> copper("vac"));
        problemRow("LAMMPS `trilow`", () -> copper("trilow"));
        problemRow("LAMMPS `slab`", () -> copper("slab", "--fix", "1..50"));
        problemRow("CP2K `nh3`", () -> cp2k("nh3.xyz"));
        problemRow("CP2K `hcn`", () -> cp2k("hcn.xyz"));
        problemRow("LJ38, to 1e-3", () -> clusters(false));
        problemRow("LJ38, with noise", () -> clusters(true));
    }

    private static void molecules(Path folder) throws InterruptedException {
        String title = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        try {
            List<RecordedStart> starts = RecordedStart.readAll(folder);
            Clients.requireXtb();
            moleculeRow(title, starts, false);
            moleculeRow(title, starts, true);
            recordedRow(title, starts, "Sella, internal", "sella_internal");
            recordedRow(title, starts, "Sella, Cartesian", "sella_cartesian");
        } catch (IOException e) {
            notRun(title, String.valueOf(e.getMessage()), MOLECULE_TITLES);
        }
    }

    /** Starts with no reference count only in the check of the index. */
    private static void moleculeRow(String title, List<RecordedStart> starts, boolean noisy)
            throws IOException, InterruptedException {
        List<IpiSearch> all = new ArrayList<>();
        List<IpiSearch> hits = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (RecordedStart start : starts) {
            Path file = start.file();
            IpiSearch search = (noisy
                            ? IpiSearch.noisy(file, Clients.withNoise("xtb", NOISE, file), Clients.xtb(file))
                            : IpiSearch.clean(file, Clients.xtb(file)))
                    .get(0);
            all.add(search);
            if (start.hasReference()) {
                if (start.isReachedBy(search)) {
                    hits.add(search);
                } else {
                    missed.add(start.name());
                }
            }
        }
        Table.row(
                title,
                noisy ? "Saddlery, with noise" : "Saddlery",
                hits.size() + " of " + (hits.size() + missed.size()),
                median(counts(hits, IpiSearch::calls)),
                median(counts(hits, IpiSearch::search)),
                median(counts(hits, IpiSearch::verification)),
                most(counts(hits, IpiSearch::calls)),
                differing(all),
                String.join(", ", missed));
    }

    private static void recordedRow(String title, List<RecordedStart> starts, String code, String prefix) {
        List<Long> calls = new ArrayList<>();
        List<String> missed = new ArrayList<>();
        for (RecordedStart start : starts) {
            String outcome = start.column(prefix + "_outcome");
            if (outcome.equals("reference")) {
                calls.add(Long.valueOf(start.column(prefix + "_calls")));
            } else if (start.hasReference() && !outcome.isEmpty()) {
                missed.add(start.name());
            }
        }
        String median = median(counts(calls, Long::longValue));
        Table.row(
                title,
                code + ", as recorded",
                calls.size() + " of " + (calls.size() + missed.size()),
                median,
                median,
                "unverified",
                most(counts(calls, Long::longValue)),
                "",
                String.join(", ", missed));
    }

    private static List<IpiSearch> copper(String name, String... options) throws IOException, InterruptedException {
        Clients.require("LAMMPS", "lmp", "-h");
        Clients.writeCopper();
        return IpiSearch.clean(Benchmarks.WORK.resolve(name + ".xyz"), Clients.lammps(name + ".data"), options);
    }

    private static List<IpiSearch> cp2k(String name) throws IOException, InterruptedException {
        Clients.require("CP2K", "cp2k", "--version");
        // CP2K's input cannot hold every path, so the start goes where it runs.
        Path start = Files.copy(
                Clients.FILES.resolve(name), Benchmarks.WORK.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        return IpiSearch.clean(start, Clients.cp2k(name));
    }

    private static List<IpiSearch> clusters(boolean noisy) throws IOException, InterruptedException {
        Clients.requireAse();
        Path starts = Benchmarks.ROOT.resolve("docs/examples/lj38-starts.xyz");
        String clean = Clients.withNoise("lj", 0, starts);
        return noisy
                ? IpiSearch.noisy(starts, Clients.withNoise("lj", NOISE, starts), clean)
                : IpiSearch.clean(starts, clean, "--tol", "1e-3");
    }

    private static void problemRow(String title, Searches searches) throws InterruptedException {
        try {
            List<IpiSearch> all = searches.run();
            List<IpiSearch> converged =
                    all.stream().filter(IpiSearch::converged).toList();
            long[] calls = counts(all, IpiSearch::calls);
            Table.row(
                    title,
                    converged.size() + " of " + all.size(),
                    mean(calls),
                    mean(counts(all, IpiSearch::search)),
                    mean(counts(all, IpiSearch::verification)),
                    median(counts(converged, IpiSearch::hessian)),
                    differing(all),
                    all.size() == 1
                            ? String.format(Locale.ROOT, "E = %.6f", all.get(0).energy())
                            : "median " + median(calls) + "; most " + most(calls));
        } catch (IOException e) {
            notRun(title, String.valueOf(e.getMessage()), PROBLEM_TITLES);
        }
    }

    private static void notRun(String title, String reason, String[] titles) {
        List<String> cells = new ArrayList<>(Collections.nCopies(titles.length, ""));
        cells.set(0, title);
        cells.set(1, "not run: " + reason.strip().replaceAll("\\s+", " "));
        Table.row(cells.toArray(String[]::new));
    }

    private static String differing(List<IpiSearch> searches) {
        List<String> names = searches.stream()
                .filter(IpiSearch::indexDiffers)
                .map(IpiSearch::name)
                .toList();
        return names.size() + " of "
                + searches.stream().filter(IpiSearch::converged).count()
                + (names.isEmpty() ? "" : ": " + String.join(", ", names));
    }

    /** In ascending order. */
    private static <T> long[] counts(List<T> items, ToLongFunction<T> count) {
        return items.stream().mapToLong(count).sorted().toArray();
    }

    static String median(long[] sorted) {
        if (sorted.length == 0) {
            return "";
        }
        long twice = sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2];
        return Table.count(twice / 2) + (twice % 2 == 0 ? "" : ".5");
    }

    static String most(long[] sorted) {
        return sorted.length == 0 ? "" : Table.count(sorted[sorted.length - 1]);
    }

    private static String mean(long[] counts) {
        return counts.length == 1
                ? Table.count(counts[0])
                : "mean " + Table.figure(LongStream.of(counts).average().orElse(Double.NaN));
    }
}
