package io.saddlery.api.analysis;

import io.saddlery.api.report.Trace;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * A run of Algorithm 1, measured against the theorems.
 *
 * @param search the run
 * @param step its beta
 * @param saddle the saddle that distances are measured to, if one was found
 * @param theory the constants and what follows from them; empty without a non-degenerate saddle
 * @param coverage the part of the run that the theory covers, if any
 * @param obstacles the conditions that fail, a sentence each; empty exactly if there is coverage
 * @param observedRate the factor by which the distance fell per step, fitted to the end of the run above round-off
 * @param trial the same search with the best step, if it was tried
 * @param notes what else the user should know, such as which constants are estimates
 * @param trace distance, bound, alpha (the sine), energy and gradientNorm, and for two unknowns x1 and x2
 */
public record RateResult(
        SearchResult search,
        double step,
        Optional<Saddle> saddle,
        Optional<Theory> theory,
        Optional<Coverage> coverage,
        List<String> obstacles,
        OptionalDouble observedRate,
        Optional<Trial> trial,
        List<String> notes,
        Trace trace) {
    /** Copies the lists. */
    public RateResult {
        obstacles = List.copyOf(obstacles);
        notes = List.copyOf(notes);
    }

    /** The rate that the spectrum at the saddle predicts for this step. */
    public OptionalDouble predictedRate() {
        return saddle.stream().mapToDouble(known -> known.rate(step)).findFirst();
    }

    /**
     * A stationary point and the ends of its spectrum, declared zero modes left out.
     *
     * @param position in the user's coordinates
     * @param eigenvalues the lowest ones, ascending
     * @param mu the smallest in size; 0 if the point is degenerate
     * @param largest L, the largest in size
     */
    public record Saddle(double[] position, double[] eigenvalues, double mu, double largest) {
        /** The condition number, kappa*. */
        public double kappa() {
            return largest / mu;
        }

        /** The step whose slowest mode decays fastest, 2 / (L + mu). */
        public double optimalStep() {
            return 2 / (largest + mu);
        }

        /**
         * The step that reaches a small gradient soonest, at most 1.6% below {@link #optimalStep}. There the stiffest
         * mode decays as slowly as the softest, but weighs kappa times more in the gradient. This step lets it make
         * that up over eight digits.
         */
        public double bestStep() {
            return 2 / (largest + mu * (1 + Math.log10(kappa()) / 8));
        }

        /** The settings with this step. Unless they have an eigen-step, they get one at which SIRQIT is stable here. */
        public SearchSettings settingsWith(double step, SearchSettings settings) {
            // Gamma must stay below 2 over the spectrum's width, which may be 2 L.
            return settings.withStep(step).withEigenStep(settings.eigenStep().orElse(0.9 / largest));
        }

        /** The factor by which the slowest mode changes at each step of this size. */
        public double rate(double step) {
            return Math.max(Math.abs(1 - step * mu), Math.abs(1 - step * largest));
        }
    }

    /**
     * Where the theory takes hold.
     *
     * @param fromStep the step from which the conditions are met
     * @param distance the distance to the saddle at that step
     * @param breach the first step found to break the bound or its one-step form
     */
    public record Coverage(long fromStep, double distance, OptionalLong breach) {
        /** Whether the bound held at every later step. */
        public boolean holds() {
            return breach.isEmpty();
        }
    }

    /**
     * The search repeated with {@link Saddle#bestStep}.
     *
     * @param steps the steps that it took to the same gradient norm; empty if it did not reach the same saddle
     * @param saved how many fewer those are; empty if either run failed
     */
    public record Trial(OptionalLong steps, OptionalLong saved) {}
}
