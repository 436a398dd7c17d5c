package io.saddlery.shell.command;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.search.Catalog;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.Advice;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.TextBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;

@Command
final class ListCommand implements Subcommand {
    private static final int PARAMETER_WIDTH = 18;

    @Override
    public int run(Invocation invocation) {
        Catalog catalog = invocation.service(Catalog.class);
        TextBlock text = new TextBlock("Energies");
        List<Json> energies = new ArrayList<>();
        for (Plugin<EnergyFactory> energy : catalog.energies()) {
            text.row(energy.name(), Advice.worded(energy.description()));
            List<Json> parameters = new ArrayList<>();
            for (Parameter parameter : parameters(invocation, energy)) {
                String type = parameter.type().name();
                String shown = parameter.defaultValue().isEmpty() ? type : parameter.defaultValue();
                text.row(
                        "",
                        "  " + TextBlock.padded("-p " + parameter.name() + "=" + shown, PARAMETER_WIDTH)
                                + parameter.help());
                parameters.add(new Json()
                        .put("name", parameter.name())
                        .put("type", type.toLowerCase(Locale.ROOT))
                        .put("default", parameter.defaultValue())
                        .put("help", parameter.help()));
            }
            energies.add(json(energy).put("parameters", parameters));
        }
        Json json = Json.result()
                .put("energies", energies)
                .put("eigensolvers", section(text, "Eigen-solvers", catalog.eigenSolvers()))
                .put("methods", section(text, "Methods", catalog.integrators()));
        invocation.result(json, text::toString);
        return DONE;
    }

    /** One broken plug-in must not hide the others. */
    private static List<Parameter> parameters(Invocation invocation, Plugin<EnergyFactory> energy) {
        try {
            return List.copyOf(energy.service().parameters());
        } catch (RuntimeException | LinkageError | AssertionError e) {
            invocation.warn("The energy " + energy.name() + " cannot list its parameters: " + e);
            return List.of();
        }
    }

    private static List<Json> section(TextBlock text, String heading, List<? extends Plugin<?>> plugins) {
        text.line("\n" + heading);
        List<Json> entries = new ArrayList<>();
        for (Plugin<?> plugin : plugins) {
            text.row(plugin.name(), Advice.worded(plugin.description()));
            entries.add(json(plugin));
        }
        return entries;
    }

    private static Json json(Plugin<?> plugin) {
        return new Json()
                .put("name", plugin.name())
                .put("description", Advice.worded(plugin.description()))
                .put("provider", plugin.provider());
    }
}
