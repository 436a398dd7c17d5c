package io.saddlery.path.space;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.geometry.Geodesic;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws a path between two arrangements of atoms on which none collide, at no call of the energy. */
final class Interpolation {
    private static final int IMAGES = 11;
    private static final int MOST_STEPS = 400;

    /** The path is short enough once this many steps have shortened it by less than this share. */
    private static final int PATIENCE = 10;

    private static final double PROGRESS = 1e-4;

    /** Shares of the spacing by which a first line bows out: enough to break a symmetry, and to go another way round. */
    private static final double SLIGHT_BOW = 0.02;

    private static final double BOW = 0.1;

    /** For a costly energy, the first path of atoms that may turn is the shortest of this many. */
    private static final int STARTS = 3;

    private final AtomFrame frame;
    private final Problem problem;
    private final SaddleSearch search;

    Interpolation(AtomFrame frame, Problem problem, SaddleSearch search) {
        this.frame = frame;
        this.problem = problem;
        this.search = search;
    }

    List<double[]> between(double[] from, double[] to, int attempt, RandomGenerator random) {
        if (problem.constraint().isPresent()) {
            return line(from, to, attempt * BOW + SLIGHT_BOW, random);
        }
        int starts = attempt == 0 && frame.freedom.turns() && problem.defaults().costly() ? STARTS : 1;
        SearchResult shortest = IntStream.range(0, starts)
                .mapToObj(start -> shortened(line(
                        from, to, start + attempt == 0 ? SLIGHT_BOW : BOW * Math.sqrt(Math.max(1, attempt)), random)))
                .min(Comparator.comparingDouble(SearchResult::energy))
                .orElseThrow();
        List<double[]> path = new ArrayList<>(List.of(from));
        for (int at = 0; at < IMAGES * from.length; at += from.length) {
            path.add(Arrays.copyOfRange(shortest.position(), at, at + from.length));
        }
        path.add(to);
        return path;
    }

    private List<double[]> line(double[] from, double[] to, double bow, RandomGenerator random) {
        double[] sideways = Vectors.scaled(bow * frame.spacing, Vectors.gaussian(from.length, random));
        Arrays.stream(problem.fixed()).forEach(at -> sideways[at] = 0);
        return PlainSpace.bowed(from, to, sideways, IMAGES);
    }

    private SearchResult shortened(List<double[]> line) {
        int n = line.get(0).length;
        Geodesic length =
                new Geodesic(frame.structure, line.get(0), line.get(IMAGES + 1), IMAGES, frame.freedom.turns());
        Problem shortest = Problem.of(length)
                .start(line.subList(1, IMAGES + 1).stream()
                        .flatMapToDouble(Arrays::stream)
                        .toArray())
                .fix(IntStream.range(0, IMAGES)
                        .flatMap(image -> Arrays.stream(problem.fixed()).map(at -> image * n + at))
                        .toArray())
                .index(0)
                .lengths(frame.spacing)
                .build();
        // Naming an eigen-solver keeps the search from dense steps, which would cost far more than this function does.
        SearchSettings settings =
                SearchSettings.DEFAULT.withRestarts(false).withTolerance(0).withEigenSolver("lobpcg");
        return search.find(shortest, settings, new UntilShort());
    }

    /** Stopping the search spares it a verification that is of no use here. */
    private static final class UntilShort implements SearchObserver {
        private double before = Double.POSITIVE_INFINITY;
        private boolean done;

        @Override
        public void onStep(SearchProgress progress) {
            if (progress.steps() % PATIENCE == 0) {
                double now = progress.current().energy();
                done = progress.steps() >= MOST_STEPS || now > (1 - PROGRESS) * before;
                before = now;
            }
        }

        @Override
        public boolean cancelled() {
            return done;
        }
    }
}
