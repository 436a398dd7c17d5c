package io.saddlery.energies;

/** The paper's modification, s arctan^2(u), which bends an energy up or down around a point and fades far from it. */
final class ArctanWell {
    private ArctanWell() {}

    /** Adds the wells to the gradient and to the diagonal of a dense Hessian, and returns their value. */
    static double add(double[] depths, double[] centre, double[] x, double[] gradient, double[] hessian) {
        double value = 0;
        for (int i = 0; i < x.length; i++) {
            double u = x[i] - centre[i];
            double angle = atan(u);
            double slope = 1 / (1 + u * u);
            value += depths[i] * angle * angle;
            gradient[i] += 2 * depths[i] * angle * slope;
            hessian[i * x.length + i] += 2 * depths[i] * (1 - 2 * u * angle) * slope * slope;
        }
        return value;
    }

    /** The depths with the first {@code subtracted} made negative. */
    static double[] signed(double[] depths, int subtracted) {
        double[] signed = depths.clone();
        for (int i = 0; i < subtracted; i++) {
            signed[i] = -signed[i];
        }
        return signed;
    }

    /** Math.atan is a native call on Java 17, and near the centre the series is exact to the last bit or two. */
    static double atan(double u) {
        double s = u * u;
        if (s < 0x1p-10) {
            return u - u * s * (1.0 / 3 - s * (1.0 / 5 - s * (1.0 / 7 - s * (1.0 / 9))));
        }
        return Math.atan(u);
    }
}
