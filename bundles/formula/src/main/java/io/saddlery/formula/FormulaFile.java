package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.io.DataFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The energy in a file {@code NAME.formula}. A file with a mistake is an energy all the same, which reports the mistake
 * to whoever asks for it.
 */
final class FormulaFile implements EnergyFactory {
    private static final int LONGEST_DESCRIPTION = 120;

    private final Source source;
    private final List<Parameter> parameters = new ArrayList<>();
    private final boolean field;
    private final @Nullable String mistake;

    private FormulaFile(Source source, List<Token> tokens, @Nullable String mistake) {
        this.source = source;
        this.mistake = mistake;
        field = tokens.stream().anyMatch(token -> token.is(";") || token.is(":"));
        if (mistake == null) {
            Preamble.of(source, tokens).defaults().forEach((name, value) -> {
                String plain = value == value.longValue() ? Long.toString(value.longValue()) : value.toString();
                parameters.add(new Parameter(name, Parameter.Type.REAL, plain, "A parameter of the formula"));
            });
        }
    }

    static FormulaFile read(Path file, DataFiles files) {
        String title = String.valueOf(file.getFileName());
        try {
            Source source = new Source(title, files.readText(file));
            return new FormulaFile(source, Lexer.tokens(source), null);
        } catch (InvalidInputException e) {
            return new FormulaFile(new Source(title, ""), List.of(), String.valueOf(e.getMessage()));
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
        Set<String> declared = parameters.stream().map(Parameter::name).collect(Collectors.toSet());
        return field ? Formula.field(source, request, declared) : Formula.energy(source, request, declared);
    }
}
