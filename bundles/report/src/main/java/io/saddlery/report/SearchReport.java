package io.saddlery.report;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Units;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The report of one search. */
final class SearchReport {
    private SearchReport() {}

    static Map<String, String> of(
            RunDescription run, Problem problem, SearchResult result, Trace trace, Optional<Frequencies> frequencies) {
        Energy energy = problem.energy();
        boolean field = problem.energy() instanceof VectorField;
        Optional<Spectrum> spectrum = result.spectrum().map(Spectrum::converged);
        Page page = new Page(run, "Search")
                .verdict(result.status() == Status.CONVERGED, outcome(problem, result))
                .paragraph(result.message())
                .paragraph(spectrum.flatMap(Spectrum::doubt).orElse(""))
                .tiles(
                        "index",
                                spectrum.map(known -> Markup.count(known.index()))
                                        .orElse(Markup.NONE),
                        "zero modes",
                                spectrum.map(known -> Markup.count(known.zeroModes()))
                                        .orElse(Markup.NONE),
                        "energy", Markup.number(result.energy(), 10) + Units.suffix(energy, Units::energyUnit),
                        "gradient norm",
                                Markup.number(result.gradientNorm(), 3) + Units.suffix(energy, Units::forceUnit),
                        "steps", Markup.count(result.steps()),
                        "gradients and products", Markup.count(result.search().total()));
        if (energy instanceof Atomic) {
            StructurePictures.add(
                    page, ProblemAtoms.at(problem, result.position()).orElseThrow(), spectrum);
        } else if (energy instanceof Fields fields) {
            FieldFigures.add(page, fields, result.position(), spectrum);
        }
        page.figure(
                "convergence",
                "The gradient's norm at each step" + in(energy, Units::forceUnit),
                () -> Figures.gradientNorm(trace));
        Figures.addPath(page, problem, trace, result.status());
        if (!field) {
            page.figure(
                    "energy",
                    "The energy at each step" + in(energy, Units::energyUnit),
                    () -> Chart.bySteps("energy").line("", Curve.of(trace, "energy"), Palette.BLUE, 1.8));
        }
        spectrum.filter(known -> known.eigenvalues().length > 0)
                .ifPresent(known -> page.figure(
                        "spectrum",
                        field
                                ? "The Jacobian's leading eigenvalues at the last point."
                                : "The Hessian's lowest eigenvalues at the last point, without declared zero modes"
                                        + in(energy, Units::curvatureUnit),
                        () -> field ? complexPlane(known) : Figures.spectrum(known.eigenvalues(), known.threshold())));
        page.heading("The last point")
                .facts(
                        "position",
                        Markup.vector(result.position(), 9) + Units.suffix(energy, Units::lengthUnit),
                        field ? "real parts" : "eigenvalues",
                        spectrum.map(known ->
                                        Markup.vector(known.rounded(field ? realParts(known) : known.eigenvalues()), 7)
                                                + Units.suffix(energy, Units::curvatureUnit))
                                .orElse(Markup.NONE),
                        "distance moved",
                        Markup.number(result.details().distance(), 3) + Units.suffix(energy, Units::lengthUnit),
                        "restarts",
                        Markup.count(result.details().restarts()),
                        "search",
                        cost(result.search(), result.searchSeconds()),
                        "verification",
                        cost(result.verification(), result.verificationSeconds()));
        frequencies.ifPresent(measured -> addFrequencies(page, energy, measured));
        return page.file("trace.csv", TraceCsv.of(trace)).finish();
    }

    /** The end of a caption. */
    private static String in(Energy energy, Function<Units, String> unit) {
        return energy instanceof Units units ? ", in " + unit.apply(units) + "." : ".";
    }

    private static void addFrequencies(Page page, Energy energy, Frequencies measured) {
        page.heading("Harmonic frequencies")
                .paragraph(
                        measured.unitsAssumed() ? "This energy states no units, so eV and angstrom are assumed." : "")
                .facts(
                        "imaginary modes", Markup.count(measured.imaginary()),
                        "zero-point energy",
                                Markup.number(measured.zeroPointEnergy(), 6)
                                        + (measured.unitsAssumed() ? " eV" : Units.suffix(energy, Units::energyUnit)),
                        "in 1/cm",
                                Arrays.stream(measured.wavenumbers())
                                        .mapToObj(value -> String.format(
                                                Locale.ROOT, "%.1f%s", Math.abs(value), value < 0 ? "i" : ""))
                                        .collect(Collectors.joining(", ")),
                        "whole Hessian", cost(measured.evaluations(), measured.seconds()));
    }

    static String outcome(Problem problem, SearchResult result) {
        int index = result.status() == Status.CONVERGED
                ? result.spectrum().map(Spectrum::index).orElse(problem.index())
                : problem.index();
        String after = " of index " + index + " after " + Markup.count(result.steps())
                + (result.steps() == 1 ? " step." : " steps.");
        return result.status().label()
                + (result.status() == Status.CONVERGED ? ": a verified point" : ": no verified point")
                + after;
    }

    private static double[] realParts(Spectrum spectrum) {
        return Arrays.stream(spectrum.eigenvalues()).map(value -> 0 - value).toArray();
    }

    private static Chart complexPlane(Spectrum spectrum) {
        double[] real = realParts(spectrum);
        double[] imaginary = spectrum.imaginaryParts();
        int unstable = spectrum.index();
        return new Chart("real part", "imaginary part")
                .upright(0)
                .dots("unstable", new Curve(real, imaginary).first(unstable), Palette.VERMILION, 4.5)
                .dots(
                        "stable or neutral",
                        new Curve(
                                Arrays.copyOfRange(real, unstable, real.length),
                                Arrays.copyOfRange(imaginary, unstable, real.length)),
                        Palette.BLUE,
                        4.5);
    }

    private static String cost(Evaluations calls, double seconds) {
        return cost(calls) + ", " + Markup.number(seconds, 2) + " s";
    }

    static String cost(Evaluations calls) {
        return counted(calls.gradients(), "gradient") + ", " + counted(calls.hessianProducts(), "Hessian product");
    }

    private static String counted(long count, String noun) {
        return Markup.count(count) + " " + noun + (count == 1 ? "" : "s");
    }
}
