package io.saddlery.store;

import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.search.Problem;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;
import java.util.List;
import java.util.Random;

/**
 * What an energy once gave at a point, to tell later whether it has changed.
 *
 * @param position in the user's coordinates
 * @param energy the value; it is not compared for a field
 * @param gradientNorm the gradient's norm
 */
public record EnergySample(double[] position, double energy, double gradientNorm) {
    /** The relative difference that another processor's rounding may make. */
    public static final double ROUND_OFF = 1e-10;

    /** The forces of another program repeat only to about its own tolerance. */
    private static final double NOISE_OVER_TOLERANCE = 10;

    /** How far each test point lies from the start, per coordinate. */
    private static final double[] SPREADS = {0, 0.01, 0.1, 1};

    /** Another program may fail on a far point. */
    private static final int COSTLY_TEST_POINTS = 2;

    private static final String VALUE = "its value at a stored point";
    private static final String GRADIENT = "its gradient norm at a stored point";

    /** Refuses a problem whose energy gives something else here, beyond round-off, noise and the slack. */
    public void require(Problem problem, Objective objective, double valueSlack, double gradientSlack) {
        Point point = objective.newPoint();
        System.arraycopy(objective.toWorking(position), 0, point.position(), 0, objective.dimension());
        objective.evaluate(point);
        if (objective.hasEnergy()) {
            compare(problem, VALUE, energy, point.energy(), valueSlack);
        }
        compare(problem, GRADIENT, gradientNorm, point.gradientNorm(), gradientSlack);
    }

    /** What one call of the energy itself gave, with nothing fixed, projected or rescaled. */
    public static EnergySample ofCall(double[] x, double value, double[] gradient) {
        return new EnergySample(x.clone(), value, Vectors.norm(gradient));
    }

    /** Refuses a problem whose energy no longer gives these answers, which {@link #ofCall} made. */
    static void requireSameAnswers(Problem problem, List<EnergySample> answers) {
        // Near a stationary point large terms cancel, so the size of the round-off is taken from all the points.
        double valueSlack = ROUND_OFF
                * answers.stream().mapToDouble(then -> Math.abs(then.energy)).sum();
        double gradientSlack = ROUND_OFF
                * answers.stream().mapToDouble(EnergySample::gradientNorm).sum();
        Energy energy = problem.energy().forSearch(1);
        double[] gradient = new double[energy.dimension()];
        for (EnergySample then : answers) {
            compare(problem, VALUE, then.energy, energy.evaluate(then.position, gradient), valueSlack);
            compare(problem, GRADIENT, then.gradientNorm, Vectors.norm(gradient), gradientSlack);
        }
    }

    /** Two numbers for each of a few test points round the start. The points follow from the start, so none is stored. */
    public static double[] aroundStart(Problem problem, Objective objective) {
        double[] start = objective.toWorking(problem.start());
        double[] shake = objective.toWorking(
                new Random(1).doubles(problem.start().length, -1, 1).toArray());
        Point point = objective.newPoint();
        double[] numbers = new double[2 * (problem.defaults().costly() ? COSTLY_TEST_POINTS : SPREADS.length)];
        for (int i = 0; i < numbers.length / 2; i++) {
            Vectors.move(start, SPREADS[i], shake, point.position());
            objective.evaluate(point);
            numbers[2 * i] = point.energy();
            // The distance from a fixed vector also changes when the gradient only turns.
            numbers[2 * i + 1] = Vectors.distance(point.gradient(), shake) + point.gradientNorm();
        }
        return numbers;
    }

    /** Refuses a problem for which {@link #aroundStart} no longer gives these numbers. */
    public static void requireAroundStart(Problem problem, Objective objective, double[] then) {
        double[] now = aroundStart(problem, objective);
        for (int i = 0; i < Math.min(then.length, now.length); i++) {
            compare(problem, "its " + (i % 2 == 0 ? "value" : "gradient") + " at a test point", then[i], now[i], 0);
        }
    }

    private static void compare(Problem problem, String what, double then, double now, double slack) {
        Defaults defaults = problem.defaults();
        double noise =
                defaults.costly() ? NOISE_OVER_TOLERANCE * defaults.tolerance().orElse(0) : 0;
        if (Double.compare(then, now) != 0 && !(Math.abs(now - then) <= slack + noise + ROUND_OFF * Math.abs(then))) {
            throw EnergyFingerprint.changed(
                    problem.request().orElseThrow(), what, Double.toString(then), Double.toString(now));
        }
    }

    void write(Encoder out) {
        out.reals(position).real(energy).real(gradientNorm);
    }

    static EnergySample read(Decoder in) {
        return new EnergySample(in.reals(), in.real(), in.real());
    }
}
