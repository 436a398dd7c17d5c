package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.DataFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The energy in a file {@code NAME.formula}. A file with a mistake is an energy all the same, which reports the mistake
 * to whoever asks for it.
 */
final class FormulaFile implements EnergyFactory {
    private static final int LONGEST_DESCRIPTION = 120;

    private final Source source;
    private final List<Parameter> parameters = new ArrayList<>();
    private final Function<Path, DataArray> arrays;
    private final boolean system;
    private final @Nullable String mistake;

    private FormulaFile(Source source, Function<Path, DataArray> arrays, @Nullable String mistake) {
        this.arrays = arrays;
        this.source = source;
        this.mistake = mistake;
        Outline outline = new Outline(source);
        system = outline.looksLikeASystem();
        outline.defaults().forEach((name, value) -> {
            String plain = value == value.longValue() ? Long.toString(value.longValue()) : value.toString();
            parameters.add(new Parameter(name, Parameter.Type.REAL, plain, "A parameter of the formula"));
        });
    }

    static FormulaFile read(Path file, DataFiles files, Function<Path, DataArray> arrays) {
        String title = String.valueOf(file.getFileName());
        try {
            Source source = new Source(title, files.readText(file));
            return new FormulaFile(source, arrays, null);
        } catch (InvalidInputException e) {
            return new FormulaFile(new Source(title, ""), arrays, String.valueOf(e.getMessage()));
        }
    }

    /** The comment on the first line, if there is one. */
    String description() {
        String first = source.text().strip().lines().findFirst().orElse("");
        String comment =
                first.startsWith("#") ? first.replaceAll("^#+|\\p{C}", " ").strip() : "";
        return comment.isEmpty()
                ? "From " + source.title()
                : comment.substring(0, Math.min(comment.length(), LONGEST_DESCRIPTION));
    }

    @Override
    public List<Parameter> parameters() {
        return List.copyOf(parameters);
    }

    @Override
    public boolean acceptsOtherParameters() {
        return true;
    }

    @Override
    public Energy create(EnergyRequest request) {
        if (mistake != null) {
            throw new InvalidInputException(mistake);
        }
        FormulaCompiler compiler = new FormulaCompiler(source, request, Set.of(), arrays);
        return system ? compiler.system() : compiler.energy();
    }
}
