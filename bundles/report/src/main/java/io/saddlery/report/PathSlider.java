package io.saddlery.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.Units;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Problem;
import io.saddlery.linalg.Vectors;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The slider of a route's page, and the coordinates that it moves through, cut down so that the page stays small. */
record PathSlider(Problem problem, List<RoutePoint> route, List<PathProfile.Stop> stops) {
    /** About how many frames have a picture. The page glides between them. */
    private static final int PICTURES = 100;

    /** About how many numbers the pictures of a field hold together. */
    private static final int BUDGET = 500_000;

    private static final List<String> SCRIPTS = List.of("drawing.js", "atoms.js", "fields.js", "point.js", "path.js");

    private interface Picture {
        void write(double[] position) throws IOException;
    }

    void addTo(Page page) {
        if (problem.energy().dimension() != 2) {
            page.canvas("picture", "The point at the slider");
        }
        page.html(Page.resource("path.html")).scripts(this::writeData, SCRIPTS);
    }

    private void writeData(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("energyUnit", Units.suffix(problem.energy(), Units::energyUnit));
        Picture picture = writeView(json);
        json.writeArrayFieldStart("frames");
        for (int i = 0; i < stops.size(); i++) {
            PathProfile.Stop stop = stops.get(i);
            json.writeStartObject();
            json.writeNumberField("distance", stop.frame().distance());
            json.writeNumberField("energy", stop.frame().energy());
            json.writeStringField("link", stop.link().label());
            if (stop.point() >= 0) {
                json.writeStringField("name", PathReport.name(route, stop.point()));
                json.writeNumberField("index", route.get(stop.point()).index());
            }
            if (pictured(i)) {
                picture.write(stop.frame().position());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** The route's points, both sides of every break, and an even share of the rest. */
    private boolean pictured(int i) {
        return problem.energy().dimension() == 2
                || stops.get(i).point() >= 0
                || i % ((stops.size() + PICTURES - 1) / PICTURES) == 0
                || stops.get(i).link() != PathProfile.Link.FOLLOWED
                || stops.get(i + 1).link() != PathProfile.Link.FOLLOWED;
    }

    /** Writes what all pictures share, and returns what writes one of them. */
    private Picture writeView(JsonGenerator json) throws IOException {
        RoutePoint top = route.stream()
                .max(Comparator.comparingDouble(RoutePoint::energy))
                .orElseThrow();
        Optional<Structure> atoms = ProblemAtoms.at(problem, top.position());
        if (atoms.isEmpty()) {
            int count = (int)
                    IntStream.range(0, stops.size()).filter(this::pictured).count();
            PointPictures pictures = new PointPictures(problem.energy(), count, BUDGET);
            pictures.writeView(json);
            return position -> pictures.write(json, position);
        }
        DrawnAtoms drawn = new DrawnAtoms(
                atoms.get(),
                Vectors.plus(
                        route.get(route.size() - 1).position(), -1, route.get(0).position()));
        json.writeObjectFieldStart("view");
        json.writeStringField("kind", "atoms");
        json.writeStringField("remark", drawn.remark());
        drawn.writeLabels(json);
        json.writeEndObject();
        return position -> PointPictures.writePacked(
                json,
                drawn.places(position).stream().flatMapToDouble(Arrays::stream).toArray());
    }
}
