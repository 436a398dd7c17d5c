package io.saddlery.support;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A sum of one-dimensional shapes, seen through a bend, a rotation and a rescaling of the unknowns. Those changes keep
 * stationary points and their indices, so both can be read off the modes at any size, with no Hessian.
 */
class PlantedEnergy implements Energy {
    /**
     * The modes. Mode i is u[i] = z[i] + bends[i] z[0]^2, where z is the position after rescaling and rotation.
     *
     * @param curvatures the factor of each shape
     * @param mirrors unit vectors; the rotation is the product of the reflections in them
     */
    record Modes(PlantedShape[] shapes, double[] curvatures, double[] bends, List<double[]> mirrors) {}

    /**
     * The units: x[i] = lengths[i] (offsets[i] + y[i]), where y is the position before rotation.
     *
     * @param height the factor of the energy
     * @param noise the error of each entry of the gradient with respect to y, before that factor
     */
    record Units(double[] lengths, double[] offsets, double height, double noise) {}

    final Modes modes;
    final Units units;

    PlantedEnergy(Modes modes, Units units) {
        this.modes = modes;
        this.units = units;
    }

    @Override
    public int dimension() {
        return modes.shapes().length;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        double[] u = modesAt(x);
        double value = 0;
        for (int i = 0; i < u.length; i++) {
            value += term(0, i, u);
            gradient[i] = term(1, i, u);
        }
        gradient[0] += 2 * u[0] * Vectors.dot(modes.bends(), gradient);
        toGradient(gradient);
        if (units.noise() > 0) {
            RandomGenerator random = new SplittableRandom(Arrays.hashCode(x));
            Arrays.setAll(
                    gradient,
                    i -> gradient[i] + units.height() * units.noise() * random.nextDouble(-1, 1) / units.lengths()[i]);
        }
        return units.height() * value;
    }

    final double term(int order, int i, double[] u) {
        return modes.curvatures()[i] * modes.shapes()[i].derivative(order, u[i]);
    }

    final double[] modesAt(double[] x) {
        double[] u = new double[x.length];
        Arrays.setAll(u, i -> x[i] / units.lengths()[i] - units.offsets()[i]);
        rotate(u, true);
        Vectors.add(u[0] * u[0], modes.bends(), 0, u, 0, u.length);
        return u;
    }

    final double[] positionOf(double[] u) {
        double[] x = Vectors.plus(u, -u[0] * u[0], modes.bends());
        rotate(x, false);
        Arrays.setAll(x, i -> units.lengths()[i] * (x[i] + units.offsets()[i]));
        return x;
    }

    final void toGradient(double[] slopes) {
        rotate(slopes, false);
        Arrays.setAll(slopes, i -> units.height() * slopes[i] / units.lengths()[i]);
    }

    final void rotate(double[] vector, boolean towardsModes) {
        int count = modes.mirrors().size();
        for (int j = 0; j < count; j++) {
            double[] mirror = modes.mirrors().get(towardsModes ? j : count - 1 - j);
            Vectors.move(vector, -2 * Vectors.dot(mirror, vector), mirror, vector);
        }
    }

    /** The same energy with exact products. */
    static final class WithHessian extends PlantedEnergy implements ExactHessian {
        WithHessian(Modes modes, Units units) {
            super(modes, units);
        }

        @Override
        public LinearOperator hessian(double[] x) {
            int d = x.length;
            double[] u = modesAt(x);
            double[] curvatures =
                    IntStream.range(0, d).mapToDouble(i -> term(2, i, u)).toArray();
            double pull = IntStream.range(0, d)
                    .mapToDouble(i -> modes.bends()[i] * term(1, i, u))
                    .sum();
            return (block, result, count) -> {
                for (int at = 0; at < count * d; at += d) {
                    double[] v = Arrays.copyOfRange(block, at, at + d);
                    Arrays.setAll(v, i -> v[i] / units.lengths()[i]);
                    rotate(v, true);
                    double first = v[0];
                    Arrays.setAll(v, i -> curvatures[i] * (v[i] + 2 * u[0] * modes.bends()[i] * first));
                    v[0] += 2 * u[0] * Vectors.dot(modes.bends(), v) + 2 * pull * first;
                    toGradient(v);
                    System.arraycopy(v, 0, result, at, d);
                }
            };
        }
    }
}
