package io.saddlery.api.energy;

import io.saddlery.api.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Plain data from which an energy can be made again, here or on another machine. The catalog fills in defaults before a
 * factory sees it. The typed getters throw {@link InvalidInputException} for a missing or malformed value.
 */
public final class EnergyRequest {
    private final String name;
    private final Map<String, String> parameters;
    private final @Nullable Structure structure;
    private final OptionalInt dimension;

    private EnergyRequest(
            String name, Map<String, String> parameters, @Nullable Structure structure, OptionalInt dimension) {
        this.name = name;
        this.parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
        this.structure = structure;
        this.dimension = dimension;
    }

    /** A request for the energy of this name, with no parameters. */
    public static EnergyRequest of(String name) {
        return new EnergyRequest(name, Map.of(), null, OptionalInt.empty());
    }

    /** A copy with one parameter set. */
    public EnergyRequest with(String key, String value) {
        Map<String, String> more = new TreeMap<>(parameters);
        more.put(key, value);
        return new EnergyRequest(name, more, structure, dimension);
    }

    /** A copy with the atoms that the start describes. */
    public EnergyRequest withStructure(Structure atoms) {
        return new EnergyRequest(name, parameters, atoms, OptionalInt.of(3 * atoms.atoms()));
    }

    /** A copy with the length of the start, for energies that take their size from it. */
    public EnergyRequest withDimension(int length) {
        return new EnergyRequest(name, parameters, structure, OptionalInt.of(length));
    }

    /** The energy's name. */
    public String name() {
        return name;
    }

    /** The parameters as typed, sorted by name. */
    public Map<String, String> parameters() {
        return parameters;
    }

    /** The atoms, if the start is a structure. */
    public Optional<Structure> structure() {
        return Optional.ofNullable(structure);
    }

    /** The length of the start, if one was given. */
    public OptionalInt dimension() {
        return dimension;
    }

    /** Whether the parameter has a value. */
    public boolean has(String key) {
        return parameters.containsKey(key);
    }

    /** A parameter as typed. */
    public String text(String key) {
        String value = parameters.get(key);
        if (value == null) {
            throw new InvalidInputException("The energy " + name + " needs the parameter `" + key + "=VALUE`.");
        }
        return value;
    }

    /** A parameter as a finite number. */
    public double real(String key) {
        return parse(key, text(key), "a number");
    }

    /** A parameter as a whole number. */
    public int integer(String key) {
        double value = parse(key, text(key), "a whole number");
        if (value != (int) value) {
            throw malformed(key, "a whole number below 2^31");
        }
        return (int) value;
    }

    /** A parameter as a list of finite numbers. */
    public double[] reals(String key) {
        return Arrays.stream(text(key).split(",", -1))
                .mapToDouble(item -> parse(key, item, "numbers between commas"))
                .toArray();
    }

    private double parse(String key, String item, String expected) {
        String plain = item.strip().replace('\u2212', '-');
        if (!plain.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                || Double.isInfinite(Double.parseDouble(plain))) {
            throw malformed(key, expected);
        }
        return Double.parseDouble(plain);
    }

    private InvalidInputException malformed(String key, String expected) {
        return new InvalidInputException(
                "The parameter " + key + " of " + name + " must be " + expected + ", not '" + text(key) + "'.");
    }
}
