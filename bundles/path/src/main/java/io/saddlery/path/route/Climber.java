package io.saddlery.path.route;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.Units;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.ChartFrame;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import io.saddlery.path.model.LearnedHessian;
import io.saddlery.path.space.Well;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;

/** One attempt at a gap: draws a path between two minima, and searches for a saddle from its highest point. */
final class Climber {
    /** The first attempts trust the path as it is drawn. Later ones let it relax, on these images for these sweeps. */
    private static final int PLAIN_ATTEMPTS = 1;

    private static final int PLAIN_ATTEMPTS_IF_COSTLY = 3;
    private static final int IMAGES = 11;
    private static final int IMAGES_IF_COSTLY = 5;
    private static final int SWEEPS = 25;
    private static final int SWEEPS_IF_COSTLY = 6;

    /** Most climbs that take longer lead nowhere, and another attempt costs less. */
    private static final int STEPS = 1000;

    private static final int STEPS_IF_COSTLY = 100;

    /** The pass lies below the path's top. A climb may overshoot it by this many times the path's rise before it is given up. */
    private static final double OVERSHOOT = 1;

    /** Nor may it stray further from its start than this many times the distance between the minima, plus as many lengths. */
    private static final double STRAY = 3;

    /** How often, and by what share of the distance between the minima, a climb steps off a point of higher index. */
    private static final int MOST_STEPS_OFF = 6;

    private static final double STEP_OFF = 0.2;

    /** A slope is all but zero if over the whole path it would change the barrier by this share. */
    private static final double FLAT = 1e-4;

    private final Terrain terrain;
    private final Objective view;
    private final Well from;
    private final Well to;
    private final double useful;
    private final double stiffness;
    private final RandomGenerator random;

    /** Only a saddle below the energy {@code useful} is wanted. */
    Climber(Terrain terrain, Well from, Well to, double useful, double stiffness, RandomGenerator random) {
        this.useful = useful;
        this.terrain = terrain;
        view = terrain.balanced;
        this.from = from;
        this.to = to;
        // The charts of atoms guess in electronvolts.
        boolean guessHolds = terrain.problem.energy() instanceof Units units
                && units.energyUnit().equals("eV");
        this.stiffness = stiffness == 0 && guessHolds ? 1 : stiffness;
        this.random = random;
    }

    /** {@code attempt} counts the earlier ones at this gap. */
    Optional<Saddle> climb(int attempt) {
        List<double[]> path = terrain.space.path(from.position(), to.position(), attempt, random);
        double span = terrain.space.apart(path.get(0), path.get(path.size() - 1));
        Curve curve = new Curve(path.stream().map(view::toWorking).toList());
        try {
            if (attempt >= (terrain.costly ? PLAIN_ATTEMPTS_IF_COSTLY : PLAIN_ATTEMPTS)) {
                curve = terrain.costly
                        ? StringRelaxation.relaxed(view, curve, IMAGES_IF_COSTLY, SWEEPS_IF_COSTLY)
                        : StringRelaxation.relaxed(view, curve, IMAGES, SWEEPS);
            }
            return new Scan(view, curve, from.energy(), to.energy())
                    .top(
                            terrain.costly,
                            attempt % 2 == 1 ? OptionalDouble.of(random.nextDouble()) : OptionalDouble.empty())
                    .flatMap(top -> climbFrom(top, span))
                    .filter(saddle -> saddle.point().energy() < useful);
        } catch (InvalidInputException | NotFiniteException e) {
            // The ends were sound, so the energy has refused a point of this path alone.
            return Optional.empty();
        }
    }

    private Optional<Saddle> climbFrom(Scan.Top top, double span) {
        Point start = top.point();
        double[] tangent = top.tangent();
        for (int stepsOff = 0; stepsOff <= MOST_STEPS_OFF; stepsOff++) {
            double ceiling = start.energy() + OVERSHOOT * (start.energy() - Math.min(from.energy(), to.energy()));
            SearchResult found = search(start, tangent, top.curvature(), ceiling, span);
            if (isStuckOnAFlat(found, span)) {
                found = terrain.find(terrain.from(found.position(), 1).build(), terrain.settings, step -> {});
            }
            if (found.status() == Status.CONVERGED) {
                return Optional.of(Saddle.of(found, terrain));
            }
            if (found.status() != Status.WRONG_INDEX
                    || found.spectrum().orElseThrow().index() < 2) {
                break;
            }
            start = Terrain.evaluated(view, beside(found, tangent, span));
            if (!Double.isFinite(start.energy())) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Along a mode that is all but free, such as a front that its grid barely pins, only restarts find the exact point. */
    private boolean isStuckOnAFlat(SearchResult found, double span) {
        return !terrain.costly
                && found.status() == Status.DIVERGED
                && found.energy() < useful
                && found.gradientNorm() * span < FLAT * (found.energy() - Math.max(from.energy(), to.energy()));
    }

    private SearchResult search(Point start, double[] tangent, double curvature, double ceiling, double span) {
        double[] position = view.toUser(start.position());
        Problem.Builder climb = terrain.from(position, 1);
        Optional<Chart> chart = terrain.chart(start).filter(known -> stiffness > 0);
        if (chart.isEmpty() || view.dimension() > ChartFrame.LARGEST) {
            climb.directions(List.of(view.toUserDirection(tangent, 0)));
        }
        chart.map(known -> LearnedHessian.acrossRidge(known, start.position(), stiffness, tangent, curvature))
                .ifPresent(model -> climb.hessianEstimate(model.inUserCoordinates(view, position.length)));
        SearchSettings settings = terrain.settings.withRestarts(false).withSeed(random.nextLong());
        long steps = settings.maxSteps().orElse(terrain.costly ? STEPS_IF_COSTLY : STEPS);
        return terrain.find(
                climb.build(),
                settings,
                new StopWhen(progress -> progress.steps() >= steps
                        || progress.current().energy() > ceiling
                        || terrain.space.apart(progress.position(), position) > STRAY * (span + terrain.length)));
    }

    /** A symmetric path leads to a point of higher index. This is down from it, across the path. */
    private double[] beside(SearchResult found, double[] tangent, double span) {
        Spectrum spectrum = found.spectrum().orElseThrow();
        List<double[]> unstable = spectrum.eigenvectors().stream()
                .limit(spectrum.index())
                .map(view::toWorking)
                .toList();
        double[] along = unstable.stream()
                .mapToDouble(mode -> Vectors.dot(mode, tangent))
                .toArray();
        double[] weights = Vectors.gaussian(along.length, random);
        Vectors.unit(along).ifPresent(unit -> Vectors.move(weights, -Vectors.dot(weights, unit), unit, weights));
        double[] across = view.toUserDirection(Vectors.combination(unstable, weights), 0);
        double size = terrain.space.apart(found.position(), Vectors.plus(found.position(), 1, across));
        return Vectors.plus(found.position(), Math.min(terrain.length, STEP_OFF * span) / size, across);
    }
}
