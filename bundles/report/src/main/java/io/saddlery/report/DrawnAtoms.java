package io.saddlery.report;

import com.fasterxml.jackson.core.JsonGenerator;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.Lattice;
import io.saddlery.linalg.Vectors;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The atoms that a picture shows: those round the one that moves most, which in a cell is then in the middle. */
final class DrawnAtoms {
    /** A molecule or a cluster of up to this many atoms is drawn whole. */
    private static final int MOST_ATOMS = 200;

    /** Of a solid, or of anything larger: more would hide the atom in the middle. */
    private static final int NEIGHBOURHOOD = 55;

    private final Structure atoms;
    private final int liveliest;
    private final double[][] places;
    private final List<Integer> shown;

    /** {@code moves} has three numbers for each atom, or none. */
    DrawnAtoms(Structure atoms, double[] moves) {
        this.atoms = atoms;
        liveliest = IntStream.range(0, moves.length / 3)
                .boxed()
                .max(Comparator.comparingDouble(atom -> Vectors.norm(of(atom, moves))))
                .orElse(0);
        Lattice lattice = Lattice.reduced(atoms.withoutZeroVectors());
        double[] centre = of(liveliest, atoms.positions());
        places = IntStream.range(0, atoms.atoms())
                .mapToObj(atom -> lattice.wrap(Vectors.plus(of(atom, atoms.positions()), -1, centre)))
                .toArray(double[][]::new);
        shown = IntStream.range(0, atoms.atoms())
                .boxed()
                .sorted(Comparator.comparingDouble(atom -> Vectors.norm(places[atom])))
                .limit(atoms.isPeriodic() || atoms.atoms() > MOST_ATOMS ? NEIGHBOURHOOD : MOST_ATOMS)
                .toList();
    }

    /** What a caption adds if some atoms are left out. */
    String remark() {
        return shown.size() < atoms.atoms()
                ? " Only the " + shown.size() + " atoms nearest to atom " + (liveliest + 1) + " are drawn."
                : "";
    }

    void writeLabels(JsonGenerator json) throws IOException {
        StructurePictures.writeSpecies(
                json, shown.stream().map(atoms.species()::get).toList());
        json.writeFieldName("numbers");
        json.writeArray(shown.stream().mapToInt(atom -> atom + 1).toArray(), 0, shown.size());
    }

    /** Where they are drawn at any position. Each stays in one periodic image, so that none jumps across the cell. */
    List<double[]> places(double[] position) {
        double[] moves = Vectors.plus(position, -1, atoms.positions());
        return shown.stream()
                .map(atom -> Vectors.plus(places[atom], 1, of(atom, moves)))
                .toList();
    }

    /** Their parts of a vector over all atoms. */
    List<double[]> parts(double[] vector) {
        return shown.stream().map(atom -> of(atom, vector)).toList();
    }

    private static double[] of(int atom, double[] coordinates) {
        return Arrays.copyOfRange(coordinates, 3 * atom, 3 * atom + 3);
    }
}
