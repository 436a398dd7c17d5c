package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Vectors;
import java.util.Map;
import java.util.Random;

/**
 * What tells one energy from another of the same name: its bundle, and what it gives at a few points near the start. A
 * version alone would miss a rebuilt plug-in, an edited formula file or a changed matrix.
 */
record Signature(String provider, int dimension, Map<String, String> parameters, double[] samples) {
    /** How far each sample lies from the start, per coordinate. */
    private static final double[] SPREADS = {0, 0.01, 0.1, 1};

    /** Another program may fail on a far point, and its forces are noisy. */
    private static final int COSTLY_SAMPLES = 2;

    private static final double ROUND_OFF = 1e-10;

    static Signature of(Job job, SaddleSearch service) {
        Problem problem = job.problem();
        Objective objective = service.objective(problem, job.search());
        double[] start = objective.toWorking(problem.start());
        double[] shake = objective.toWorking(
                new Random(1).doubles(problem.start().length, -1, 1).toArray());
        Point point = objective.newPoint();
        double[] samples = new double[2 * (problem.defaults().costly() ? COSTLY_SAMPLES : SPREADS.length)];
        for (int i = 0; i < samples.length / 2; i++) {
            Vectors.move(start, SPREADS[i], shake, point.position());
            objective.evaluate(point);
            samples[2 * i] = point.energy();
            samples[2 * i + 1] = Vectors.distance(point.gradient(), shake) + point.gradientNorm();
        }
        return new Signature(
                problem.plugin().map(Plugin::provider).orElse(""),
                problem.start().length,
                problem.request().map(EnergyRequest::parameters).orElse(Map.of()),
                samples);
    }

    static Signature read(Decoder in) {
        return new Signature(in.text(), in.integer(), in.texts(), in.reals());
    }

    void write(Encoder out) {
        out.text(provider).integer(dimension).texts(parameters).reals(samples);
    }

    void requireDimension(Energy energy) {
        if (energy.dimension() != dimension) {
            throw new InvalidInputException("The energy has changed: it has " + energy.dimension()
                    + " unknowns, and the landscape's had " + dimension + ".");
        }
    }

    /** Refuses a job whose energy does not have this signature. A {@code stored} one may be from an earlier release. */
    void require(Job job, SaddleSearch service, boolean stored) {
        Signature now = of(job, service);
        boolean sameBundle = provider.equals(now.provider)
                || (stored
                        && job.problem()
                                .plugin()
                                .filter(plugin -> plugin.succeeds(provider))
                                .isPresent());
        // Outside a container there is no bundle to name.
        if (!sameBundle && !provider.isEmpty() && !now.provider.isEmpty()) {
            throw changed(job, "it comes from " + now.provider + ", and the landscape's came from " + provider);
        }
        if (!parameters.equals(now.parameters)) {
            throw changed(job, "its parameters are " + now.parameters + ", and the landscape's were " + parameters);
        }
        for (int i = 0; i < Math.min(samples.length, now.samples.length); i++) {
            requireSame(job, i % 2 == 0 ? "value" : "gradient", samples[i], now.samples[i], 0);
        }
    }

    /** Refuses a job whose energy gives something else now, beyond round-off, noise and the given slack. */
    static void requireSame(Job job, String what, double then, double now, double slack) {
        Defaults defaults = job.problem().defaults();
        double noise = defaults.costly() ? 10 * defaults.tolerance().orElse(0) : 0;
        if (Double.compare(then, now) != 0 && !(Math.abs(now - then) <= slack + noise + ROUND_OFF * Math.abs(then))) {
            throw changed(
                    job,
                    "its " + what + " at a test point differs from the landscape's (" + now + " for " + then + ")");
        }
    }

    private static InvalidInputException changed(Job job, String how) {
        return new InvalidInputException("The energy "
                + job.problem().request().map(EnergyRequest::name).orElse("") + " has changed: " + how + ".");
    }
}
