package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.Start;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.shell.Invocation;
import io.saddlery.store.StoredProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to search: the energy, the start, the index and what is held fixed. */
public final class ProblemOptions {
    private static final String ANY = "any";

    @Mixin
    private EnergyOptions energy = new EnergyOptions();

    @Option(
            names = "--from",
            order = 4,
            paramLabel = "X1,X2|FILE",
            description =
                    "The start: numbers, one number for all unknowns, a vector file, a result.json, an XYZ file or a POSCAR. For fields also 'u = EXPR; v = EXPR'.")
    private @Nullable String from;

    @Option(
            names = "--index",
            order = 5,
            paramLabel = "K",
            description = "The index wanted, from 0 to d. For find, 'any' takes the nearest stationary point.")
    private @Nullable String index;

    @Option(
            names = "--fix",
            order = 6,
            paramLabel = "1..8,12",
            description = "Coordinates held fixed, or atoms for a structure, counted from 1.")
    private List<String> fix = new ArrayList<>();

    @Option(
            names = "--sphere",
            order = 7,
            arity = "0..1",
            paramLabel = "SIZE",
            fallbackValue = "" + StoredProblem.WHOLE_SPHERE,
            description = "Stay on the unit sphere, or keep each run of SIZE coordinates on one.")
    private @Nullable Integer sphere;

    /** Whether the user named an energy, a formula or a field. */
    public boolean given() {
        return energy.given();
    }

    public OptionalInt index() {
        if (index == null) {
            return OptionalInt.empty();
        }
        if (ANY.equals(index)) {
            throw new InvalidInputException("Only find takes --index any; give a number.");
        }
        long number = Numbers.whole(index).orElse(Long.MAX_VALUE);
        if (number != (int) number) {
            throw new InvalidInputException("--index '" + index + "' is not a whole number, or 'any'.");
        }
        return OptionalInt.of((int) number);
    }

    /** Whether {@code --index any} was given. */
    public boolean anyIndex() {
        return ANY.equals(index);
    }

    /** The problem, for a command that takes one start. The caller closes it. */
    public Problem open(Invocation invocation) {
        return spec(invocation).open(invocation.service(Catalog.class));
    }

    /** The problem as data, for a command that takes one start. */
    public StoredProblem spec(Invocation invocation) {
        return only(specs(invocation));
    }

    /** The one problem among those of the start's frames. */
    public StoredProblem only(List<StoredProblem> all) {
        if (all.size() > 1) {
            throw new InvalidInputException(from + " has " + all.size() + " frames, but this command takes one start.");
        }
        return all.get(0);
    }

    /** One problem for each frame of the start; at least one. */
    public List<StoredProblem> specs(Invocation invocation) {
        return specs(invocation, index());
    }

    /** The same for a command that takes {@code --index any}. The problems then have index 0, which every energy allows. */
    public List<StoredProblem> specsOfAnyIndex(Invocation invocation) {
        return specs(invocation, anyIndex() ? OptionalInt.of(0) : index());
    }

    /** The same for a path, whose saddles have index 1 whatever the energy's default is. */
    public List<StoredProblem> specsOfPath(Invocation invocation) {
        return specs(invocation, OptionalInt.of(1));
    }

    private List<StoredProblem> specs(Invocation invocation, OptionalInt wanted) {
        EnergyRequest request = energy.request(invocation);
        if (from == null) {
            return List.of(spec(request, Optional.empty(), wanted));
        }
        List<Start> starts = new TypedPoint(
                        invocation,
                        from,
                        length -> invocation.energy(
                                length.isPresent() ? request.withDimension(length.getAsInt()) : request))
                .frames();
        List<StoredProblem> specs = new ArrayList<>();
        for (Start start : starts) {
            EnergyRequest sized = start.structure()
                    .map(atoms -> request.withStructure(withFixedAtoms(atoms)))
                    .orElseGet(() -> request.withDimension(start.position().length));
            specs.add(spec(
                    specs.isEmpty() ? invocation.requestOfEnergy().orElse(sized) : sized,
                    Optional.of(start.position()),
                    wanted));
        }
        return specs;
    }

    /** Whether {@code --from} was given. */
    public boolean hasStart() {
        return from != null;
    }

    /** The frames that {@code --from} gives for an energy that is already made; none without it. */
    public List<Start> starts(Invocation invocation, Energy made) {
        return from == null ? List.of() : new TypedPoint(invocation, from, length -> made).frames();
    }

    private StoredProblem spec(EnergyRequest request, Optional<double[]> start, OptionalInt wanted) {
        OptionalInt unknowns =
                start.map(position -> OptionalInt.of(position.length)).orElse(OptionalInt.empty());
        int[] fixed = fix.isEmpty() || request.structure().isPresent()
                ? new int[0]
                : Ranges.parse(String.join(",", fix), unknowns, "coordinate");
        return new StoredProblem(
                request, start, wanted, fixed, sphere == null ? OptionalInt.empty() : OptionalInt.of(sphere));
    }

    private Structure withFixedAtoms(Structure atoms) {
        if (fix.isEmpty()) {
            return atoms;
        }
        IntStream named = Arrays.stream(Ranges.parse(String.join(",", fix), OptionalInt.of(atoms.atoms()), "atom"))
                .flatMap(atom -> IntStream.range(3 * atom, 3 * atom + 3));
        return atoms.withFixed(IntStream.concat(Arrays.stream(atoms.fixed()), named)
                .distinct()
                .sorted()
                .toArray());
    }
}
