package io.saddlery.benchmarks;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.formats.StandardFormats;
import io.saddlery.standalone.Saddlery;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the default search costs in energy calls. The counts do not depend on the machine. */
final class CallCounts {
    private static final Saddlery SADDLERY = Saddlery.create();
    private static final SearchSettings AUTO = SearchSettings.DEFAULT;
    private static final SearchSettings FORWARD = AUTO.withHessian(HessianMode.FORWARD);

    private CallCounts() {}

    static void print(Optional<Path> platinum) {
        Table.head("Problem", "Converged", "Search calls", "Verification calls", "Note");
        for (String powellCase : List.of("1", "2", "3")) {
            besideAlgorithmOne(
                    "Powell " + powellCase, EnergyRequest.of("powell").with("case", powellCase));
        }
        besideAlgorithmOne("Biggs", EnergyRequest.of("biggs"));
        besideAlgorithmOne("Rosenbrock", EnergyRequest.of("rosenbrock"));
        row("Rosenbrock, forward differences", List.of(find(problem(EnergyRequest.of("rosenbrock")), FORWARD)), "");
        List<SearchResult> clusters = structures(Benchmarks.ROOT.resolve("docs/examples/lj38-starts.xyz"))
                .map(atoms -> find(
                        problem(EnergyRequest.of("lennard-jones").withStructure(atoms)), FORWARD.withTolerance(1e-3)))
                .toList();
        row("LJ38, forward differences, to 1e-3", clusters, median(clusters));
        for (int n : new int[] {64, 256, 1024}) {
            SearchResult stripe = find(
                    problem(EnergyRequest.of("allen-cahn").with("n", "" + n))
                            .start(stripeStart(n))
                            .index(1),
                    AUTO);
            row("Allen-Cahn stripe, n = " + n, List.of(stripe), energy(stripe));
        }
        muellerBrown();
        platinum.map(file -> structures(file).findFirst().orElseThrow()).ifPresent(atoms -> {
            SearchResult adatom = find(
                    problem(EnergyRequest.of("morse")
                            .withStructure(atoms)
                            .with("depth", "0.7102")
                            .with("alpha", "1.6047")
                            .with("r0", "2.897")
                            .with("cutoff", "9.5")),
                    AUTO);
            row("Platinum adatom", List.of(adatom), energy(adatom));
        });
    }

    static double[] stripeStart(int n) {
        return IntStream.range(0, n * n)
                .mapToDouble(i -> 0.3 * Math.cos(2 * Math.PI * (i % n) / n) + 0.05)
                .toArray();
    }

    private static void besideAlgorithmOne(String name, EnergyRequest request) {
        SearchResult paper = find(problem(request), AUTO.withMethod("euler").withEigenSolver("sirqit"));
        row(
                name,
                List.of(find(problem(request), AUTO)),
                "Algorithm 1 with SIRQIT: " + Table.count(paper.search().total()));
    }

    private static void muellerBrown() {
        List<SearchResult> results = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
            for (int j = 0; j < 20; j++) {
                results.add(find(
                        problem(EnergyRequest.of("mueller-brown")).start(-1.2 + 2.0 * i / 19, 1.8 * j / 19), AUTO));
            }
        }
        long misreported = results.stream()
                .filter(result -> result.status() == Status.CONVERGED)
                .filter(result -> DoubleStream.of(-40.66484351, -72.24894011)
                        .noneMatch(saddle -> Math.abs(result.energy() - saddle) < 1e-7))
                .count();
        row("Mueller-Brown, 20 x 20 starts", results, median(results) + "; " + misreported + " misreported");
    }

    private static void row(String name, List<SearchResult> results, String note) {
        Table.row(
                name,
                results.stream()
                                .filter(result -> result.status() == Status.CONVERGED)
                                .count() + " of " + results.size(),
                mean(results, SearchResult::search),
                mean(results, SearchResult::verification),
                note);
    }

    private static String mean(List<SearchResult> results, Function<SearchResult, Evaluations> part) {
        double mean = results.stream()
                .map(part)
                .mapToLong(Evaluations::total)
                .average()
                .orElseThrow();
        return results.size() == 1 ? Table.count(Math.round(mean)) : "mean " + Table.figure(mean);
    }

    private static String median(List<SearchResult> results) {
        return "median "
                + results.stream()
                        .mapToLong(result -> result.search().total())
                        .sorted()
                        .toArray()[results.size() / 2];
    }

    private static String energy(SearchResult result) {
        return String.format(Locale.ROOT, "E = %.8f", result.energy());
    }

    private static Stream<Structure> structures(Path file) {
        return new StandardFormats()
                .readStarts(file).stream().map(start -> start.structure().orElseThrow());
    }

    private static Problem.Builder problem(EnergyRequest request) {
        return SADDLERY.catalog().problem(request);
    }

    private static SearchResult find(Problem.Builder problem, SearchSettings settings) {
        return SADDLERY.search().find(problem.build(), settings);
    }
}
