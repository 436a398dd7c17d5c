package io.saddlery.api.analysis;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.search.SearchSettings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * The paper's experiments, rerun.
 *
 * @param examples the three examples, and then the last of them again from random first directions, one for each figure
 * @param claims what the paper says of them, with what was measured
 */
public record PaperResult(List<Example> examples, List<Claim> claims) {
    /** Copies the lists. */
    public PaperResult {
        examples = List.copyOf(examples);
        claims = List.copyOf(claims);
    }

    /**
     * One example.
     *
     * @param energy the energy's name
     * @param title what it shows
     * @param runs one for each curve of its figure
     */
    public record Example(String energy, String title, List<Run> runs) {
        /** Copies the list. */
        public Example {
            runs = List.copyOf(runs);
        }
    }

    /**
     * One curve.
     *
     * @param label its name in the legend
     * @param request the energy with its parameters
     * @param settings the settings of the search
     * @param printedKappa the condition number in the paper's Table 1, if it is there
     * @param stepsToTarget the first step at which the distance to the saddle is below 1e-8
     * @param rate the analysis
     */
    public record Run(
            String label,
            EnergyRequest request,
            SearchSettings settings,
            OptionalDouble printedKappa,
            OptionalLong stepsToTarget,
            RateResult rate) {}

    /**
     * One claim.
     *
     * @param statement what the paper says
     * @param measured what the runs gave
     * @param confirmed whether they agree
     */
    public record Claim(String statement, String measured, boolean confirmed) {}
}
