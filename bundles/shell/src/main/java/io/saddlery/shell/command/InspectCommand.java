package io.saddlery.shell.command;

import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.DerivativeCheck;
import io.saddlery.api.search.Inspection;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.options.ProblemOptions;
import io.saddlery.shell.options.SearchOptions;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.SearchOutput;
import io.saddlery.shell.output.TextBlock;
import io.saddlery.store.StoredProblem;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Also checks the energy's derivatives against differences; exit code 1 if they disagree.")
final class InspectCommand implements Subcommand {
    @Mixin
    private ProblemOptions problem = new ProblemOptions();

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Option(names = "--no-check", order = 40, description = "Do not check the derivatives.")
    private boolean noCheck;

    @Override
    public int run(Invocation invocation) {
        SearchSettings settings = search.settings();
        SaddleSearch service = invocation.service(SaddleSearch.class);
        boolean agrees = true;
        try (FrameProblems frames = new FrameProblems(invocation.service(Catalog.class))) {
            for (StoredProblem spec : problem.specs(invocation)) {
                Problem open = frames.open(spec);
                Inspection inspection = service.inspect(open, settings);
                DerivativeCheck check = noCheck
                        ? new DerivativeCheck(Optional.empty(), Optional.empty())
                        : service.checkDerivatives(open, settings);
                invocation.result(json(open, inspection, check), () -> text(spec, open, inspection, check));
                warn(invocation, "gradient", "energy", check.gradient());
                warn(invocation, "Hessian product", "gradient", check.hessian());
                agrees &= check.agrees();
            }
        }
        return agrees ? DONE : NOT_REACHED;
    }

    private static Json json(Problem problem, Inspection inspection, DerivativeCheck check) {
        Json derivatives = new Json();
        check.gradient().ifPresent(worst -> derivatives.put("gradient", json(worst)));
        check.hessian().ifPresent(worst -> derivatives.put("hessian", json(worst)));
        Json json = Json.result().put("energy", inspection.energy()).put("gradientNorm", inspection.gradientNorm());
        return SearchOutput.putSpectrum(json, Optional.of(Advice.worded(inspection.spectrum())))
                .put("position", problem.start())
                .put("evaluations", SearchOutput.json(inspection.evaluations()))
                .put("derivatives", derivatives);
    }

    private static Json json(DerivativeCheck.Worst worst) {
        return new Json()
                .put("agrees", worst.agrees())
                .put("worstCoordinate", worst.coordinate() + 1)
                .put("supplied", worst.supplied())
                .put("differenced", worst.differenced());
    }

    private static String text(StoredProblem spec, Problem problem, Inspection inspection, DerivativeCheck check) {
        TextBlock text =
                new TextBlock(spec.request().name() + ", " + TextBlock.count(problem.start().length, "coordinate"));
        SearchOutput.addPoint(text, inspection.energy(), inspection.gradientNorm(), problem.start());
        SearchOutput.addSpectrum(text, Advice.worded(inspection.spectrum()));
        check.gradient().ifPresent(worst -> text.row("gradient", verdict(worst)));
        check.hessian().ifPresent(worst -> text.row("Hessian", verdict(worst)));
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
