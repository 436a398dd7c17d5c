package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.io.DataFiles;
import io.saddlery.api.search.Catalog;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.store.EnergyFingerprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which energy to make. */
final class EnergyOptions {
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
            names = "--constraint",
            order = 7,
            paramLabel = "'EXPR = EXPR'",
            parameterConsumer = VerbatimEach.class,
            description = "An equation that the unknowns of a formula must keep. May be repeated.")
    private List<String> constraints = new ArrayList<>();

    @Option(
            names = "--period",
            order = 7,
            paramLabel = "'x=2*pi'",
            parameterConsumer = VerbatimEach.class,
            description = "Unknowns of a formula that are angles; x alone means every x[i]. May be repeated.")
    private List<String> periods = new ArrayList<>();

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

    /** The same for an option that may be repeated. */
    static final class VerbatimEach implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // picocli's signature
        public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec command) {
            if (arguments.isEmpty()) {
                throw new InvalidInputException(
                        "--constraint and --period each take an equation, such as " + option.paramLabel() + ".");
            }
            List<String> earlier = option.getValue();
            option.setValue(
                    Stream.concat(earlier.stream(), Stream.of(arguments.pop())).toList());
        }
    }

    boolean given() {
        return energy != null || formula != null || field != null || !constraints.isEmpty() || !periods.isEmpty();
    }

    EnergyRequest request(Invocation invocation) {
        EnergyRequest request = named(invocation);
        EnergyFactory factory =
                invocation.service(Catalog.class).energy(request.name()).service();
        request = withStatements(request, factory, RunDescriptions.CONSTRAINT, constraints);
        request = withStatements(request, factory, RunDescriptions.PERIOD, periods);
        for (String pair : parameters) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException("-p takes KEY=VALUE, not '" + pair + "'.");
            }
            String key = pair.substring(0, equals).strip();
            if (request.has(key)) {
                throw new InvalidInputException("The parameter " + key + " is given twice.");
            }
            request = request.with(key, withAbsolutePath(invocation, factory, key, pair.substring(equals + 1)));
        }
        return request;
    }

    /** An absolute path still works when the run is resumed from another folder. */
    private static String withAbsolutePath(Invocation invocation, EnergyFactory factory, String key, String value) {
        if (EnergyFingerprint.namesData(factory, key, value)) {
            return "@" + invocation.path(value.substring(1));
        }
        boolean file =
                factory.parameters().stream().anyMatch(p -> p.name().equals(key) && p.type() == Parameter.Type.FILE);
        return file ? invocation.path(value).toString() : value;
    }

    /** They travel as the parameters KIND.1, KIND.2 and so on, so they are stored and sent as any other is. */
    private static EnergyRequest withStatements(
            EnergyRequest request, EnergyFactory factory, String kind, List<String> statements) {
        if (!statements.isEmpty() && !factory.acceptsOtherParameters()) {
            throw new InvalidInputException("--" + kind + " needs a formula, typed or deployed, and the energy "
                    + request.name() + " is none.");
        }
        EnergyRequest result = request;
        for (int i = 0; i < statements.size(); i++) {
            result = result.with(kind + "." + (i + 1), statements.get(i));
        }
        return result;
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
