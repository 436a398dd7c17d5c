package io.saddlery.search;

import io.saddlery.api.search.HessianMode;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Finds every eigenvalue up to zero: from the dense Hessian if it is small, otherwise from fresh random vectors.
 *
 * <p>An iterative solver cannot tell that it has missed a pair, so its answer is proved. p directions of negative
 * curvature make the index at least p, and a Hessian that is definite on their complement makes it at most p.
 */
final class SpectrumMeter {
    private static final int DENSE = 200;
    private static final int DENSE_IF_COSTLY = 24;
    private static final int MOST_PAIRS = 128;
    private static final double ROUND_OFF = 1e-11;
    // Curvature terms of a constraint come from differences of its projector.
    private static final double ROUND_OFF_ON_MANIFOLD = 1e-8;

    private final EnergyObjective objective;
    private final Blocks blocks;
    private final RandomGenerator random;
    private final boolean trustDeclared;
    private int wanted;

    SpectrumMeter(EnergyObjective objective, RandomGenerator random, int wanted, boolean trustDeclared) {
        this.objective = objective;
        this.random = random;
        this.wanted = wanted;
        this.trustDeclared = trustDeclared;
        blocks = objective.blocks;
    }

    LocalHessian hessianAt(Point point) {
        LocalHessian hessian = objective.hessian(point);
        if (!trustDeclared) {
            hessian.ignoreZeroModes();
        }
        return hessian;
    }

    /** Makes later readings hold at least this many pairs. */
    void want(int pairs) {
        wanted = Math.max(wanted, pairs);
    }

    Reading read(Point point) {
        LocalHessian hessian = hessianAt(point);
        int free = hessian.freeDimension();
        return free <= (objective.costly ? DENSE_IF_COSTLY : DENSE)
                        || !hessian.symmetric()
                        || denseIsCheaper(free, wanted)
                ? dense(hessian)
                : iterative(hessian);
    }

    private static boolean denseIsCheaper(int free, int pairs) {
        return free <= DenseForm.LARGEST && (8 * pairs > free || pairs >= MOST_PAIRS);
    }

    private Reading dense(LocalHessian hessian) {
        DenseForm form = DenseForm.of(hessian);
        Eigenpairs pairs = hessian.symmetric() ? form.symmetricPairs() : form.generalPairs();
        double noise = 0;
        if (objective.mode != HessianMode.EXACT && form.order() > 0) {
            // A direction that mixes all the columns shows the errors of each.
            int m = form.order();
            double[] coordinates = new double[m];
            double[] expected = new double[m];
            Arrays.setAll(coordinates, i -> (random.nextBoolean() ? 1 : -1) / Math.sqrt(m));
            for (int j = 0; j < m; j++) {
                Vectors.add(coordinates[j], form.matrix(), j * m, expected, 0, m);
            }
            noise = noise(hessian, form.expand(coordinates, 1), form.expand(expected, 1));
        }
        return reading(hessian, pairs, pairs.spectralRadius(), noise, Optional.empty());
    }

    /** The same product over another length shows the truncation and the round-off of the differences together. */
    private double noise(LocalHessian hessian, double[] unit, double[] product) {
        double[] again = blocks.allocate(1);
        hessian.applyUnrestricted(unit, again, 1, 1.7);
        hessian.restrict(again, 1);
        return Vectors.distance(again, product);
    }

    private Reading reading(
            LocalHessian hessian, Eigenpairs pairs, double scale, double noise, Optional<String> doubt) {
        double worst = Math.max(noise, noiseAlongSoftest(hessian, pairs));
        return new Reading(
                pairs, hessian.zeroModes().length / blocks.length(), scale, worst, threshold(scale, worst), doubt);
    }

    /** Along y of y^4 the whole measured curvature is truncation, and a mixed direction shows only part of that. */
    private double noiseAlongSoftest(LocalHessian hessian, Eigenpairs pairs) {
        double[] values = pairs.values();
        if (objective.mode == HessianMode.EXACT || objective.costly || values.length == 0) {
            return 0;
        }
        int softest = IntStream.range(0, values.length)
                .boxed()
                .min(Comparator.comparingDouble(j -> Math.abs(values[j])))
                .orElseThrow();
        double[] vector = blocks.allocate(1);
        double[] product = blocks.allocate(1);
        blocks.copy(pairs.vectors(), softest, vector, 0, 1);
        hessian.apply(vector, product, 1);
        return noise(hessian, vector, product);
    }

    private double threshold(double scale, double noise) {
        return Math.max(scale * (objective.manifold == null ? ROUND_OFF : ROUND_OFF_ON_MANIFOLD), 3 * noise);
    }

    private Reading iterative(LocalHessian hessian) {
        double[] probe = blocks.allocate(1);
        double[] product = blocks.allocate(1);
        blocks.randomise(probe, 1, random);
        hessian.restrict(probe, 1);
        blocks.scale(1 / blocks.norm(probe, 0), probe, 0);
        hessian.apply(probe, product, 1);
        double scale = blocks.norm(product, 0);
        double noise = objective.mode == HessianMode.EXACT ? 0 : noise(hessian, probe, product);
        if (!Double.isFinite(scale + noise)) {
            throw new NotFiniteException();
        }
        double threshold = threshold(scale, noise);
        double[] seeds = new double[0];
        for (int round = 0; ; round++) {
            Solved solved = solve(hessian, seeds, threshold);
            Eigenpairs pairs = solved.pairs();
            int low = (int) Arrays.stream(pairs.values())
                    .filter(value -> value <= threshold)
                    .count();
            seeds = pairs.vectors();
            if (low < wanted) {
                ComplementSolver complement = new ComplementSolver(hessian, blocks, pairs.vectors(), low);
                ComplementSolver.Outcome outcome =
                        complement.testDefinite(threshold, objective.costly ? 1e-2 : 1e-6, random);
                if (outcome != ComplementSolver.Outcome.INDEFINITE) {
                    boolean zerosUnsure = !solved.converged() && low > 0 && pairs.values()[low - 1] >= -threshold;
                    return reading(
                            hessian,
                            pairs,
                            scale,
                            noise,
                            outcome == ComplementSolver.Outcome.SOLVED && !zerosUnsure
                                    ? Optional.empty()
                                    : Optional.of(
                                            "The index is uncertain: the eigen-solve did not reach its tolerance. A preconditioner would help."));
                }
                seeds = Arrays.copyOf(seeds, seeds.length + blocks.length());
                blocks.copy(complement.direction(), 0, seeds, wanted, 1);
            }
            int more = low < wanted ? wanted + 1 : wanted + Math.max(2, wanted / 2);
            if (denseIsCheaper(hessian.freeDimension(), more)) {
                return dense(hessian);
            }
            if (more > Math.max(MOST_PAIRS, wanted + 1)
                    || round == MOST_PAIRS / 4
                    || !MemoryNeed.fitsPairs(blocks.length(), more)) {
                return reading(
                        hessian,
                        pairs,
                        scale,
                        noise,
                        Optional.of("The counts are lower bounds: more than " + low
                                + " eigenvalues are negative or zero, and the rest were not measured."));
            }
            wanted = more;
        }
    }

    private record Solved(Eigenpairs pairs, boolean converged) {}

    private Solved solve(LocalHessian hessian, double[] seeds, double threshold) {
        Davidson davidson = new Davidson(blocks, wanted);
        for (int j = 0; j < seeds.length / blocks.length(); j++) {
            davidson.offer(hessian, seeds, j);
        }
        davidson.fill(hessian, wanted, random);
        double accuracy = objective.costly ? 0.1 : 1e-3;
        boolean converged =
                davidson.solve(hessian, value -> Math.max(accuracy * Math.abs(value), threshold / 2), 1500 * wanted);
        return new Solved(davidson.pairs(), converged);
    }
}
