package io.saddlery.shell.command;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.analysis.Vibrations;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.DerivativeCheck;
import io.saddlery.api.search.Inspection;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.options.FrequenciesOption;
import io.saddlery.shell.options.ProblemOptions;
import io.saddlery.shell.options.SearchOptions;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.FrequencyOutput;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.SearchOutput;
import io.saddlery.shell.output.TextBlock;
import io.saddlery.store.StoredProblem;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Also checks the energy's derivatives against differences; exit code 1 if they disagree.")
final class InspectCommand implements Subcommand {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private FrequenciesOption frequencies = new FrequenciesOption();

    @Option(names = "--no-check", order = 40, description = "Do not check the derivatives.")
    private boolean noCheck;

    @Override
    public int run(Invocation invocation) {
        SearchSettings settings = search.settings();
        List<StoredProblem> specs = problem.specs(invocation);
        frequencies.check(invocation, specs);
        boolean good = true;
        try (FrameProblems frames = new FrameProblems(invocation.service(Catalog.class))) {
            for (StoredProblem spec : specs) {
                try (FrameProblems.Lease lease = frames.open(spec)) {
                    good &= inspect(invocation, spec, lease.problem(), settings);
                }
            }
        }
        return good ? DONE : NOT_REACHED;
    }

    private boolean inspect(Invocation invocation, StoredProblem spec, Problem open, SearchSettings settings) {
        if (invocation.cancelled()) {
            throw new CancellationException();
        }
        if (frequencies.wanted()) {
            invocation.service(Vibrations.class).check(open);
        }
        SaddleSearch service = invocation.service(SaddleSearch.class);
        Inspection inspection = service.inspect(open, settings);
        DerivativeCheck check = noCheck
                ? new DerivativeCheck(Optional.empty(), Optional.empty())
                : service.checkDerivatives(open, settings);
        FrequencyStep step = frequencies.wanted()
                ? FrequencyStep.at(invocation, open, settings, Optional.of(inspection.spectrum()))
                : FrequencyStep.NOT_WANTED;
        invocation.result(
                json(open, inspection, check, step.frequencies()),
                () -> text(spec, open, inspection, check, step.frequencies()));
        warn(invocation, "gradient", "energy", check.gradient());
        warn(invocation, "Hessian product", "gradient", check.hessian());
        step.remarks().forEach(invocation::warn);
        return check.agrees() && !step.brokenOff();
    }

    private static Json json(
            Problem problem, Inspection inspection, DerivativeCheck check, Optional<Frequencies> frequencies) {
        Json derivatives = new Json();
        check.gradient().ifPresent(worst -> derivatives.put("gradient", json(worst)));
        check.hessian().ifPresent(worst -> derivatives.put("hessian", json(worst)));
        Json json = Json.result().put("energy", inspection.energy()).put("gradientNorm", inspection.gradientNorm());
        Json evaluations = SearchOutput.json(inspection.evaluations());
        SearchOutput.putSpectrum(json, Optional.of(Advice.worded(inspection.spectrum())))
                .put("position", problem.start())
                .put("evaluations", evaluations)
                .put("derivatives", derivatives);
        frequencies.ifPresent(measured -> FrequencyOutput.put(json, evaluations, measured));
        return SearchOutput.putGridAndUnits(json, problem.energy());
    }

    private static Json json(DerivativeCheck.Worst worst) {
        return new Json()
                .put("agrees", worst.agrees())
                .put("worstCoordinate", worst.coordinate() + 1)
                .put("supplied", worst.supplied())
                .put("differenced", worst.differenced());
    }

    private static String text(
            StoredProblem spec,
            Problem problem,
            Inspection inspection,
            DerivativeCheck check,
            Optional<Frequencies> frequencies) {
        TextBlock text =
                new TextBlock(spec.request().name() + ", " + TextBlock.count(problem.start().length, "coordinate"));
        SearchOutput.addPoint(text, problem.energy(), inspection.energy(), inspection.gradientNorm(), problem.start());
        SearchOutput.addSpectrum(text, problem.energy(), Advice.worded(inspection.spectrum()));
        check.gradient().ifPresent(worst -> text.row("gradient", verdict(worst)));
        check.hessian().ifPresent(worst -> text.row("Hessian", verdict(worst)));
        frequencies.ifPresent(measured -> FrequencyOutput.add(text, problem.energy(), measured));
        return text.toString();
    }

    private static String verdict(DerivativeCheck.Worst worst) {
        return worst.agrees()
                ? "agrees with differences"
                : "disagrees with differences, worst at coordinate " + (worst.coordinate() + 1);
    }

    private static void warn(
            Invocation invocation, String what, String source, Optional<DerivativeCheck.Worst> checked) {
        checked.filter(worst -> !worst.agrees())
                .ifPresent(worst -> invocation.warn("The " + what + " does not match the " + source + ": at coordinate "
                        + (worst.coordinate() + 1) + " it is " + TextBlock.number(worst.supplied(), 7)
                        + ", but differences give " + TextBlock.number(worst.differenced(), 7) + "."));
    }
}
