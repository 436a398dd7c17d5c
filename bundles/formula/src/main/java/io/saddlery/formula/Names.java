package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyRequest;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the names in a formula stand for: unknowns, parameters, constants and d. */
final class Names {
    static final String DIMENSION = "d";

    private static final Pattern NUMBERED = Pattern.compile("x_?(\\d{1,9})");
    private static final List<String> LETTERS = List.of("x", "y", "z");

    private final EnergyRequest request;
    private final Map<String, Double> defaults;
    private final boolean onGrid;
    private final boolean subscripted;
    private final Set<String> used = new HashSet<>();
    private boolean lettered;
    private boolean numbered;

    /**
     * @param onGrid whether the unknowns are fields, so that x, y, z and d are names like any other
     * @param subscripted whether the unknowns have subscripts; without them d is a name like any other
     */
    Names(EnergyRequest request, Map<String, Double> defaults, boolean onGrid, boolean subscripted) {
        this.onGrid = onGrid;
        this.request = request;
        this.defaults = defaults;
        this.subscripted = subscripted;
    }

    static boolean isUnknown(String name) {
        return LETTERS.contains(name) || NUMBERED.matcher(name).matches();
    }

    /** The number of the unknown that a name stands for, if it stands for one. */
    OptionalInt unknown(Token name) {
        if (onGrid || parameter(name.text()).isPresent()) {
            return OptionalInt.empty();
        }
        Matcher matcher = NUMBERED.matcher(name.text());
        if (matcher.matches()) {
            noteStyle(name, false);
            return OptionalInt.of(Integer.parseInt(matcher.group(1)));
        }
        if (LETTERS.contains(name.text())) {
            noteStyle(name, true);
            return OptionalInt.of(LETTERS.indexOf(name.text()) + 1);
        }
        return OptionalInt.empty();
    }

    /** Refuses y beside x2, which would silently be the same unknown. */
    void noteStyle(Token name, boolean letter) {
        lettered |= letter;
        numbered |= !letter;
        if (lettered && numbered) {
            throw name.error("name the unknowns x, y, z or number them x1, x2, x[i], but not both");
        }
    }

    boolean areNumbered() {
        return numbered;
    }

    boolean isGiven(String name) {
        return request.has(name);
    }

    void noteUse(Token name) {
        used.add(name.text());
    }

    /** The value of a parameter or a constant. */
    double value(Token token) {
        String name = token.text();
        used.add(name);
        OptionalDouble given = parameter(name);
        if (given.isPresent()) {
            return given.getAsDouble();
        }
        if (name.equals(DIMENSION) && subscripted) {
            return request.dimension()
                    .orElseThrow(() -> token.error("d is unknown: give the parameter `d=N`, or a start"));
        }
        return switch (name) {
            case "pi", "Pi", "PI", "\u03c0" -> Math.PI;
            case "e", "E" -> Math.E;
            default ->
                throw token.error(
                        Library.arity(name).isPresent()
                                ? "write " + name + "(...) to call it, or give the parameter `" + name + "=VALUE`"
                                : token.shown()
                                        + (onGrid
                                                ? " is not a field or an axis"
                                                : " is not an unknown (x, y, z or x1, x2, ...)")
                                        + ", and no parameter gives its value");
        };
    }

    /** The dimension that d sets, once the whole formula has been read. */
    OptionalInt dimension() {
        if (!subscripted && used.contains(DIMENSION)) {
            return OptionalInt.empty();
        }
        OptionalDouble given = parameter(DIMENSION);
        if (given.isEmpty()) {
            return used.contains(DIMENSION) ? request.dimension() : OptionalInt.empty();
        }
        double d = given.getAsDouble();
        if (d != Math.rint(d) || d < 1 || d > Limits.DIMENSION) {
            throw new InvalidInputException("d is the number of unknowns, so it must be a whole number from 1 to "
                    + Limits.show(Limits.DIMENSION) + ".");
        }
        return OptionalInt.of((int) d);
    }

    /** Refuses a parameter that the formula never mentions, which is most likely misspelt. */
    void requireAllUsed(Set<String> except, String title) {
        for (String name : request.parameters().keySet()) {
            boolean known = used.contains(name) || defaults.containsKey(name) || (name.equals(DIMENSION) && !onGrid);
            if (!known && !except.contains(name) && !Outline.isStatement(name)) {
                throw new InvalidInputException("There is no parameter '" + name + "' in " + title + ".");
            }
        }
    }

    private OptionalDouble parameter(String name) {
        if (request.has(name)) {
            return OptionalDouble.of(request.real(name));
        }
        Double fallback = defaults.get(name);
        return fallback == null ? OptionalDouble.empty() : OptionalDouble.of(fallback);
    }
}
