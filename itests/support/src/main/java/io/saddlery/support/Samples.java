package io.saddlery.support;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.util.Arrays;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Small energies, starts and structures for tests. */
public final class Samples {

    public static final SearchSettings AUTO = SearchSettings.DEFAULT;
    public static final SearchSettings EULER = AUTO.withMethod("euler");

    /** (x^2 - 1)^2 + y^2. */
    public static final Energy DOUBLE_WELL = energy(2, (x, g) -> {
        g[0] = 4 * x[0] * (x[0] * x[0] - 1);
        g[1] = 2 * x[1];
        return Math.pow(x[0] * x[0] - 1, 2) + x[1] * x[1];
    });

    /** A pentagonal bipyramid, near the global minimum of seven atoms. */
    public static double[] lj7() {
        return IntStream.range(0, 7)
                .boxed()
                .flatMapToDouble(i -> i < 5
                        ? DoubleStream.of(0.956 * Math.cos(0.4 * Math.PI * i), 0.956 * Math.sin(0.4 * Math.PI * i), 0)
                        : DoubleStream.of(0, 0, i == 5 ? 0.574 : -0.574))
                .toArray();
    }

    public interface Formula {
        double evaluate(double[] x, double[] gradient);
    }

    private Samples() {}

    public static Energy energy(int d, Formula formula) {
        return new Energy() {
            @Override
            public int dimension() {
                return d;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                return formula.evaluate(x, gradient);
            }
        };
    }

    public static Structure cluster(double... positions) {
        return Structure.cluster(Collections.nCopies(positions.length / 3, "Ar"), positions);
    }

    public static double[] jitter(double[] x, double size, long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        return Arrays.stream(x).map(v -> v + size * random.nextGaussian()).toArray();
    }

    public static double[] stripeStart(int n) {
        return IntStream.range(0, n * n)
                .mapToDouble(i -> 0.3 * Math.cos(2 * Math.PI * (i % n) / n) + 0.05)
                .toArray();
    }

    /** A face-centred cubic crystal in its skewed primitive cell, repeated along each axis. */
    public static Structure crystal(int repeats, double disorder) {
        double half = 0.78;
        double[] positions = IntStream.range(0, repeats * repeats * repeats)
                .boxed()
                .flatMapToDouble(i -> {
                    int a = i % repeats;
                    int b = i / repeats % repeats;
                    int c = i / repeats / repeats;
                    return DoubleStream.of(half * (b + c), half * (a + c), half * (a + b));
                })
                .toArray();
        double side = half * repeats;
        return new Structure(
                cluster(positions).species(),
                Samples.jitter(positions, disorder, 1),
                new double[] {0, side, side, side, 0, side, side, side, 0},
                new boolean[] {true, true, true},
                new int[0]);
    }

    public static Problem.Builder atOrigin(Energy energy) {
        return Problem.of(energy).start(new double[energy.dimension()]);
    }
}
