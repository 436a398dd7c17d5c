package io.saddlery.geometry;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rigid motions of a structure, and when two arrangements of it are the same. Atoms in a cell that are out of range
 * of their own images are a free cluster, and those that reach them along one line alone are a wire. Atoms move, so that
 * is decided for each arrangement. Thread-safe.
 */
public final class Symmetries implements ZeroModes, Equivalence {
    /** Landscape journals in format 1 are replayed with the value {@code ignore}, so its rules must stay as they are. */
    public static final Parameter VACUUM = new Parameter(
            "vacuum", Parameter.Type.TEXT, "", "ignore: atoms out of reach of their images may not turn in the cell");

    /** In a cell this many times thinner than the range, a look at every image would take too long. */
    private static final double THINNEST = 1000;

    private final Structure structure;
    private final double range;
    private final Lattice lattice;
    private final StructureMatcher inCell;
    private final boolean looksForVacuum;

    /** Atoms further apart than {@code range} do not feel each other. An infinite one takes the cell at its word. */
    public Symmetries(Structure given, double range) {
        structure = given.withoutZeroVectors();
        this.range = range;
        lattice = Lattice.reduced(structure);
        inCell = new StructureMatcher(structure, false);
        looksForVacuum = structure.isPeriodic()
                && IntStream.range(0, 3).allMatch(a -> !lattice.periodic[a] || range < THINNEST * lattice.height(a));
    }

    /** The same, unless the request's {@link #VACUUM} says otherwise. */
    public static Symmetries requested(EnergyRequest request, Structure structure, double range) {
        String vacuum = request.has(VACUUM.name()) ? request.text(VACUUM.name()) : "detect";
        return switch (vacuum) {
            case "detect" -> new Symmetries(structure, range);
            case "ignore" -> new Symmetries(structure, Double.POSITIVE_INFINITY);
            default ->
                throw new InvalidInputException(
                        "The parameter vacuum of " + request.name() + " is detect or ignore, not '" + vacuum + "'.");
        };
    }

    /** The atoms at {@code x}; a cluster or a wire in vacuum in one piece, and periodic only where it repeats. */
    public Structure withoutVacuum(double[] x) {
        if (looksForVacuum) {
            Unwrapping chains = new Unwrapping(lattice, x, range, structure.fixed());
            long stated = IntStream.range(0, 3).filter(a -> lattice.periodic[a]).count();
            if (chains.directions() < Math.min(2, stated)) {
                boolean wire = chains.directions() == 1;
                return new Structure(
                        structure.species(),
                        chains.positions(),
                        Arrays.copyOf(chains.period(), wire ? 9 : 0),
                        new boolean[] {wire, false, false},
                        structure.fixed());
            }
        }
        return structure.withPositions(x);
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        Structure shape = withoutVacuum(x);
        return RigidMotions.of(shape, shape.positions());
    }

    @Override
    public double fingerprint(double[] x) {
        Structure shape = withoutVacuum(x);
        return matcher(shape).fingerprint(shape.positions());
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        Structure first = withoutVacuum(a);
        Structure second = withoutVacuum(b);
        return repeatAlike(first, second)
                ? matcher(first).same(first.positions(), second.positions(), tolerance)
                : inCell.same(a, b, tolerance);
    }

    /** A matcher knows a fixed atom by its place at the start. */
    private StructureMatcher matcher(Structure shape) {
        return repeatAlike(shape, structure)
                ? inCell
                : new StructureMatcher(shape.withPositions(structure.positions()), false);
    }

    private static boolean repeatAlike(Structure a, Structure b) {
        return Arrays.equals(a.periodic(), b.periodic()) && Arrays.equals(a.cell(), b.cell());
    }
}
