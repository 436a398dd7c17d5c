package io.saddlery.shell.output;

import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** What a report says about how to repeat its run. */
public final class RunDescriptions {
    /** The parameter that holds a formula. */
    public static final String FORMULA_TEXT = "text";

    /** The options whose values become the parameters NAME.1, NAME.2 and so on. */
    public static final String CONSTRAINT = "constraint";

    public static final String PERIOD = "period";

    private static final int LONGEST_TITLE = 80;

    private RunDescriptions() {}

    public static RunDescription of(String commandLine, Problem problem, SearchSettings settings) {
        EnergyRequest request = problem.request().orElseThrow();
        Map<String, String> shown = new LinkedHashMap<>();
        shown.put("energy", request.name());
        request.parameters().forEach((key, value) -> shown.put(label(key), value));
        problem.plugin()
                .map(Plugin::provider)
                .filter(name -> !name.isEmpty())
                .ifPresent(name -> shown.put("bundle", name));
        shown.put("from", TextBlock.vector(problem.start(), 15));
        shown.put("index", Integer.toString(problem.index()));
        shown.put("method", settings.method());
        shown.putAll(settings.toMap());
        shown.put("seed", Long.toString(settings.seed()));
        String title =
                request.parameters().getOrDefault(FORMULA_TEXT, request.name()).strip();
        return new RunDescription(title.length() > LONGEST_TITLE ? request.name() : title, commandLine, shown);
    }

    private static String label(String parameter) {
        return parameter.matches("(" + CONSTRAINT + "|" + PERIOD + ")\\.\\d+")
                ? parameter.replace('.', ' ')
                : "-p " + parameter;
    }

    /** The same for a path, which has neither an index nor a method to choose. */
    public static RunDescription ofPath(String commandLine, Problem problem, PathGoal goal, SearchSettings settings) {
        RunDescription search = of(commandLine, problem, settings);
        Map<String, String> shown = new LinkedHashMap<>();
        search.settings().forEach((key, value) -> {
            shown.put(key, value);
            if (key.equals("from")) {
                goal.to().ifPresent(to -> shown.put("to", TextBlock.vector(to, 15)));
            }
        });
        shown.keySet().removeAll(Set.of("index", "method"));
        return new RunDescription(search.title(), commandLine, shown);
    }

    /** A word as a POSIX shell takes it back. */
    public static String quoted(String word) {
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
