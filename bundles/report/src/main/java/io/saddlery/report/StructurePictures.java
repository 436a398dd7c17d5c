package io.saddlery.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Spectrum;
import io.saddlery.geometry.Element;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The atoms at a search's last point, drawn once with each of the first unstable modes. */
final class StructurePictures {
    private static final int MOST_MODES = 6;
    private static final List<String> SCRIPTS = List.of("drawing.js", "atoms.js", "structure.js");

    private StructurePictures() {}

    static void add(Page page, Structure atoms, Optional<Spectrum> spectrum) {
        if (!Arrays.stream(atoms.positions()).allMatch(Double::isFinite)) {
            return;
        }
        List<double[]> modes = spectrum.map(known -> known.eigenvectors().stream()
                        .limit(Math.min(known.index(), MOST_MODES))
                        .toList())
                .orElse(List.of());
        page.html("<div id=\"structure\" class=\"figures\"></div>")
                .scripts(
                        json -> {
                            json.writeStartArray();
                            for (int j = 0; j < Math.max(1, modes.size()); j++) {
                                writePicture(json, atoms, modes.isEmpty() ? new double[0] : modes.get(j), j + 1);
                            }
                            json.writeEndArray();
                        },
                        SCRIPTS);
    }

    private static void writePicture(JsonGenerator json, Structure atoms, double[] mode, int number)
            throws IOException {
        DrawnAtoms drawn = new DrawnAtoms(atoms, mode);
        json.writeStartObject();
        json.writeStringField(
                "caption",
                (mode.length == 0 ? "The last point." : "The last point, with unstable mode " + number + " as arrows.")
                        + drawn.remark());
        drawn.writeLabels(json);
        writeVectors(json, "atoms", drawn.places(atoms.positions()));
        writeVectors(json, "moves", mode.length == 0 ? List.of() : drawn.parts(mode));
        json.writeEndObject();
    }

    /** Writes the labels, and their covalent radii in angstrom, with 0 for what is no element. */
    static void writeSpecies(JsonGenerator json, List<String> species) throws IOException {
        json.writeFieldName("species");
        json.writeArray(species.toArray(new String[0]), 0, species.size());
        json.writeFieldName("radii");
        json.writeArray(
                species.stream()
                        .mapToDouble(label ->
                                Element.ofIsotope(label).map(Element::radius).orElse(0.0))
                        .toArray(),
                0,
                species.size());
    }

    private static void writeVectors(JsonGenerator json, String name, List<double[]> vectors) throws IOException {
        json.writeArrayFieldStart(name);
        for (double[] vector : vectors) {
            json.writeArray(vector, 0, 3);
        }
        json.writeEndArray();
    }
}
