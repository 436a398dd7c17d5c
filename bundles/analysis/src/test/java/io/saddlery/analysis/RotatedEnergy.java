package io.saddlery.analysis;

import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.search.Problem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * E = sum of lambda y^2 / 2 + m y^3 / 6 in rotated, shifted coordinates y. Its Hessian has the eigenvalues lambda + m y,
 * so on a ball of radius delta M = m, mu = min |lambda| - m delta and L = max |lambda| + m delta, exactly.
 */
class RotatedEnergy implements Energy {
    final double[] eigenvalues;
    final double cubic;
    final double[] saddle;
    private final double[] axes;

    RotatedEnergy(double[] eigenvalues, double cubic, RandomGenerator random) {
        this.eigenvalues = eigenvalues;
        this.cubic = cubic;
        int d = eigenvalues.length;
        saddle = Vectors.gaussian(d, random);
        axes = Vectors.gaussian(d * d, random);
        new GramSchmidt(new Blocks(new ScalarKernels(), d, 1)).orthonormalise(axes, d);
    }

    @Override
    public int dimension() {
        return eigenvalues.length;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double[] offset = Vectors.plus(x, -1, saddle);
        Arrays.fill(gradient, 0);
        double value = 0;
        for (int i = 0; i < x.length; i++) {
            double y = Vectors.dot(axes, i * x.length, offset, 0, x.length);
            value += eigenvalues[i] * y * y / 2 + cubic * y * y * y / 6;
            for (int n = 0; n < x.length; n++) {
                gradient[n] += (eigenvalues[i] * y + cubic * y * y / 2) * axes[i * x.length + n];
            }
        }
        return value;
    }

    RateConstants constants(double ball) {
        double[] sizes = Arrays.stream(eigenvalues).map(Math::abs).sorted().toArray();
        return new RateConstants(sizes[0] - cubic * ball, sizes[sizes.length - 1] + cubic * ball, cubic, ball);
    }

    Problem.Builder problem(double distance, RandomGenerator random) {
        double[] away = Vectors.unit(Vectors.gaussian(dimension(), random)).orElseThrow();
        return Problem.of(this).start(Vectors.plus(saddle, distance, away)).index((int)
                Arrays.stream(eigenvalues).filter(value -> value < 0).count());
    }

    /** The point at which every y has this value, so that every mode is excited. */
    double[] alongEveryAxis(double y) {
        double[] x = saddle.clone();
        IntStream.range(0, axes.length).forEach(i -> x[i % x.length] += y * axes[i]);
        return x;
    }

    /** The unstable axes, each turned a little. */
    List<double[]> directions(double error, RandomGenerator random) {
        int d = dimension();
        return IntStream.range(0, d)
                .filter(i -> eigenvalues[i] < 0)
                .mapToObj(i ->
                        Vectors.plus(Arrays.copyOfRange(axes, i * d, (i + 1) * d), error, Vectors.gaussian(d, random)))
                .toList();
    }
}
