package io.saddlery.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.saddlery.api.energy.Units;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.landscape.Transition;
import io.saddlery.api.report.RunDescription;
import io.saddlery.api.search.Problem;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The page of a landscape: its data as JSON, and the scripts that draw it. */
final class LandscapeReport {
    /** The side of the square in which the page expects the contours. */
    private static final int CONTOUR_SIZE = 100;

    private static final List<String> SCRIPTS =
            List.of("drawing.js", "graphs.js", "atoms.js", "fields.js", "point.js", "landscape.js");

    private LandscapeReport() {}

    static Map<String, String> of(RunDescription run, Problem problem, Landscape landscape) {
        List<String> tiles = new ArrayList<>(List.of(
                "points",
                Markup.count(landscape.points().size()),
                "edges",
                Markup.count(landscape.edges().size()),
                "searches",
                Markup.count(landscape.searches())));
        landscape.points().stream()
                .collect(Collectors.groupingBy(StationaryPoint::index, TreeMap::new, Collectors.counting()))
                .forEach((index, count) -> tiles.addAll(List.of("index " + index, Markup.count(count))));
        landscape
                .details()
                .missingPoints()
                .ifPresent(missing -> tiles.addAll(List.of("missing, by a low estimate", Markup.count(missing))));
        Page page = new Page(run, "Landscape")
                .verdict(
                        landscape.finished(),
                        landscape.message().isEmpty() ? landscape.ending().label() : landscape.message())
                .tiles(tiles.toArray(new String[0]));
        if (landscape.points().isEmpty()) {
            return page.paragraph("No stationary point was found.").finish();
        }
        if (problem.energy() instanceof Units units) {
            page.paragraph("Energies are in " + units.energyUnit() + ", and lengths in " + units.lengthUnit() + ".");
        }
        return page.html(Page.resource("landscape.html"))
                .scripts(json -> writeData(json, problem, landscape), SCRIPTS)
                .finish();
    }

    private static void writeData(JsonGenerator json, Problem problem, Landscape landscape) throws IOException {
        PointPictures pictures = new PointPictures(problem.energy(), landscape.points());
        json.writeStartObject();
        pictures.writeView(json);
        writePoints(json, landscape, pictures, problem.energy() instanceof VectorField);
        writeRows(json, "edges", landscape.edges().stream().map(edge -> new int[] {edge.from(), edge.to()}));
        writeRows(
                json,
                "transitions",
                landscape.transitions().stream()
                        .map(transition -> IntStream.concat(
                                        IntStream.of(transition.saddle()),
                                        transition.sides().stream().mapToInt(Transition.Side::minimum))
                                .toArray()));
        writeRows(json, "branches", BarrierTree.of(landscape).stream().map(branch ->
                new int[] {branch.minimum(), branch.saddle(), branch.trunk()}));
        if (problem.energy().dimension() == 2) {
            Curve places = new Curve(coordinate(landscape, 0), coordinate(landscape, 1));
            writeContours(json, Contours.of(problem, Window.around(places, 0.25)));
        }
        json.writeEndObject();
    }

    private static double[] coordinate(Landscape landscape, int axis) {
        return landscape.points().stream()
                .mapToDouble(point -> point.position()[axis])
                .toArray();
    }

    private static void writePoints(JsonGenerator json, Landscape landscape, PointPictures pictures, boolean field)
            throws IOException {
        json.writeArrayFieldStart("points");
        for (StationaryPoint point : landscape.points()) {
            json.writeStartObject();
            json.writeNumberField("index", point.index());
            json.writeNumberField("zeroModes", point.zeroModes());
            if (Double.isFinite(point.energy())) {
                json.writeNumberField("energy", point.energy());
            }
            json.writeStringField("gradient", Markup.number(point.gradientNorm(), 2));
            json.writeStringField("position", Markup.vector(point.position(), 6));
            json.writeStringField(
                    "eigenvalues",
                    Markup.vector(
                            Arrays.stream(point.eigenvalues())
                                    .map(value -> field ? 0 - value : value)
                                    .toArray(),
                            5));
            pictures.write(json, point);
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeRows(JsonGenerator json, String name, Stream<int[]> rows) throws IOException {
        json.writeArrayFieldStart(name);
        for (int[] row : rows.toList()) {
            json.writeArray(row, 0, row.length);
        }
        json.writeEndArray();
    }

    private static void writeContours(JsonGenerator json, Contours contours) throws IOException {
        Window window = contours.window();
        AffineTransform upright = new AffineTransform(CONTOUR_SIZE, 0, 0, -CONTOUR_SIZE, 0, CONTOUR_SIZE);
        json.writeFieldName("window");
        json.writeArray(new double[] {window.left(), window.right(), window.bottom(), window.top()}, 0, 4);
        json.writeArrayFieldStart("bands");
        for (Contours.Band band : contours.bands()) {
            json.writeArray(
                    new String[] {Palette.hex(band.color()), SvgPath.of(upright.createTransformedShape(band.region()))},
                    0,
                    2);
        }
        json.writeEndArray();
    }
}
