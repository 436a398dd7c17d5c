package io.saddlery.report;

import io.saddlery.api.energy.Fields;
import io.saddlery.api.search.Spectrum;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The figures of a search on fields: each field at the last point, and in the first unstable modes. */
final class FieldFigures {
    private static final int SIDE = 192;
    private static final int MOST_MODES = 3;
    private static final List<String> SCRIPTS = List.of("drawing.js", "fields.js", "search-fields.js");

    private FieldFigures() {}

    static void add(Page page, Fields fields, double[] position, Optional<Spectrum> spectrum) {
        if (!Arrays.stream(position).allMatch(Double::isFinite)) {
            return;
        }
        FieldPictures pictures = new FieldPictures(fields, SIDE, FieldPictures.mostMarked(fields.grid(), position));
        List<double[]> modes = spectrum.map(known -> known.eigenvectors().stream()
                        .limit(Math.min(MOST_MODES, known.index()))
                        .toList())
                .orElse(List.of());
        page.html("<div id=\"fields\" class=\"figures\"></div>")
                .scripts(
                        json -> {
                            json.writeStartObject();
                            json.writeObjectFieldStart("view");
                            pictures.writeView(json);
                            json.writeEndObject();
                            json.writeObjectFieldStart("point");
                            pictures.writePoint(json, position);
                            json.writeEndObject();
                            json.writeArrayFieldStart("modes");
                            for (double[] mode : modes) {
                                json.writeStartObject();
                                pictures.writeMode(json, mode);
                                json.writeEndObject();
                            }
                            json.writeEndArray();
                            json.writeEndObject();
                        },
                        SCRIPTS);
    }
}
