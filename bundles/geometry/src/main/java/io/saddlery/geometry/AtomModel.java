package io.saddlery.geometry;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.CurvedCoordinates;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.Structure;
import io.saddlery.linalg.ChartPoint;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** What the geometry and the elements tell of any energy of atoms. Its cost is linear in the atoms. Thread-safe. */
public final class AtomModel implements CurvedCoordinates, ModelHessian, Admissibility {
    /**
     * Atoms this many angstrom further apart than a bond have lost touch. Van der Waals complexes are within 2.5 of it,
     * and Lennard-Jones atoms there have about 0.5% of their attraction left.
     */
    private static final double OUT_OF_TOUCH = 3.5;

    /** A cell thinner than this many angstrom stands for two dimensions, and a look at each image would take too long. */
    private static final double THINNEST = 0.5;

    private final Lattice lattice;
    private final AtomSizes sizes;
    private final int[] fixed;
    private final double[] start;

    public AtomModel(Structure structure) {
        sizes = new AtomSizes(structure);
        lattice = withoutThinAxes(structure.withoutZeroVectors(), THINNEST * sizes.angstrom());
        fixed = structure.fixed();
        start = structure.positions();
    }

    private static Lattice withoutThinAxes(Structure atoms, double least) {
        Lattice given = Lattice.reduced(atoms);
        boolean[] periodic = new boolean[3];
        for (int a = 0; a < 3; a++) {
            periodic[a] = given.periodic[a] && given.height(a) >= least;
        }
        double[] cell = Stream.of(given.axes).flatMapToDouble(Arrays::stream).toArray();
        return new Lattice(new Structure(atoms.species(), atoms.positions(), cell, periodic, atoms.fixed()));
    }

    @Override
    public Chart chart(double[] x) {
        return new InternalCoordinates(lattice, sizes, x);
    }

    @Override
    public LinearOperator modelHessian(double[] x) {
        return new ChartPoint(chart(x), x);
    }

    /** The atoms of a cluster in a box of vacuum, each moved by whole cells to lie beside the others. */
    public double[] inOnePiece(double[] x) {
        return new Unwrapping(lattice, x, sizes.longest(this::reach), fixed).positions();
    }

    /** Whether two atoms this far apart are bonded. */
    public boolean isBond(int i, int j, double length) {
        return length < Bonds.BOND * sizes.bond(i, j);
    }

    /** Pieces that lay apart at the start, such as a pair of ions, may stay so. */
    @Override
    public Optional<String> objection(double[] x) {
        Fragments now = fragments(x);
        return now.count() == 1 ? Optional.empty() : now.objection(fragments(start), this::reach);
    }

    private Fragments fragments(double[] x) {
        Fragments fragments = new Fragments(sizes.atoms());
        Link.within(lattice, x, sizes.longest(this::reach), this::reach)
                .forEach(link -> fragments.join(link.from(), link.to()));
        fragments.joinFixed(fixed);
        return fragments;
    }

    private double reach(int i, int j) {
        return sizes.bond(i, j) + OUT_OF_TOUCH * sizes.angstrom();
    }
}
