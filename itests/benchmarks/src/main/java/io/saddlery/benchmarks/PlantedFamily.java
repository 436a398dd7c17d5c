package io.saddlery.benchmarks;

import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.standalone.Saddlery;
import io.saddlery.support.PlantedProblem;
import io.saddlery.support.PlantedProblem.Kind;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** The default search on seeded problems with planted saddles. */
final class PlantedFamily {
    /** The method's constants were chosen on the seeds below 5,000, so these are problems that it has not seen. */
    private static final int FIRST_SEED = 10_000;

    private static final int PROBLEMS = 2000;

    /** {@code owed} says that Algorithm 1 reaches the planted saddle from this start. */
    private record Outcome(
            Kind kind,
            int seed,
            boolean owed,
            boolean converged,
            boolean wrong,
            boolean reached,
            long search,
            long verification) {}

    private PlantedFamily() {}

    static void print() {
        SaddleSearch search = Saddlery.create().search();
        List<Outcome> outcomes = IntStream.range(FIRST_SEED, FIRST_SEED + PROBLEMS)
                .parallel()
                .mapToObj(seed -> run(search, seed))
                .toList();
        Table.head(
                "Kind",
                "Problems",
                "Converged",
                "Wrongly",
                "Algorithm 1 arrives",
                "Of those, reached",
                "Search calls",
                "Verification calls");
        for (Kind kind : Kind.values()) {
            row(
                    kind.name().charAt(0)
                            + kind.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' '),
                    outcomes.stream().filter(outcome -> outcome.kind() == kind).toList());
        }
        row("All", outcomes);
        outcomes.stream()
                .filter(Outcome::wrong)
                .forEach(outcome -> System.out.println("Wrongly converged: seed " + outcome.seed()));
    }

    private static Outcome run(SaddleSearch search, int seed) {
        PlantedProblem planted = PlantedProblem.numbered(seed);
        SearchResult result = search.find(planted.problem(), SearchSettings.DEFAULT);
        boolean converged = result.status() == Status.CONVERGED;
        return new Outcome(
                planted.kind(),
                seed,
                planted.isReachedByAlgorithmOne(search),
                converged,
                converged && !planted.isTrue(result),
                planted.isReachedBy(result),
                result.search().total(),
                result.verification().total());
    }

    private static void row(String name, List<Outcome> all) {
        List<Outcome> owed = all.stream().filter(Outcome::owed).toList();
        Table.row(
                name,
                Table.count(all.size()),
                Table.count(all.stream().filter(Outcome::converged).count()),
                Table.count(all.stream().filter(Outcome::wrong).count()),
                Table.count(owed.size()),
                String.format(
                        Locale.ROOT,
                        "%.1f%%",
                        100.0 * owed.stream().filter(Outcome::reached).count() / owed.size()),
                medianAndTail(all, Outcome::search),
                medianAndTail(all, Outcome::verification));
    }

    private static String medianAndTail(List<Outcome> outcomes, ToLongFunction<Outcome> calls) {
        long[] sorted = outcomes.stream().mapToLong(calls).sorted().toArray();
        return Table.count(sorted[sorted.length / 2]) + "; " + Table.count(sorted[sorted.length * 95 / 100]);
    }
}
