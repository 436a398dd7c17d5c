package io.saddlery.analysis;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateOptions;
import java.util.Optional;

/** Chooses a ball round the saddle, and estimates on it the constants that the caller did not give. */
final class ConstantsEstimator {
    private static final int MOST_BALLS = 80;

    private final Probe probe;
    private final Target target;
    private final RateOptions options;
    private final double step;
    private final boolean thorough;

    ConstantsEstimator(Probe probe, Target target, RateOptions options, double step, boolean thorough) {
        this.probe = probe;
        this.target = target;
        this.options = options;
        this.step = step;
        this.thorough = thorough;
    }

    /** Returns nothing if no ball above round-off has a constant index. */
    Optional<RateConstants> estimate(double startDistance) {
        if (options.mu().isPresent()
                && options.largest().isPresent()
                && options.lipschitz().isPresent()) {
            return Optional.of(constants(0, 0, 0, options.ball().orElse(Double.POSITIVE_INFINITY)));
        }
        Ends saddle = target.ends();
        double floor = target.floor(step);
        // A start on the saddle suggests no length.
        double radius = options.ball().orElse(startDistance > 1e3 * floor ? 1.01 * startDistance : 1);
        for (int ball = 0; ball < MOST_BALLS && radius > floor; ball++) {
            LipschitzEstimate lipschitz = new LipschitzEstimate(probe, saddle, radius, thorough ? 12 : 2);
            double m = options.lipschitz().orElse(lipschitz.value());
            double excess = Double.isFinite(lipschitz.value()) ? excess(saddle.mu(), saddle.largest(), m, radius) : 2;
            if (excess <= 1) {
                // Close to where the index changes, samples would miss the change and kappa would say nothing.
                BallSampler samples =
                        new BallSampler(probe, saddle, radius, options.ball().isPresent() ? 0 : saddle.mu() / 2);
                if (samples.sample(lipschitz.direction(), thorough ? 48 : 1, thorough ? 4 : 1)
                        && excess(samples.mu(), samples.largest(), m, radius) <= 1.5) {
                    return Optional.of(constants(samples.mu(), samples.largest(), m, radius));
                }
            }
            radius /= Math.max(2, Math.min(16, Math.sqrt(excess)));
        }
        return Optional.empty();
    }

    /** How many times wider the ball is than the radius q / c that the theorem can use. */
    private double excess(double mu, double largest, double lipschitz, double radius) {
        if (options.ball().isPresent()) {
            return 0;
        }
        // A step that is unstable at the saddle itself is so on every ball; the ball then serves the best step.
        Ends saddle = target.ends();
        double beta = step * saddle.largest() < 2 ? step : 2 / (saddle.largest() + saddle.mu());
        RateBound bound =
                new Theorems(new RateConstants(mu, largest, lipschitz, radius), saddle.index()).bound(beta, 0);
        return radius / bound.radius();
    }

    private RateConstants constants(double mu, double largest, double lipschitz, double radius) {
        return new RateConstants(
                options.mu().orElse(mu),
                options.largest().orElse(largest),
                options.lipschitz().orElse(lipschitz),
                radius);
    }
}
