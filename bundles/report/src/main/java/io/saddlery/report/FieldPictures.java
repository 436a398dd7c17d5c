package io.saddlery.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.linalg.grid.Angles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The nodes from which a page draws fields: a line, a plane, or three planes through one node, thinned out if large. */
final class FieldPictures {
    private static final int LONGEST_CURVE = 1024;

    private final Grid grid;
    private final Fields fields;
    private final List<Sheet> sheets;
    /** For each axis, the nodes along it that are drawn. */
    private final int[][] kept;

    /** The node that the planes of a 3D grid go through. */
    private final int focus;

    private final int[] sampled;

    /** A plane by the axes that run across and up. A line has only the first. */
    private record Sheet(int across, int up) {}

    /** Keeps about {@code side} squared nodes of each plane. */
    FieldPictures(Fields fields, int side, int focus) {
        this.fields = fields;
        this.focus = focus;
        grid = fields.grid();
        int axes = grid.axes().size();
        sheets = axes == 3
                ? List.of(new Sheet(0, 1), new Sheet(0, 2), new Sheet(1, 2))
                : List.of(new Sheet(0, axes == 2 ? 1 : -1));
        int most = axes == 1 ? Math.min(LONGEST_CURVE, side * side) : side;
        kept = grid.axes().stream().map(axis -> evenly(axis.points(), most)).toArray(int[][]::new);
        sampled = sheets.stream().flatMapToInt(this::nodes).toArray();
    }

    /** The node in the middle of the box. */
    static int centre(Grid grid) {
        return IntStream.range(0, grid.axes().size())
                .map(a -> grid.axes().get(a).points() / 2 * grid.stride(a))
                .sum();
    }

    /** The node at which a field is furthest from its mean, so that slices do not miss a small feature. */
    static int mostMarked(Grid grid, double[] position) {
        int nodes = grid.nodes();
        int best = centre(grid);
        double furthest = 0;
        for (int at = 0; at < position.length; at += nodes) {
            double mean = Arrays.stream(position, at, at + nodes).sum() / nodes;
            for (int i = 0; i < nodes; i++) {
                if (Math.abs(position[at + i] - mean) > furthest) {
                    furthest = Math.abs(position[at + i] - mean);
                    best = i;
                }
            }
        }
        return best;
    }

    private static int[] evenly(int points, int most) {
        int count = Math.min(points, most);
        return IntStream.range(0, count)
                .map(i -> (int) ((i + 0.5) * points / count))
                .toArray();
    }

    private IntStream nodes(Sheet sheet) {
        if (sheet.up < 0) {
            return IntStream.of(kept[0]);
        }
        int across = grid.stride(sheet.across);
        int up = grid.stride(sheet.up);
        int corner = focus - focusOn(sheet.across) * across - focusOn(sheet.up) * up;
        return IntStream.of(kept[sheet.up])
                .flatMap(j -> IntStream.of(kept[sheet.across]).map(i -> corner + i * across + j * up));
    }

    private int focusOn(int axis) {
        return focus / grid.stride(axis) % grid.axes().get(axis).points();
    }

    /** How many numbers one picture holds. */
    int size() {
        return sampled.length * grid.fields().size();
    }

    /** Writes the members of the view that all pictures share. */
    void writeView(JsonGenerator json) throws IOException {
        json.writeStringField("kind", "fields");
        json.writeArrayFieldStart("axes");
        for (int a = 0; a < kept.length; a++) {
            Axis axis = grid.axes().get(a);
            json.writeStartObject();
            json.writeStringField("name", axis.name());
            json.writeNumberField("from", axis.from());
            json.writeNumberField("to", axis.to());
            json.writeNumberField("points", axis.points());
            json.writeNumberField("spacing", axis.spacing());
            json.writeNumberField("first", axis.coordinate(0));
            json.writeNumberField("cut", axis.coordinate(focusOn(a)));
            json.writeFieldName("kept");
            json.writeArray(kept[a], 0, kept[a].length);
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("fields");
        for (int f = 0; f < grid.fields().size(); f++) {
            json.writeStartObject();
            json.writeStringField("name", grid.fields().get(f));
            json.writeNumberField("period", fields.period(f));
            Axis axis = grid.axes().get(0);
            if (kept.length == 1 && axis.ends() == Axis.Ends.DIRICHLET) {
                json.writeArrayFieldStart("ends");
                json.writeNumber(fields.boundaryValue(f, new double[] {axis.from()}));
                json.writeNumber(fields.boundaryValue(f, new double[] {axis.to()}));
                json.writeEndArray();
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** Writes a point. An angle along a line is drawn without jumps. */
    void writePoint(JsonGenerator json, double[] position) throws IOException {
        write(json, position, kept.length == 1);
    }

    /** Writes a change of the fields, which is no angle. */
    void writeMode(JsonGenerator json, double[] mode) throws IOException {
        write(json, mode, false);
    }

    /** Each field is packed between its own least and greatest value on the whole grid. */
    private void write(JsonGenerator json, double[] unknowns, boolean unwrap) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        int nodes = grid.nodes();
        json.writeArrayFieldStart("ranges");
        for (int f = 0; f < grid.fields().size(); f++) {
            double[] values = Arrays.copyOfRange(unknowns, f * nodes, (f + 1) * nodes);
            Angles.unwrap(values, unwrap ? fields.period(f) : 0, 0);
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            json.writeArray(new double[] {range.getMin(), range.getMax()}, 0, 2);
            packed.writeBytes(PointPictures.packed(
                    IntStream.of(sampled).mapToDouble(i -> values[i]).toArray(), range.getMin(), range.getMax()));
        }
        json.writeEndArray();
        json.writeBinaryField("packed", packed.toByteArray());
    }
}
