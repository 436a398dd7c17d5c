package io.saddlery.benchmarks;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.standalone.Saddlery;
import io.saddlery.support.OutsideAtoms;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Saddlery's own time for atoms whose forces come from outside: the time of a search less that of its energy. */
public final class AtomSteps {
    private static final int WARM_UPS = 20;
    private static final int ROUNDS = 5;

    /** The times are without the energy's. */
    private record Timing(SearchResult result, double searchMillis, double verificationMillis) {
        double step() {
            return searchMillis / (double) result.steps();
        }

        double verificationCall() {
            return verificationMillis / (double) result.verification().total();
        }
    }

    private AtomSteps() {}

    /** Takes {@code cluster} or {@code chain} and a seed, and prints the ms a step of this JVM's first search. */
    public static void main(String[] arguments) {
        System.out.println(
                time(fifty(arguments[0], Long.parseLong(arguments[1]))).step());
    }

    static void print() throws IOException, InterruptedException {
        Table.head(
                "50 atoms",
                "Converged",
                "Steps",
                "ms a step",
                "In a fresh JVM",
                "Verification calls",
                "ms a verification call");
        fiftyRow("Copper cluster, index 1", "cluster");
        fiftyRow("C16H34, index 0", "chain");
        System.out.println();
        Table.head(
                "Atoms",
                "Converged",
                "Steps",
                "ms a step",
                "µs an atom",
                "Verification calls",
                "ms a verification call",
                "µs an atom");
        time(CheapAtoms.vacancyHop(6));
        for (int cells : new int[] {6, 9, 14}) {
            solidRow(cells);
        }
    }

    private static CheapAtoms fifty(String kind, long seed) {
        return kind.equals("chain") ? CheapAtoms.chain(seed) : CheapAtoms.cluster(seed);
    }

    private static void fiftyRow(String title, String kind) throws IOException, InterruptedException {
        List<Double> fresh = new ArrayList<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            fresh.add(stepInFreshJvm(kind, seed));
        }
        for (int run = 0; run < WARM_UPS; run++) {
            time(fifty(kind, ROUNDS + run));
        }
        List<Timing> timings = LongStream.range(0, ROUNDS)
                .mapToObj(seed -> time(fifty(kind, seed)))
                .toList();
        Table.row(
                title,
                converged(timings),
                steps(timings),
                Table.figure(median(timings, Timing::step)),
                Table.figure(median(fresh, Double::doubleValue)),
                verificationCalls(timings),
                Table.figure(median(timings, Timing::verificationCall)));
    }

    private static double stepInFreshJvm(String kind, int seed) throws IOException, InterruptedException {
        List<String> words = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                AtomSteps.class.getName(),
                kind,
                "" + seed);
        return Double.parseDouble(Command.run(Map.of(), 0, words).output());
    }

    private static void solidRow(int cells) {
        List<Timing> timings = Stream.generate(() -> time(CheapAtoms.vacancyHop(cells)))
                .limit(3)
                .toList();
        int atoms = timings.get(0).result().position().length / 3;
        double step = median(timings, Timing::step);
        double call = median(timings, Timing::verificationCall);
        Table.row(
                Table.count(atoms),
                converged(timings),
                steps(timings),
                Table.figure(step),
                Table.figure(1e3 * step / atoms),
                verificationCalls(timings),
                Table.figure(call),
                Table.figure(1e3 * call / atoms));
    }

    private static Timing time(CheapAtoms atoms) {
        TimedEnergy energy = new TimedEnergy(atoms.energy());
        Problem problem = Problem.of(new OutsideAtoms(atoms.start(), energy))
                .index(atoms.index())
                .build();
        SearchResult result = Saddlery.create().search().find(problem, SearchSettings.DEFAULT.withThreads(1));
        long search = result.search().total();
        long verification = result.verification().total();
        return new Timing(
                result,
                1e3 * (result.searchSeconds() - energy.seconds(0, search)),
                1e3 * (result.verificationSeconds() - energy.seconds(search, verification)));
    }

    private static String converged(List<Timing> timings) {
        return timings.stream()
                        .filter(timing -> timing.result().status() == Status.CONVERGED)
                        .count()
                + " of " + timings.size();
    }

    private static String steps(List<Timing> timings) {
        return Table.count(
                Math.round(median(timings, timing -> (double) timing.result().steps())));
    }

    private static String verificationCalls(List<Timing> timings) {
        return Table.count(Math.round(median(
                timings, timing -> (double) timing.result().verification().total())));
    }

    private static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }
}
