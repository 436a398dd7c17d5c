package io.saddlery.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Spectrum;
import io.saddlery.geometry.Element;
import io.saddlery.geometry.Lattice;
import io.saddlery.linalg.Vectors;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The atoms at a search's last point, drawn once with each of the first unstable modes. */
final class StructurePictures {
    /** A molecule or a cluster of up to this many atoms is drawn whole. */
    private static final int MOST_ATOMS = 200;

    /** Of a solid, or of anything larger: more would hide the atom in the middle. */
    private static final int NEIGHBOURHOOD = 55;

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
        int liveliest = IntStream.range(0, mode.length / 3)
                .boxed()
                .max(Comparator.comparingDouble(atom -> Vectors.norm(of(atom, mode))))
                .orElse(0);
        double[][] places = around(liveliest, atoms);
        List<Integer> shown = IntStream.range(0, atoms.atoms())
                .boxed()
                .sorted(Comparator.comparingDouble(atom -> Vectors.norm(places[atom])))
                .limit(atoms.isPeriodic() || atoms.atoms() > MOST_ATOMS ? NEIGHBOURHOOD : MOST_ATOMS)
                .toList();
        json.writeStartObject();
        json.writeStringField(
                "caption",
                (mode.length == 0 ? "The last point." : "The last point, with unstable mode " + number + " as arrows.")
                        + (shown.size() < atoms.atoms()
                                ? " Only the " + shown.size() + " atoms nearest to atom " + (liveliest + 1)
                                        + " are drawn."
                                : ""));
        writeSpecies(json, shown.stream().map(atoms.species()::get).toList());
        json.writeFieldName("numbers");
        json.writeArray(shown.stream().mapToInt(atom -> atom + 1).toArray(), 0, shown.size());
        writeVectors(json, "atoms", shown.stream().map(atom -> places[atom]).toList());
        writeVectors(
                json,
                "moves",
                mode.length == 0
                        ? List.of()
                        : shown.stream().map(atom -> of(atom, mode)).toList());
        json.writeEndObject();
    }

    /** The atoms as seen from one of them, which in a cell is then in the middle. */
    private static double[][] around(int centre, Structure atoms) {
        Lattice lattice = Lattice.reduced(atoms.withoutZeroVectors());
        double[][] places = new double[atoms.atoms()][];
        Arrays.setAll(
                places,
                atom -> lattice.wrap(Vectors.plus(of(atom, atoms.positions()), -1, of(centre, atoms.positions()))));
        return places;
    }

    private static double[] of(int atom, double[] coordinates) {
        return Arrays.copyOfRange(coordinates, 3 * atom, 3 * atom + 3);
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
