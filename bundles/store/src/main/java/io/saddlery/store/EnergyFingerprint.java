package io.saddlery.store;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.search.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What an energy was made from: its bundle, its size, its parameters and the contents of its input files. That misses a
 * rebuilt plug-in and a change in another program, so stored work keeps {@link EnergySample}s beside it.
 *
 * @param facts each under the words that describe it to the user; those words are part of the stored formats
 */
public record EnergyFingerprint(Map<String, String> facts) {
    /** Nothing known, which every energy matches. */
    public static final EnergyFingerprint NONE = new EnergyFingerprint(Map.of());

    private static final String BUNDLE = "its bundle";
    private static final String DIMENSION = "its dimension";

    /** The fingerprint of a problem from the catalog. It reads the input files. */
    public static EnergyFingerprint of(Problem problem) {
        Plugin<EnergyFactory> plugin = problem.plugin().orElseThrow();
        EnergyRequest request = problem.request().orElseThrow();
        Map<String, String> facts = new TreeMap<>(of(plugin.provider(), problem.start().length, request.parameters())
                .facts());
        List<String> files = new ArrayList<>();
        for (Parameter parameter : plugin.service().parameters()) {
            if (parameter.type() == Parameter.Type.FILE && request.has(parameter.name())) {
                files.add(request.text(parameter.name()));
            }
        }
        request.parameters().forEach((key, value) -> {
            if (namesData(plugin.service(), key, value)) {
                files.add(value.substring(1));
            }
        });
        files.stream()
                .map(Path::of)
                .filter(Files::isRegularFile)
                .forEach(file -> facts.put("the checksum of " + file, checksum(file)));
        return new EnergyFingerprint(facts);
    }

    /** Whether a parameter is {@code @FILE}, an array for a formula. A declared parameter keeps its own meaning. */
    public static boolean namesData(EnergyFactory factory, String key, String value) {
        return value.startsWith("@")
                && factory.acceptsOtherParameters()
                && factory.parameters().stream()
                        .noneMatch(declared -> declared.name().equals(key));
    }

    /** A fingerprint that knows of no input files. */
    public static EnergyFingerprint of(String provider, int dimension, Map<String, String> parameters) {
        Map<String, String> facts = new TreeMap<>();
        facts.put(BUNDLE, provider);
        facts.put(DIMENSION, Integer.toString(dimension));
        parameters.forEach((key, value) -> facts.put("its parameter " + key, value));
        return new EnergyFingerprint(facts);
    }

    /** The same for any number of unknowns, since the frames of one start may differ in size. */
    public EnergyFingerprint ofAnySize() {
        Map<String, String> rest = new TreeMap<>(facts);
        rest.remove(DIMENSION);
        return new EnergyFingerprint(rest);
    }

    /**
     * Refuses a problem whose energy is another. A later release of a built-in one passes, with any new parameters.
     *
     * @param now the problem's own fingerprint
     */
    public void require(Problem problem, EnergyFingerprint now) {
        for (String fact : facts.keySet()) {
            if (!fact.equals(BUNDLE)) {
                require(problem.request().orElseThrow(), fact, now.facts.getOrDefault(fact, "missing"));
            } else if (!problem.plugin().orElseThrow().succeeds(facts.getOrDefault(BUNDLE, ""))) {
                requireSameBundle(problem);
            }
        }
    }

    /** Refuses any other version of the energy's bundle. Outside a container there is no bundle to compare. */
    public void requireSameBundle(Problem problem) {
        String provider = problem.plugin().orElseThrow().provider();
        if (!provider.isEmpty() && !facts.getOrDefault(BUNDLE, "").isEmpty()) {
            require(problem.request().orElseThrow(), BUNDLE, provider);
        }
    }

    /** Refuses an energy of another size, on which the stored start would make no problem. */
    public void requireDimension(EnergyRequest request, Energy energy) {
        require(request, DIMENSION, Integer.toString(energy.dimension()));
    }

    private void require(EnergyRequest request, String fact, String now) {
        String then = facts.getOrDefault(fact, now);
        if (!then.equals(now)) {
            throw changed(request, fact, then, now);
        }
    }

    static InvalidInputException changed(EnergyRequest request, String what, String then, String now) {
        return new InvalidInputException("The energy " + request.name() + " has changed: " + what + " was " + then
                + ", and is now " + now + ".");
    }

    private static String checksum(Path file) {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(in.getChecksum().getValue());
        } catch (IOException e) {
            throw new InvalidInputException(FileErrors.describe(e), e);
        }
    }
}
