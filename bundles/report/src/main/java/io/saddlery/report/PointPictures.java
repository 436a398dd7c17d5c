package io.saddlery.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.Grid;
import io.saddlery.api.energy.Gridded;
import io.saddlery.api.landscape.StationaryPoint;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The coordinates from which the page draws each point, cut down to a budget so that the page stays small. */
final class PointPictures {
    private static final int BUDGET = 2_000_000;
    private static final int FINEST_GRID = 128;
    private static final int COARSEST_GRID = 12;
    private static final int LEVELS = 0xffff;

    private final Energy energy;
    private final int columns;
    private final int stride;
    private final int[] sampled;
    private final @Nullable FieldPictures fields;
    private final BitSet pictured = new BitSet();

    /** For this many pictures, which are to hold about {@code budget} numbers together. */
    PointPictures(Energy energy, int count, int budget) {
        this.energy = energy;
        int d = energy.dimension();
        columns = energy instanceof Gridded grid && grid.columns() > 0 && d % grid.columns() == 0 ? grid.columns() : d;
        int side =
                (int) Math.max(COARSEST_GRID, Math.min(FINEST_GRID, Math.sqrt((double) budget / Math.max(1, count))));
        fields = energy instanceof Fields named && d != 2
                ? new FieldPictures(named, shared(side, named.grid()), FieldPictures.centre(named.grid()))
                : null;
        double wanted =
                columns == d ? d / Math.min(side * side, 1024.0) : Math.max(columns, d / columns) / (double) side;
        stride = energy instanceof Atomic ? 1 : (int) Math.ceil(wanted);
        sampled = IntStream.range(0, d)
                .filter(i -> i % columns % stride == 0 && i / columns % stride == 0)
                .toArray();
    }

    PointPictures(Energy energy, List<StationaryPoint> points) {
        this(energy, points.size(), BUDGET);
        // Where even that is too much, the lowest points have the pictures.
        points.stream()
                .sorted(Comparator.comparingInt(StationaryPoint::index).thenComparingDouble(StationaryPoint::energy))
                .limit(Math.max(1, BUDGET / (fields == null ? sampled.length : fields.size())))
                .forEach(point -> pictured.set(point.id()));
    }

    /** The side of each plane, if all fields and slices together are to hold no more than one plane of this side. */
    private static int shared(int side, Grid grid) {
        int planes = grid.fields().size() * (grid.axes().size() == 3 ? 3 : 1);
        return (int) Math.max(COARSEST_GRID, side / Math.sqrt(planes));
    }

    /** Writes what all pictures share. */
    void writeView(JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("view");
        json.writeNumberField("stride", stride);
        if (energy instanceof Atomic atomic) {
            json.writeStringField("kind", "atoms");
            StructurePictures.writeSpecies(json, atomic.structure().species());
        } else if (fields != null) {
            fields.writeView(json);
        } else if (columns < energy.dimension()) {
            json.writeStringField("kind", "field");
            json.writeNumberField("columns", (columns + stride - 1) / stride);
        } else {
            json.writeStringField("kind", energy.dimension() == 2 ? "plane" : "profile");
        }
        json.writeEndObject();
    }

    void write(JsonGenerator json, StationaryPoint point) throws IOException {
        if (energy.dimension() == 2 || pictured.get(point.id())) {
            write(json, point.position());
        }
    }

    void write(JsonGenerator json, double[] position) throws IOException {
        if (energy.dimension() == 2) {
            json.writeFieldName("xy");
            json.writeArray(position, 0, 2);
        } else if (fields != null) {
            fields.writePoint(json, position);
        } else {
            writePacked(
                    json, Arrays.stream(sampled).mapToDouble(i -> position[i]).toArray());
        }
    }

    /** Writes coordinates as 16-bit steps between their least and their greatest. */
    static void writePacked(JsonGenerator json, double[] values) throws IOException {
        double low = Arrays.stream(values).min().orElseThrow();
        double high = Arrays.stream(values).max().orElseThrow();
        json.writeNumberField("low", low);
        json.writeNumberField("high", high);
        json.writeBinaryField("packed", packed(values, low, high));
    }

    static byte[] packed(double[] values, double low, double high) {
        ByteBuffer packed = ByteBuffer.allocate(Short.BYTES * values.length);
        Arrays.stream(values)
                .forEach(value -> packed.putShort((short) Math.round(LEVELS * (value - low) / (high - low))));
        return packed.array();
    }
}
