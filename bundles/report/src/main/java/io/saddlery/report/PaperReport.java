package io.saddlery.report;

import io.saddlery.api.analysis.PaperResult;
import io.saddlery.api.analysis.PaperResult.Example;
import io.saddlery.api.analysis.PaperResult.Run;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.report.RunDescription;
import java.awt.Color;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The report of the paper's experiments. */
final class PaperReport {
    private static final List<String> COLUMNS = List.of("distance", "bound", "alpha");

    /** Later rows of the trace are thinned, as all of them would take 11 MB. */
    private static final int EVERY_STEP_UP_TO = 500;

    /** After the paper's own examples comes the last of them again, from random first directions. */
    private static final int PUBLISHED = 3;

    private PaperReport() {}

    static Map<String, String> of(RunDescription description, PaperResult result) {
        long confirmed =
                result.claims().stream().filter(PaperResult.Claim::confirmed).count();
        List<Example> published = result.examples().stream().limit(PUBLISHED).toList();
        Optional<Example> random = result.examples().stream().skip(PUBLISHED).findFirst();
        Page page = new Page(description, "The paper's experiments")
                .paragraph(
                        "Luo, Zheng, Cheng and Zhang's three examples, rerun with their starts and steps. Unless they are called random, the first directions are the exact eigenvectors at the start, and SIRQIT's \u03b3 is \u03b2; the paper states neither. Steps are counted until the distance to the saddle is below 1e-8. Each dashed line is the bound for the run of its colour, from the step at which the theory applies; its constants are sampled estimates.");
        published.forEach(example -> page.figure(example.energy(), example.title() + ".", () -> figure(example)));
        random.ifPresent(example -> page.figure(
                example.energy() + "-random",
                "Example 3 from random first directions, with a line for each seed.",
                () -> seedsFigure(example)));
        page.figure(
                        "alpha",
                        "What sets the runs of Example 2 apart: the error of their directions.",
                        () -> errors(result.examples().get(1)))
                .heading("Claims: " + confirmed + " of " + result.claims().size() + " confirmed")
                .table(
                        List.of("the paper says", "measured", "outcome"),
                        result.claims().stream()
                                .map(claim -> List.of(
                                        claim.statement(),
                                        claim.measured(),
                                        claim.confirmed() ? "\u2713\u00a0confirmed" : "\u2717\u00a0not\u00a0confirmed"))
                                .toList());
        StringBuilder csv = new StringBuilder("energy,run,step," + String.join(",", COLUMNS) + "\n");
        for (Example example : published) {
            page.heading(example.title() + " (" + example.energy() + ")")
                    .table(
                            List.of(
                                    "run",
                                    "\u03ba* printed",
                                    "\u03ba* measured",
                                    "steps",
                                    "observed rate",
                                    "predicted rate",
                                    "bound's rate",
                                    "applies from step",
                                    "bound held"),
                            example.runs().stream().map(PaperReport::row).toList());
            example.runs()
                    .forEach(run -> csv.append(TraceCsv.rows(
                            example.energy() + "," + run.label() + ",",
                            run.rate().trace(),
                            COLUMNS,
                            step -> step <= EVERY_STEP_UP_TO || step % 10 == 0)));
        }
        random.ifPresent(example -> seedsTable(page, example));
        return page.file("trace.csv", csv.toString()).finish();
    }

    private static Chart figure(Example example) {
        Chart chart = Chart.bySteps(Figures.DISTANCE).logarithmic();
        for (int i = 0; i < example.runs().size(); i++) {
            Run run = example.runs().get(i);
            Color color = Palette.series(i);
            boolean ownSaddle = run.printedKappa().isPresent();
            // Runs to one saddle may coincide, so each is drawn thinner than the one under it.
            chart.line(
                            ownSaddle ? "\u03ba* = " + Markup.number(kappa(run), 4) : run.label(),
                            Curve.of(run.rate().trace(), "distance"),
                            color,
                            ownSaddle ? 2 : Math.max(1, 3.4 - 0.8 * i))
                    .dashed("", Curve.of(run.rate().trace(), "bound"), color);
        }
        return chart.dashedKey("bound");
    }

    private static Chart seedsFigure(Example example) {
        Chart chart = Chart.bySteps(Figures.DISTANCE).logarithmic();
        List<String> solvers = solvers(example);
        for (int i = 0; i < example.runs().size(); i++) {
            Run run = example.runs().get(i);
            chart.line(
                    i < solvers.size() ? run.label() : "",
                    Curve.of(run.rate().trace(), "distance"),
                    Palette.series(solvers.indexOf(run.label())),
                    1.2);
        }
        return chart;
    }

    private static void seedsTable(Page page, Example example) {
        Map<Long, List<String>> rows = new LinkedHashMap<>();
        for (Run run : example.runs()) {
            double[] distances = run.rate().trace().column("distance");
            rows.computeIfAbsent(run.settings().seed(), seed -> new ArrayList<>(List.of(seed.toString())))
                    .add(Markup.number(distances[distances.length - 1], 3));
        }
        page.heading(example.title() + " (" + example.energy() + ")")
                .table(
                        Stream.concat(Stream.of("seed"), solvers(example).stream())
                                .toList(),
                        List.copyOf(rows.values()));
    }

    private static List<String> solvers(Example example) {
        return example.runs().stream().map(Run::label).distinct().toList();
    }

    private static Chart errors(Example example) {
        Chart chart = Chart.bySteps("\u03b1, the sine of the largest angle").logarithmic();
        for (int i = 0; i < example.runs().size(); i++) {
            Run run = example.runs().get(i);
            chart.line(run.label(), Curve.of(run.rate().trace(), "alpha"), Palette.series(i), 1.6);
        }
        return chart;
    }

    private static double kappa(Run run) {
        return run.rate().saddle().map(RateResult.Saddle::kappa).orElse(Double.NaN);
    }

    private static List<String> row(Run run) {
        RateResult rate = run.rate();
        return List.of(
                run.label(),
                Markup.number(run.printedKappa(), 4),
                Markup.number(kappa(run), 6),
                Markup.count(run.stepsToTarget()),
                Markup.rate(rate.observedRate().orElse(Double.NaN)),
                Markup.rate(rate.predictedRate().orElse(Double.NaN)),
                RateReport.boundRate(rate),
                rate.coverage().map(covered -> Markup.count(covered.fromStep())).orElse("never"),
                rate.coverage().map(covered -> covered.holds() ? "yes" : "no").orElse(Markup.NONE));
    }
}
