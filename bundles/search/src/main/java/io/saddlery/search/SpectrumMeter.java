package io.saddlery.search;

import io.saddlery.api.search.HessianMode;
import io.saddlery.api.solver.AssembledHessian;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
    private static final int DENSE_IF_COSTLY = 100;
    private static final int DENSE_IF_ROUGH = 24;
    private static final int MOST_PAIRS = 128;
    static final double ROUND_OFF = 1e-12;
    /** A pair counts as the next lowest if none is missing below it by more than this share. */
    private static final double SAME = 1e-3;
    // Curvature terms of a constraint come from differences of its projector.
    private static final double ROUND_OFF_ON_MANIFOLD = 1e-8;

    /** An eigenvalue below this share of the Hessian's size may be nothing but the truncation of a difference. */
    private static final double SOFT = 1e-5;

    private final EnergyObjective objective;
    private final Blocks blocks;
    private final RandomGenerator random;
    private final boolean trustDeclared;
    // Whether the positive pairs are measured only as far as the index needs, and so are not fit to show.
    private final boolean rough;
    private int wanted;
    private boolean assembled;
    private double[] guesses = new double[0];

    /** {@code listed} says that the user has asked for the eigenvalues themselves. */
    SpectrumMeter(
            EnergyObjective objective, RandomGenerator random, int wanted, boolean listed, boolean trustDeclared) {
        rough = objective.costly && !listed;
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

    /** Says where to look first for the negative pairs that a factorisation has counted. */
    void lookAlong(double[] directions) {
        guesses = directions;
    }

    /** Makes later readings hold at least this many pairs. */
    void want(int pairs) {
        wanted = Math.max(wanted, pairs);
    }

    Reading read(Point point) {
        LocalHessian hessian = hessianAt(point);
        int free = hessian.freeDimension();
        // With the entries at hand, no product below is a call.
        assembled = objective.sparsity.at((WorkingPoint) point).isPresent();
        boolean dense = free <= (rough ? DENSE_IF_ROUGH : objective.costly ? DENSE_IF_COSTLY : DENSE)
                || !hessian.symmetric()
                || denseIsCheaper(free, wanted);
        Reading reading =
                sharpened(hessian, dense ? dense(hessian) : byInertia(hessian).orElseGet(() -> iterative(hessian)));
        if (reading.count() < free && reading.doubt().isEmpty() && reading.sign(reading.count() - 1) <= 0) {
            // The sharper look has shown the highest pair to be a zero, so there may be more.
            want(2 * reading.count());
            return read(point);
        }
        return reading;
    }

    private Optional<Reading> byInertia(LocalHessian hessian) {
        // A matrix of zeros has no scale to shift it by.
        AssembledHessian matrix =
                hessian.assembled().filter(found -> found.size() > 0).orElse(null);
        if (matrix == null) {
            return Optional.empty();
        }
        InertiaMeter meter = new InertiaMeter(matrix, hessian.zeroModes().length / blocks.length(), blocks, random);
        int count = Math.max(wanted, meter.low() + 1);
        if (denseIsCheaper(hessian.freeDimension(), count)) {
            return Optional.of(dense(hessian));
        }
        if (count > wanted && (count > MOST_PAIRS || !MemoryNeed.fitsPairs(blocks.length(), count))) {
            return Optional.of(meter.readInPart(wanted));
        }
        wanted = count;
        return meter.read(count, guesses);
    }

    private Reading sharpened(LocalHessian hessian, Reading reading) {
        if (!Sharpener.isNeededFor(reading, objective.mode == HessianMode.EXACT)
                || reading.doubt().isPresent()) {
            return reading;
        }
        // Where the length that the user chose shows nothing at all, that choice is what needs mending.
        if (objective.mode != HessianMode.EXACT
                && objective.statedDifferenceLength().isPresent()
                && reading.threshold() >= reading.scale()) {
            return reading.doubting(Sharpener.lostInNoise(reading.count(), reading.threshold()));
        }
        // The curvature of a constraint comes from differences itself, so other differences would tell no more.
        boolean possible = hessian.symmetric() && (objective.mode != HessianMode.EXACT || objective.manifold == null);
        return possible ? new Sharpener(objective, hessian, reading).sharpened() : reading;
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
        Reading reading = reading(hessian, pairs, new double[form.order()], pairs.spectralRadius(), noise);
        return hessian.symmetric() ? reading : FieldConditioning.judge(reading, form, noise, random);
    }

    /** The same product over another length shows the truncation and the round-off of the differences together. */
    private double noise(LocalHessian hessian, double[] unit, double[] product) {
        double[] again = blocks.allocate(1);
        hessian.applyUnrestricted(unit, again, 1, 1.7);
        hessian.restrict(again, 1);
        return Vectors.distance(again, product);
    }

    private Reading reading(LocalHessian hessian, Eigenpairs pairs, double[] unconverged, double scale, double noise) {
        double worst = Math.max(noise, noiseAlongSoftest(hessian, pairs, scale));
        double threshold = threshold(scale, worst);
        double error = Math.max(worst, 1e-3 * threshold);
        return new Reading(
                pairs,
                Arrays.stream(unconverged).map(own -> own + error).toArray(),
                Arrays.stream(unconverged).map(own -> threshold).toArray(),
                hessian.zeroModes().length / blocks.length(),
                0,
                scale,
                threshold,
                pairs.values().length == hessian.freeDimension() ? 0 : risk(),
                Optional.empty());
    }

    /** Along y of y^4 the whole measured curvature is truncation, and a mixed direction shows only part of that. */
    private double noiseAlongSoftest(LocalHessian hessian, Eigenpairs pairs, double scale) {
        double[] values = pairs.values();
        if (objective.mode == HessianMode.EXACT || objective.costly || values.length == 0) {
            return 0;
        }
        List<Integer> softestFirst = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> Math.abs(values[j])))
                .toList();
        double[] vector = blocks.allocate(1);
        double[] product = blocks.allocate(1);
        double worst = 0;
        for (int j : softestFirst) {
            if (j != softestFirst.get(0) && Math.abs(values[j]) > SOFT * scale) {
                break;
            }
            blocks.copy(pairs.vectors(), j, vector, 0, 1);
            hessian.apply(vector, product, 1);
            worst = Math.max(worst, noise(hessian, vector, product));
        }
        return worst;
    }

    private double risk() {
        return objective.costly ? 1e-2 : 1e-6;
    }

    private double threshold(double scale, double noise) {
        return Math.max(
                scale * (objective.manifold == null || assembled ? ROUND_OFF : ROUND_OFF_ON_MANIFOLD), 3 * noise);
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
            int more = wanted + Math.max(2, wanted / 2);
            if (low < wanted) {
                // With several positive pairs, the proof also shows that no copy of a repeated one is missing.
                boolean several = wanted > low + (objective.costly ? 0 : 1) && solved.converged() && !rough;
                ComplementSolver complement =
                        new ComplementSolver(hessian, blocks, pairs.vectors(), several ? wanted : low);
                double floor = several
                        ? Math.max(
                                threshold,
                                (1 - SAME) * pairs.values()[wanted - 1] - solved.errors()[wanted - 1] - threshold)
                        : threshold;
                ComplementSolver.Outcome outcome = complement.testDefinite(floor, risk(), random);
                if (outcome != ComplementSolver.Outcome.INDEFINITE) {
                    Arrays.fill(
                            solved.errors(),
                            several ? wanted : rough ? low : low + 1,
                            wanted,
                            Double.POSITIVE_INFINITY);
                    Reading reading = reading(hessian, pairs, solved.errors(), scale, noise);
                    boolean zerosUnsure = !solved.converged() && low > 0 && pairs.values()[low - 1] >= -threshold;
                    return outcome == ComplementSolver.Outcome.SOLVED && !zerosUnsure
                            ? reading
                            : reading.doubting(
                                    "The index is uncertain: the eigen-solve did not reach its tolerance. A preconditioner would help.");
                }
                seeds = Arrays.copyOf(seeds, seeds.length + blocks.length());
                blocks.copy(complement.direction(), 0, seeds, wanted, 1);
                more = several ? wanted : wanted + 1;
            }
            if (denseIsCheaper(hessian.freeDimension(), more)) {
                return dense(hessian);
            }
            if (more > Math.max(MOST_PAIRS, wanted + 1)
                    || round == MOST_PAIRS / 4
                    || !MemoryNeed.fitsPairs(blocks.length(), more)) {
                return reading(hessian, pairs, solved.errors(), scale, noise)
                        .doubting("The counts are lower bounds: more than " + low
                                + " eigenvalues are negative or zero, and the rest were not measured.");
            }
            wanted = more;
        }
    }

    private record Solved(Eigenpairs pairs, double[] errors, boolean converged) {}

    private Solved solve(LocalHessian hessian, double[] seeds, double threshold) {
        Davidson davidson = new Davidson(blocks, wanted);
        for (int j = 0; j < seeds.length / blocks.length(); j++) {
            davidson.offer(hessian, seeds, j);
        }
        davidson.fill(hessian, wanted, random);
        double accuracy = rough ? 0.1 : objective.costly ? 1e-2 : 1e-3;
        Davidson.Accuracy enough = value -> Math.max(accuracy * Math.abs(value), threshold / 2);
        // Without a preconditioner, the products needed grow with the number of nodes along a grid's side.
        boolean converged =
                davidson.solve(hessian, enough, Math.max(1500, Math.min(10 * blocks.length(), 20_000)) * wanted);
        double[] errors = new double[wanted];
        Arrays.setAll(
                errors,
                j -> converged || davidson.residual(j) <= enough.residualFor(davidson.value(j))
                        ? davidson.error(j)
                        : Double.POSITIVE_INFINITY);
        return new Solved(davidson.pairs(), errors, converged);
    }
}
