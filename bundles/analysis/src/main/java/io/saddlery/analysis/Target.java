package io.saddlery.analysis;

import io.saddlery.analysis.Probe.Pairs;
import io.saddlery.api.InvalidInputException;
import io.saddlery.api.analysis.RateResult.Saddle;
import io.saddlery.api.search.Spectrum;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Optional;

/**
 * The stationary point that distances are measured to.
 *
 * @param saddle as it is reported
 * @param ends its spectrum, with the vectors
 * @param uncertainty how far off the point may be, through round-off and noise in the gradient
 * @param obstacle why the theorems cannot serve here, if they cannot
 */
record Target(Saddle saddle, Ends ends, double uncertainty, Optional<String> obstacle) {
    private static final int SWEEPS = 600;
    private static final int NOISE_SAMPLES = 3;

    /** Differences of the gradient leave an eigenvalue of zero about a tenth of this, relative to the largest. */
    private static final double NEGLIGIBLE = 1e-9;

    /** Measures a stationary point. */
    static Target at(Study study, Probe probe, double[] position) {
        Spectrum spectrum = study.search()
                .inspect(study.startingAt(position), study.adaptiveSettings())
                .spectrum();
        if (!probe.moveTo(probe.objective().toWorking(position))) {
            throw new InvalidInputException("The energy is not finite at the saddle.");
        }
        int count = Math.min(spectrum.index() + 1, probe.hessian().freeDimension());
        double[] guess = new double[count * probe.dimension()];
        for (int j = 0; j < count; j++) {
            double[] vector = j < spectrum.eigenvectors().size()
                    ? probe.objective().toWorking(spectrum.eigenvectors().get(j))
                    : probe.randomDirection();
            System.arraycopy(vector, 0, guess, j * vector.length, vector.length);
        }
        double softest =
                Arrays.stream(spectrum.eigenvalues()).map(Math::abs).min().orElse(0);
        Pairs low = probe.lowest(guess, SWEEPS, Math.max(1e-4 * softest, spectrum.threshold() / 100));
        double[] random = probe.randomDirection();
        Pairs top = probe.highest(random, SWEEPS, 1e-6 * Vectors.norm(probe.times(random)));
        Ends ends = new Ends(probe.position(), spectrum.index(), low, top);

        int flat = spectrum.zeroModes() - spectrum.declaredZeroModes();
        boolean degenerate = flat > 0 || !(ends.mu() > NEGLIGIBLE * ends.largest());
        Saddle saddle = new Saddle(position, low.values(), degenerate ? 0 : ends.mu(), ends.largest());
        Optional<String> obstacle = Optional.empty();
        if (degenerate) {
            obstacle = Optional.of(
                    "The saddle is degenerate: beside any declared zero modes, an eigenvalue is zero or below 1e-9 of the largest, so no linear rate is promised.");
        } else if (spectrum.index() != study.index()) {
            obstacle =
                    Optional.of("The stationary point has index " + spectrum.index() + ", not " + study.index() + ".");
        }
        return new Target(saddle, ends, degenerate ? 0 : gradientNoise(probe, ends) / ends.mu(), obstacle);
    }

    /** The gradient at the point and a hair's breadth away, where it should still be as good as zero. */
    private static double gradientNoise(Probe probe, Ends ends) {
        double hair = 2 * Math.ulp(Vectors.norm(ends.position()));
        double noise = Vectors.norm(probe.gradient());
        for (int sample = 0; sample < NOISE_SAMPLES; sample++) {
            if (probe.moveTo(probe.shaken(ends.position(), hair))) {
                noise = Math.max(noise, Vectors.norm(probe.gradient()));
            }
        }
        return noise;
    }

    /** Distances below this are round-off: the point's own error, or a move too short to change a coordinate. */
    double floor(double step) {
        double stall = saddle.mu() > 0 ? 1 + 1 / (step * saddle.mu()) : 1;
        return 4 * (uncertainty + Math.ulp(Vectors.norm(ends.position())) * stall) + Math.sqrt(Double.MIN_NORMAL);
    }
}
