package io.saddlery.shell.output;

import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Words the advice of services for the command line. A service names a setting between backquotes, as the Java API
 * calls it: {@code `maxSteps`} becomes {@code --max-steps}.
 */
public final class Advice {
    private static final Pattern MENTION = Pattern.compile("(the parameter |the Java option )?`([^`]+)`");
    private static final Map<String, String> OPTIONS = Map.ofEntries(
            Map.entry("start", "--from"),
            Map.entry("to", "--to"),
            Map.entry("keepOrder", "--keep-order"),
            Map.entry("verifyEnds", "--verify-ends"),
            Map.entry("seed", "--seed"),
            Map.entry("directions", "--directions"),
            Map.entry("index", "--index"),
            Map.entry("fixed", "--fix"),
            Map.entry("formula", "--formula"),
            Map.entry("field", "--field"),
            Map.entry("method", "--method"),
            Map.entry("eigenSolver", "--eigensolver"),
            Map.entry("sweeps", "--sweeps"),
            Map.entry("step", "--step"),
            Map.entry("eigenStep", "--eigen-step"),
            Map.entry("momentum", "--momentum"),
            Map.entry("hessian", "--hessian"),
            Map.entry("dimerLength", "--dimer-length"),
            Map.entry("tolerance", "--tol"),
            Map.entry("fmax", "--fmax"),
            Map.entry("frequencies", "--frequencies"),
            Map.entry("maxSteps", "--max-steps"),
            Map.entry("maxCalls", "--max-calls"),
            Map.entry("maxMove", "--max-move"),
            Map.entry("eigenpairs", "--eigenpairs"),
            Map.entry("threads", "--threads"),
            Map.entry("seconds", "--max-seconds"),
            Map.entry("searches", "--max-searches"),
            Map.entry("calls", "--max-calls"),
            Map.entry("maxEnergy", "--max-energy"),
            Map.entry("sameWithin", "--same-within"),
            Map.entry("patience", "--patience"),
            Map.entry("mu", "--mu"),
            Map.entry("largest", "--L"),
            Map.entry("lipschitz", "--M"),
            Map.entry("ball", "--delta"),
            Map.entry("sine", "--alpha"),
            Map.entry("members", "--cluster"),
            Map.entry("name", "--cluster-name"),
            Map.entry("bind", "--bind"),
            Map.entry("port", "--port"));

    private Advice() {}

    /** The sentence with options in place of settings. Other text between backquotes stays as it is. */
    public static String worded(String sentence) {
        if (sentence.indexOf('`') < 0) {
            return sentence;
        }
        return MENTION.matcher(sentence).replaceAll(mention -> Matcher.quoteReplacement(option(mention)));
    }

    private static String option(MatchResult mention) {
        return switch (Objects.requireNonNullElse(mention.group(1), "")) {
            case "the parameter " -> "-p " + mention.group(2);
            case "the Java option " -> "SADDLE_JAVA_OPTS=" + mention.group(2);
            default -> OPTIONS.getOrDefault(mention.group(2), mention.group());
        };
    }

    public static SearchResult worded(SearchResult result) {
        return new SearchResult(
                result.status(),
                worded(result.message()),
                result.position(),
                result.energy(),
                result.gradientNorm(),
                result.steps(),
                result.step(),
                result.spectrum().map(Advice::worded),
                result.search(),
                result.verification(),
                result.searchSeconds(),
                result.verificationSeconds(),
                result.details());
    }

    public static Spectrum worded(Spectrum spectrum) {
        return new Spectrum(
                spectrum.index(),
                spectrum.zeroModes(),
                spectrum.declaredZeroModes(),
                spectrum.eigenvalues(),
                spectrum.imaginaryParts(),
                spectrum.eigenvectors(),
                spectrum.threshold(),
                spectrum.doubt().map(Advice::worded),
                spectrum.details());
    }

    public static RateResult worded(RateResult result) {
        return new RateResult(
                worded(result.search()),
                result.step(),
                result.saddle(),
                result.theory(),
                result.coverage(),
                result.obstacles().stream().map(Advice::worded).toList(),
                result.observedRate(),
                result.trial(),
                result.notes().stream().map(Advice::worded).toList(),
                result.trace());
    }

    public static PathResult worded(PathResult result) {
        return result.withMessage(worded(result.message()));
    }

    public static Landscape worded(Landscape landscape) {
        return new Landscape(
                landscape.ending(),
                worded(landscape.message()),
                landscape.points(),
                landscape.edges(),
                landscape.transitions(),
                landscape.searches(),
                landscape.evaluations(),
                landscape.seconds(),
                landscape.details());
    }
}
