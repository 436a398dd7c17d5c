package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.Start;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.store.StoredProblem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Stack;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to search: the energy, the start, the index and what is held fixed. */
public final class ProblemOptions {
    private static final String ANY = "any";

    @Parameters(index = "0", arity = "0..1", paramLabel = "ENERGY", description = "A registered energy; see 'list'.")
    private @Nullable String energy;

    @Option(
            names = {"-p", "--parameter"},
            order = 1,
            paramLabel = "KEY=VALUE",
            description = "A parameter of the energy or the formula.")
    private List<String> parameters = new ArrayList<>();

    @Option(
            names = "--formula",
            order = 2,
            paramLabel = "TEXT|@FILE",
            parameterConsumer = Verbatim.class,
            description = "The energy as a formula.")
    private @Nullable String formula;

    @Option(
            names = "--field",
            order = 3,
            paramLabel = "'F1; F2'",
            parameterConsumer = Verbatim.class,
            description = "A non-gradient system dx/dt = F(x), as text or @FILE.")
    private @Nullable String field;

    @Option(
            names = "--from",
            order = 4,
            paramLabel = "X1,X2|FILE",
            description = "The start: numbers, a vector file, a result.json, an XYZ file or a POSCAR.")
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

    /** Takes the next argument even if it looks like an option, as the formula {@code -pi*x} does. */
    static final class Verbatim implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's signature
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            if (arguments.isEmpty() || option.getValue() != null) {
                throw new InvalidInputException("--formula and --field each take one formula, once.");
            }
            option.setValue(arguments.pop());
        }
    }

    /** Whether the user named an energy, a formula or a field. */
    public boolean given() {
        return energy != null || formula != null || field != null;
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
        EnergyRequest request = request(invocation);
        if (from == null) {
            return List.of(spec(request, Optional.empty(), wanted));
        }
        List<StoredProblem> specs = new ArrayList<>();
        for (Start start : starts(invocation)) {
            EnergyRequest sized = start.structure()
                    .map(atoms -> request.withStructure(withFixedAtoms(atoms)))
                    .orElseGet(() -> request.withDimension(start.position().length));
            specs.add(spec(sized, Optional.of(start.position()), wanted));
        }
        return specs;
    }

    /** The frames that {@code --from} gives; none without it. */
    public List<Start> starts(Invocation invocation) {
        return from == null ? List.of() : read(invocation, from);
    }

    /** The frames of a point that was typed as numbers or as a file's name. */
    static List<Start> read(Invocation invocation, String typed) {
        DataFiles files = invocation.service(DataFiles.class);
        boolean numbers = typed.matches("(?is)(nan|inf(inity)?|[-+\u2212\\d.,;ed\\s\\[\\]()])*") || typed.contains(",");
        return numbers && !exists(invocation, typed)
                ? List.of(new Start(files.parseVector(typed), Optional.empty()))
                : files.readStarts(invocation.path(typed));
    }

    private static boolean exists(Invocation invocation, String typed) {
        try {
            return Files.isRegularFile(invocation.path(typed));
        } catch (InvalidPathException notAPath) {
            return false;
        }
    }

    private StoredProblem spec(EnergyRequest request, Optional<double[]> start, OptionalInt wanted) {
        int[] fixed = fix.isEmpty() || request.structure().isPresent()
                ? new int[0]
                : Ranges.parse(String.join(",", fix), request.dimension(), "coordinate");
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

    private EnergyRequest request(Invocation invocation) {
        EnergyRequest request = named(invocation);
        List<Parameter> declared = invocation
                .service(Catalog.class)
                .energy(request.name())
                .service()
                .parameters();
        for (String pair : parameters) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException("-p takes KEY=VALUE, not '" + pair + "'.");
            }
            String key = pair.substring(0, equals).strip();
            String value = pair.substring(equals + 1);
            if (request.has(key)) {
                throw new InvalidInputException("The parameter " + key + " is given twice.");
            }
            // An absolute path still works when the run is resumed from another folder.
            boolean file = declared.stream().anyMatch(p -> p.name().equals(key) && p.type() == Parameter.Type.FILE);
            request = request.with(key, file ? invocation.path(value).toString() : value);
        }
        return request;
    }

    private EnergyRequest named(Invocation invocation) {
        if ((energy != null ? 1 : 0) + (formula != null ? 1 : 0) + (field != null ? 1 : 0) > 1) {
            throw new InvalidInputException("Give only one of an energy's name, --formula and --field.");
        }
        if (formula != null) {
            return EnergyRequest.of("formula").with(RunDescriptions.FORMULA_TEXT, text(invocation, formula));
        }
        if (field != null) {
            return EnergyRequest.of("field").with(RunDescriptions.FORMULA_TEXT, text(invocation, field));
        }
        if (energy == null) {
            throw new InvalidInputException("Name an energy ('list' shows them), or give --formula or --field.");
        }
        return EnergyRequest.of(energy);
    }

    private static String text(Invocation invocation, String typed) {
        return typed.startsWith("@")
                ? invocation.service(DataFiles.class).readText(invocation.path(typed.substring(1)))
                : typed;
    }
}
