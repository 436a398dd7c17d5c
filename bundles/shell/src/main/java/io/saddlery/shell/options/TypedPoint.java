package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.ShapedStart;
import io.saddlery.api.io.Start;
import io.saddlery.shell.Invocation;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * What {@code --from} or {@code --to} says: numbers, a file, or formulas for fields.
 *
 * @param energy gives the energy, for a start of this length if that is known; it is asked only where the energy matters
 */
record TypedPoint(Invocation invocation, String typed, Function<OptionalInt, Energy> energy) {
    private static final Pattern NUMBERS = Pattern.compile("(?is)(nan|inf(inity)?|[-+\u2212\\d.,;ed\\s\\[\\]()])*");
    private static final Pattern FILE_ENDING = Pattern.compile("\\.[A-Za-z]+\\d*$");
    private static final Pattern FORMULA_SIGN = Pattern.compile("[=(*^+]");

    /** The frames, each with a value for every unknown if it is to be had. */
    List<Start> frames() {
        if (exists()) {
            return fromFile();
        }
        if (!NUMBERS.matcher(typed).matches() && !typed.contains(",")) {
            return FILE_ENDING.matcher(typed).find() ? fromFile() : fromFormulaOrFile();
        }
        double[] numbers;
        try {
            numbers = invocation.service(DataFiles.class).parseVector(typed);
        } catch (InvalidInputException noNumbers) {
            if (looksLikeFormula() && fields().isPresent()) {
                return fromFormula();
            }
            throw noNumbers;
        }
        if (numbers.length > 1) {
            return only(numbers);
        }
        double[] everywhere = new double[energy.apply(OptionalInt.of(1)).dimension()];
        Arrays.fill(everywhere, numbers[0]);
        return only(everywhere);
    }

    /** A text such as {@code x/2} or {@code runs/2} is a formula only if it makes sense as one. */
    private List<Start> fromFormulaOrFile() {
        if (looksLikeFormula()) {
            return fromFormula();
        }
        try {
            return fromFormula();
        } catch (InvalidInputException noFormula) {
            return fromFile();
        }
    }

    private List<Start> fromFormula() {
        if (energy.apply(OptionalInt.empty()) instanceof Fields fields) {
            return only(fields.parseStart(typed));
        }
        throw new InvalidInputException(
                typed + ": there is no such file, and only an energy of fields takes a formula as a point.");
    }

    private List<Start> fromFile() {
        List<ShapedStart> saved = invocation.service(DataFiles.class).readShapedStarts(invocation.path(typed));
        if (!saved.get(0).hasStructure()
                && energy.apply(OptionalInt.of(saved.get(0).array().values().length)) instanceof Fields fields) {
            SavedFields fitting = new SavedFields(invocation, typed, fields);
            return saved.stream()
                    .flatMap(start -> fitting.frames(start).stream())
                    .map(position -> new Start(position, Optional.empty()))
                    .toList();
        }
        return saved.stream().map(ShapedStart::asVector).toList();
    }

    private Optional<Fields> fields() {
        return energy.apply(OptionalInt.empty()) instanceof Fields fields ? Optional.of(fields) : Optional.empty();
    }

    private boolean looksLikeFormula() {
        return FORMULA_SIGN.matcher(typed).find() && !FILE_ENDING.matcher(typed).find();
    }

    private boolean exists() {
        try {
            return Files.isRegularFile(invocation.path(typed))
                    || Files.isRegularFile(invocation.path(typed).resolve("result.json"));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    private static List<Start> only(double[] position) {
        return List.of(new Start(position, Optional.empty()));
    }
}
