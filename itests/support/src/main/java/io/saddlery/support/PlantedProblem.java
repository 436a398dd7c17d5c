package io.saddlery.support;

import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A seeded problem with a saddle of known index, and the judge of what a search makes of it. */
public final class PlantedProblem {
    /** What makes a problem hard. Every kind is rotated, bent and not quadratic. */
    public enum Kind {
        ROTATED,
        STIFF,
        BADLY_SCALED,
        DEGENERATE,
        NOISY,
        TAILS
    }

    /** A mode is at rest within this distance of a stationary point of its shape; the shapes have lengths near 1. */
    private static final double AT_REST = 1e-3;

    private static final double AT_REST_IF_DEGENERATE = 3e-2;
    private static final int BENT_MODES = 4;

    private final Kind kind;
    private final int index;
    private final PlantedEnergy energy;
    private final double[] firstModes;

    /** The kinds take turns. Most problems are small, and one in a hundred has 3,000 to 10,000 unknowns. */
    public static PlantedProblem numbered(int seed) {
        RandomGenerator random = new SplittableRandom(seed).split();
        double draw = random.nextDouble();
        double size = draw < 0.7
                ? spread(random, 2, 30)
                : draw < 0.92
                        ? spread(random, 30, 300)
                        : draw < 0.99 ? spread(random, 300, 3000) : Math.min(10_000, spread(random, 3000, 12_000));
        return new PlantedProblem(Kind.values()[seed % Kind.values().length], (int) size, random);
    }

    /** A problem of this kind in {@code d} unknowns. */
    public PlantedProblem(Kind kind, int d, RandomGenerator random) {
        this.kind = kind;
        index = Math.min(d - 1, new int[] {0, 1, 1, 1, 1, 2, 2, 3, 5}[random.nextInt(9)]);
        PlantedEnergy.Modes modes = modes(d, random);
        PlantedEnergy.Units units = units(d, random);
        energy = kind != Kind.NOISY && random.nextBoolean()
                ? new PlantedEnergy.WithHessian(modes, units)
                : new PlantedEnergy(modes, units);
        double amplitude = random.nextDouble(0.2, 1.2);
        firstModes = new double[d];
        // A guess is poorest along the soft modes.
        Arrays.setAll(
                firstModes,
                i -> amplitude
                        * random.nextDouble(-1, 1)
                        * (i < index + BENT_MODES ? 1 : 2 / Math.sqrt(d))
                        / (i < index ? 1 : Math.pow(modes.curvatures()[i], 0.25)));
    }

    private PlantedEnergy.Modes modes(int d, RandomGenerator random) {
        double condition =
                kind != Kind.STIFF ? spread(random, 2, 100) : spread(random, 100, d <= 30 ? 1e5 : d <= 300 ? 1e4 : 2e3);
        List<PlantedShape> choice = new ArrayList<>(
                List.of(PlantedShape.LOPSIDED, PlantedShape.WAVE, PlantedShape.HUMPS, PlantedShape.PARABOLA));
        if (kind == Kind.TAILS) {
            choice = List.of(PlantedShape.FAST_TAIL, PlantedShape.SLOW_TAIL, PlantedShape.LOPSIDED);
        }
        PlantedShape[] shapes = new PlantedShape[d];
        double[] curvatures = new double[d];
        double[] bends = new double[d];
        for (int i = 0; i < d; i++) {
            shapes[i] = choice.get(random.nextInt(choice.size()));
            curvatures[i] = i < index
                    ? -spread(random, 1, Math.min(condition, 30))
                    : i == index ? 1 : spread(random, 1, condition);
            bends[i] = i > 0 && i < index + BENT_MODES ? random.nextDouble(-0.4, 0.4) : 0;
        }
        for (int i = index; kind == Kind.DEGENERATE && i < Math.min(d, index + 2); i += random.nextInt(1, 3)) {
            shapes[i] = i > 0 && random.nextBoolean() ? PlantedShape.FLAT : PlantedShape.QUARTIC;
        }
        // A reflection in a random vector hardly turns a long one, so the first few swap a soft mode with a random
        // direction.
        List<double[]> mirrors = IntStream.range(0, Math.min(d, 8))
                .mapToObj(j -> {
                    double[] mirror = Vectors.unit(Vectors.gaussian(d, random)).orElseThrow();
                    mirror[j] += Math.copySign(1, mirror[j]);
                    return Vectors.unit(mirror).orElseThrow();
                })
                .toList();
        return new PlantedEnergy.Modes(shapes, curvatures, bends, mirrors);
    }

    private PlantedEnergy.Units units(int d, RandomGenerator random) {
        boolean scaled = kind == Kind.BADLY_SCALED;
        boolean each = scaled && random.nextBoolean();
        double common = scaled ? spread(random, 1e-10, 1e9) : spread(random, 0.3, 3);
        double[] lengths = new double[d];
        Arrays.setAll(lengths, i -> each ? spread(random, 1e-10, 1e9) : common);
        double offset = new double[] {0, 1, 1, 10}[random.nextInt(4)];
        return new PlantedEnergy.Units(
                lengths,
                random.doubles(d, -1, 1).map(share -> share * offset).toArray(),
                scaled ? spread(random, 1e-20, 1e20) : spread(random, 0.1, 100),
                kind == Kind.NOISY ? spread(random, 1e-11, 1e-6) / Math.sqrt(d) : 0);
    }

    private static double spread(RandomGenerator random, double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    public Kind kind() {
        return kind;
    }

    public Problem problem() {
        return Problem.of(energy)
                .start(energy.positionOf(firstModes))
                .index(index)
                .build();
    }

    /** Whether a result that says {@code converged} is at a stationary point of the index and the zero modes that it states. */
    public boolean isTrue(SearchResult result) {
        double[] u = energy.modesAt(result.position());
        int negative = 0;
        int zero = 0;
        for (int i = 0; i < u.length; i++) {
            PlantedShape shape = energy.modes.shapes()[i];
            if (!(Math.abs(energy.term(1, i, u))
                    <= (shape.isDegenerate() ? AT_REST_IF_DEGENERATE : AT_REST) * Math.abs(energy.term(2, i, u)))) {
                return false;
            }
            zero += shape.isDegenerate() ? 1 : 0;
            negative += energy.term(2, i, u) < 0 ? 1 : 0;
        }
        Spectrum spectrum = result.spectrum().orElseThrow();
        return negative == index && spectrum.index() == index && spectrum.zeroModes() == zero;
    }

    /** Whether a search has converged to the planted saddle, and not to another. */
    public boolean isReachedBy(SearchResult result) {
        return result.status() == Status.CONVERGED && isWithin(0.1, energy.modesAt(result.position()));
    }

    private boolean isWithin(double distance, double[] u) {
        return IntStream.range(0, u.length)
                .allMatch(i -> energy.modes.shapes()[i].isDegenerate() || Math.abs(u[i]) < distance);
    }

    /**
     * Whether Algorithm 1 with small steps takes the start to the planted saddle. It is run without the noise and the
     * units, which would stop it.
     */
    public boolean isReachedByAlgorithmOne(SaddleSearch search) {
        int d = energy.dimension();
        PlantedEnergy plain = new PlantedEnergy.WithHessian(
                energy.modes,
                new PlantedEnergy.Units(DoubleStream.generate(() -> 1).limit(d).toArray(), new double[d], 1, 0));
        double stiffest = Vectors.largest(energy.modes.curvatures(), d);
        SearchSettings settings = SearchSettings.DEFAULT
                .withMethod("euler")
                .withStep(Math.min(0.01, 0.2 / stiffest))
                .withMaxSteps(3000 + (long) (100 * stiffest))
                .withTolerance(0);
        SearchObserver arrival = new SearchObserver() {
            private boolean decided;

            @Override
            public void onStep(SearchProgress progress) {
                if (progress.steps() % 16 == 0) {
                    double[] u = plain.modesAt(progress.position());
                    decided = isWithin(0.1, u) || !isWithin(4, u);
                }
            }

            @Override
            public boolean cancelled() {
                return decided;
            }
        };
        Problem twin = Problem.of(plain)
                .start(plain.positionOf(firstModes))
                .index(index)
                .build();
        return isWithin(0.1, plain.modesAt(search.find(twin, settings, arrival).position()));
    }
}
