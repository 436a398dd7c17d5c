package io.saddlery.shell.output;

import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Grid;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.Collectors;

/** Fields on a grid as JSON and as text. */
final class GridOutput {
    private GridOutput() {}

    static Json json(Grid grid) {
        return new Json()
                .put("axes", grid.axes().stream().map(GridOutput::json).toList())
                .putTexts("fields", grid.fields());
    }

    private static Json json(Axis axis) {
        return new Json()
                .put("name", axis.name())
                .put("from", axis.from())
                .put("to", axis.to())
                .put("points", axis.points())
                .put("ends", axis.ends().name().toLowerCase(Locale.ROOT));
    }

    /** The size of the grid, and each field's least and greatest value. */
    static void add(TextBlock text, Grid grid, double[] position) {
        text.row(
                "nodes",
                grid.axes().stream()
                        .map(axis -> Integer.toString(axis.points()))
                        .collect(Collectors.joining(" by ")));
        int nodes = grid.nodes();
        for (int f = 0; f < grid.fields().size(); f++) {
            DoubleSummaryStatistics values =
                    Arrays.stream(position, f * nodes, (f + 1) * nodes).summaryStatistics();
            String least = TextBlock.number(values.getMin(), 9);
            String greatest = TextBlock.number(values.getMax(), 9);
            text.row(
                    "field " + grid.fields().get(f),
                    least.equals(greatest) ? least + " everywhere" : "from " + least + " to " + greatest);
        }
    }
}
