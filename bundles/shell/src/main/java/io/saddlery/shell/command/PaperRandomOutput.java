package io.saddlery.shell.command;

import io.saddlery.api.analysis.PaperResult.Example;
import io.saddlery.api.analysis.PaperResult.Run;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.TextBlock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** An example that was run from random first directions: how near each run came in a set number of steps. */
final class PaperRandomOutput {
    private PaperRandomOutput() {}

    static Json json(Example example) {
        return new Json()
                .put("energy", example.energy())
                .put("title", example.title())
                .put(
                        "runs",
                        example.runs().stream()
                                .map(run -> new Json()
                                        .put("label", run.label())
                                        .put("seed", run.settings().seed())
                                        .put("settings", run.settings().toMap())
                                        .put("steps", run.rate().search().steps())
                                        .put("distance", distance(run)))
                                .toList());
    }

    static String text(Example example) {
        Map<String, List<String>> rows = new LinkedHashMap<>();
        rows.put(
                "",
                Stream.concat(
                                Stream.of(""),
                                example.runs().stream()
                                        .map(run -> "seed " + run.settings().seed())
                                        .distinct())
                        .toList());
        for (Run run : example.runs()) {
            rows.computeIfAbsent(run.label(), label -> new ArrayList<>(List.of(label)))
                    .add(String.format(Locale.ROOT, "%.2e", distance(run)));
        }
        return example.title() + " (" + example.energy() + ")\n" + TextBlock.table(List.copyOf(rows.values()));
    }

    private static double distance(Run run) {
        double[] distances = run.rate().trace().column("distance");
        return distances[distances.length - 1];
    }
}
