package io.saddlery.shell.command;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.analysis.Vibrations;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.TextBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * The frequencies at a point that a command has reached. Whatever goes wrong with them, the point is still reported.
 *
 * @param remarks what to tell the user once the result is printed
 * @param brokenOff whether Ctrl-C or a failing energy ended the work, so that another try may succeed
 */
record FrequencyStep(Optional<Frequencies> frequencies, List<String> remarks, boolean brokenOff) {
    static final FrequencyStep NOT_WANTED = new FrequencyStep(Optional.empty(), List.of(), false);

    /** At the end of a search. */
    static FrequencyStep after(Invocation invocation, Problem problem, SearchSettings settings, SearchResult result) {
        if (result.status() != Status.CONVERGED && result.status() != Status.WRONG_INDEX) {
            return missing("the search reached no stationary point.", false);
        }
        return at(invocation, problem.toBuilder().start(result.position()).build(), settings, result.spectrum());
    }

    /** At the problem's start, where the spectrum was measured. */
    static FrequencyStep at(
            Invocation invocation, Problem problem, SearchSettings settings, Optional<Spectrum> spectrum) {
        try {
            return invocation
                    .service(Vibrations.class)
                    .measure(problem, settings, share -> show(invocation, share))
                    .map(measured -> new FrequencyStep(Optional.of(measured), remarks(measured, spectrum), false))
                    .orElseGet(() -> missing("the Hessian is not finite here.", false));
        } catch (RuntimeException e) {
            if (e instanceof CancellationException || invocation.cancelled()) {
                invocation.cancel();
                return missing("they were cancelled.", true);
            }
            return missing("the energy failed: " + Objects.requireNonNullElse(e.getMessage(), e.toString()), true);
        }
    }

    private static void show(Invocation invocation, double share) {
        if (invocation.cancelled()) {
            throw new CancellationException();
        }
        invocation.progress(() -> "frequencies: " + (int) (100 * share) + "% of the Hessian");
    }

    private static FrequencyStep missing(String cause, boolean brokenOff) {
        return new FrequencyStep(Optional.empty(), List.of("There are no frequencies, as " + cause), brokenOff);
    }

    private static List<String> remarks(Frequencies measured, Optional<Spectrum> spectrum) {
        List<String> remarks = new ArrayList<>();
        if (measured.unitsAssumed()) {
            remarks.add("This energy states no units, so the frequencies assume eV and angstrom.");
        }
        spectrum.map(Spectrum::index)
                .filter(index -> index != measured.imaginary())
                .ifPresent(index ->
                        remarks.add("The whole Hessian has " + TextBlock.count(measured.imaginary(), "imaginary mode")
                                + ", but the measured index is " + index
                                + ". A frequency near zero may have its sign from noise or from"
                                + " the force that is left; a larger one means that the index is wrong."));
        return remarks;
    }
}
