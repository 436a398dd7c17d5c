package io.saddlery.shell.output;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.StructureDetails;
import io.saddlery.api.energy.Units;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** A search's result as JSON and as text. */
public final class SearchOutput {
    private SearchOutput() {}

    public static Json json(Problem problem, SearchSettings settings, SearchResult result) {
        return json(problem, settings, result, Optional.empty());
    }

    public static Json json(
            Problem problem, SearchSettings settings, SearchResult result, Optional<Frequencies> frequencies) {
        Json evaluations =
                new Json().put("search", json(result.search())).put("verification", json(result.verification()));
        Json seconds =
                new Json().put("search", result.searchSeconds()).put("verification", result.verificationSeconds());
        Json json = Json.result().put("status", result.status().label());
        putSpectrum(json, result.spectrum())
                .put("energy", result.energy())
                .put("gradientNorm", result.gradientNorm())
                .put("steps", result.steps())
                .put("restarts", result.details().restarts())
                .put("distance", result.details().distance())
                .put("position", result.position())
                .put("evaluations", evaluations)
                .put("seconds", seconds)
                .put("message", result.message())
                .put("method", settings.method())
                .put("step", result.step())
                .put("seed", settings.seed())
                .put("settings", settings.toMap());
        if (settings.anyIndex()) {
            json.putNull("wantedIndex");
        } else {
            json.put("wantedIndex", problem.index());
        }
        if (!Double.isNaN(result.details().largestForce())) {
            json.put("largestForce", result.details().largestForce());
        }
        if (result.details().freshModel()) {
            json.put("freshModel", true);
        }
        putProblem(json, problem, result.position());
        frequencies.ifPresent(measured -> {
            FrequencyOutput.put(json, evaluations, measured);
            seconds.put("frequencies", measured.seconds());
        });
        return putGridAndUnits(json, problem.energy());
    }

    /** Adds the energy's name and parameters, and any atoms without their places. */
    static void putProblem(Json json, Problem problem, double[] position) {
        problem.request()
                .ifPresent(request -> json.put(
                        "problem", new Json().put("name", request.name()).put("parameters", request.parameters())));
        ProblemAtoms.at(problem, position).ifPresent(atoms -> json.put("structure", json(atoms)));
    }

    /** Adds what is needed to read the numbers: the grid of fields, and the units. */
    public static Json putGridAndUnits(Json json, Energy energy) {
        if (energy instanceof Fields fields) {
            json.put("grid", GridOutput.json(fields.grid()));
        }
        return energy instanceof Units units
                ? json.put("units", new Json().put("energy", units.energyUnit()).put("length", units.lengthUnit()))
                : json;
    }

    private static Json json(Structure atoms) {
        int[] periodic = IntStream.range(0, 3)
                .map(axis -> atoms.periodic()[axis] ? 1 : 0)
                .toArray();
        Json json = new Json()
                .putTexts("species", atoms.species())
                .put("cell", atoms.cell())
                .put("periodic", periodic)
                .put("fixed", atoms.fixed());
        StructureDetails details = atoms.details();
        if (!details.keys().isEmpty()) {
            json.put("keys", details.keys());
        }
        Json columns = new Json();
        details.columns()
                .forEach(column -> columns.put(
                        column.name(), new Json().put("type", column.type()).putTexts("rows", column.rows())));
        return details.columns().isEmpty() ? json : json.put("columns", columns);
    }

    /** The result on one line, as a row among many. */
    public static String line(Energy energy, SearchResult result, Optional<Frequencies> frequencies) {
        return TextBlock.padded(result.status().label(), 12)
                + result.spectrum()
                        .map(spectrum -> "index " + spectrum.index() + "  ")
                        .orElse("")
                + "energy " + TextBlock.number(result.energy(), 12) + Units.suffix(energy, Units::energyUnit)
                + "  gradient norm "
                + TextBlock.number(result.gradientNorm(), 2) + Units.suffix(energy, Units::forceUnit)
                + "  " + TextBlock.count(result.search().total(), "call")
                + frequencies
                        .map(measured -> "  " + FrequencyOutput.line(energy, measured))
                        .orElse("");
    }

    public static Json json(Evaluations cost) {
        return new Json().put("gradients", cost.gradients()).put("hessianProducts", cost.hessianProducts());
    }

    public static Json putSpectrum(Json json, Optional<Spectrum> measured) {
        if (measured.isEmpty()) {
            return json.putNull("index").putNull("zeroModes").put("eigenvalues", new double[0]);
        }
        Spectrum spectrum = measured.get().converged();
        json.put("index", spectrum.index()).put("zeroModes", spectrum.zeroModes());
        json.put("eigenvalues", eigenvalues(spectrum));
        json.put(
                "eigenvalueErrors",
                IntStream.range(0, spectrum.eigenvalues().length)
                        .mapToDouble(spectrum.details()::error)
                        .toArray());
        json.put("missChance", spectrum.details().missChance());
        if (ofField(spectrum)) {
            json.put("imaginaryParts", spectrum.imaginaryParts());
        }
        spectrum.doubt().ifPresent(doubt -> json.put("uncertain", doubt));
        return json;
    }

    public static String text(
            Problem problem, SearchSettings settings, SearchResult result, Optional<Frequencies> frequencies) {
        TextBlock text = new TextBlock(heading(problem, settings, result));
        addPoint(text, problem.energy(), result.energy(), result.gradientNorm(), result.position());
        if (!Double.isNaN(result.details().largestForce())) {
            text.row(
                    "largest force",
                    TextBlock.number(result.details().largestForce(), 3)
                            + Units.suffix(problem.energy(), Units::forceUnit));
        }
        result.spectrum().ifPresent(spectrum -> addSpectrum(text, problem.energy(), spectrum));
        text.row("distance", distance(problem.energy(), result));
        result.step().ifPresent(step -> text.row("step", TextBlock.number(step, 6)));
        text.row("search", cost(result.search(), result.searchSeconds()));
        if (result.spectrum().isPresent()) {
            text.row("verification", cost(result.verification(), result.verificationSeconds()));
        }
        frequencies.ifPresent(measured -> FrequencyOutput.add(text, problem.energy(), measured));
        return text.toString();
    }

    public static void addPoint(TextBlock text, Energy energy, double value, double gradientNorm, double[] position) {
        if (!Double.isNaN(value)) {
            text.row("energy", TextBlock.number(value, 12) + Units.suffix(energy, Units::energyUnit));
        }
        text.row("gradient norm", TextBlock.number(gradientNorm, 3) + Units.suffix(energy, Units::forceUnit));
        if (energy instanceof Fields fields) {
            GridOutput.add(text, fields.grid(), position);
        } else {
            text.row("position", TextBlock.vector(position, 9) + Units.suffix(energy, Units::lengthUnit));
        }
    }

    public static void addSpectrum(TextBlock text, Energy energy, Spectrum measured) {
        Spectrum spectrum = measured.converged();
        text.row(
                "index",
                spectrum.index()
                        + (spectrum.zeroModes() > 0
                                ? ", with " + TextBlock.count(spectrum.zeroModes(), "zero mode")
                                : "")
                        + missChance(spectrum.details().missChance()));
        text.row(
                ofField(spectrum) ? "real parts" : "eigenvalues",
                spectrum.eigenvalues().length == 0
                        ? "none was measured well enough to list"
                        : TextBlock.vector(spectrum.rounded(eigenvalues(spectrum)), 7)
                                + Units.suffix(energy, Units::curvatureUnit));
        if (ofField(spectrum)) {
            text.row("imaginary", TextBlock.vector(spectrum.rounded(spectrum.imaginaryParts()), 7));
        }
        spectrum.doubt().ifPresent(doubt -> text.row("uncertain", doubt));
    }

    private static String missChance(double chance) {
        return chance > 0 ? "; chance of a missed unstable mode about " + TextBlock.number(chance, 1) : "";
    }

    /** The Hessian's eigenvalues, or for a field the real parts of the Jacobian's, the most unstable first. */
    private static double[] eigenvalues(Spectrum spectrum) {
        return ofField(spectrum)
                ? Arrays.stream(spectrum.eigenvalues()).map(value -> 0 - value).toArray()
                : spectrum.eigenvalues();
    }

    private static boolean ofField(Spectrum spectrum) {
        return spectrum.imaginaryParts().length > 0;
    }

    private static String distance(Energy energy, SearchResult result) {
        return TextBlock.number(result.details().distance(), 3) + Units.suffix(energy, Units::lengthUnit)
                + " from the start" + (energy instanceof Atomic ? ", for the atom that moved most" : "");
    }

    private static String heading(Problem problem, SearchSettings settings, SearchResult result) {
        String after = " after " + TextBlock.count(result.steps(), "step");
        if (result.status() != Status.CONVERGED) {
            return result.status().label() + ": no verified point"
                    + (settings.anyIndex() ? "" : " of index " + problem.index()) + after;
        }
        int index = result.spectrum().orElseThrow().index();
        String kind =
                problem.energy() instanceof VectorField ? "an equilibrium" : index == 0 ? "a minimum" : "a saddle";
        return "converged: " + kind + " of index " + index + after;
    }

    static String cost(Evaluations cost, double seconds) {
        return cost(cost) + ", " + TextBlock.number(seconds, 2) + " s";
    }

    static String cost(Evaluations cost) {
        return TextBlock.count(cost.gradients(), "gradient") + ", "
                + TextBlock.count(cost.hessianProducts(), "Hessian product");
    }
}
