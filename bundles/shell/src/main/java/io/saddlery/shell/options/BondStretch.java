package io.saddlery.shell.options;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.AtomModel;
import io.saddlery.geometry.Lattice;
import io.saddlery.linalg.Vectors;
import io.saddlery.shell.options.Bonds.Bond;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The direction in which some bonds lengthen and others shorten: the gradient of the signed sum of their lengths. */
final class BondStretch {
    /** Each bond adds two unit vectors, so what is left below this is round-off. */
    private static final double NEGLIGIBLE = 1e-8;

    private BondStretch() {}

    /** With no sign given, it points the way that breaks the bonds which the start has, and forms the others. */
    static double[] of(List<Bond> given, Structure atoms) {
        AtomModel model = new AtomModel(atoms);
        int votes = 0;
        double[] direction = new double[atoms.positions().length];
        Lattice lattice = Lattice.reduced(atoms.withoutZeroVectors());
        for (Bond bond : Bonds.signed(given)) {
            int last = Math.max(bond.first(), bond.second());
            if (last >= atoms.atoms()) {
                throw new InvalidInputException(
                        "--along names atom " + (last + 1) + ", but there are only " + atoms.atoms() + ".");
            }
            long held = Arrays.stream(atoms.fixed())
                    .filter(i -> i / 3 == bond.first() || i / 3 == bond.second())
                    .count();
            if (held == 6) {
                throw new InvalidInputException(
                        "--along names the bond " + bond.name() + ", but both of its atoms are fixed.");
            }
            double[] arm = nearestImage(lattice, atoms.positions(), bond);
            votes += model.isBond(bond.first(), bond.second(), Vectors.norm(arm)) ? bond.sign() : -bond.sign();
            double[] unit = Vectors.unit(arm)
                    .orElseThrow(() -> new InvalidInputException(
                            "--along names the bond " + bond.name() + ", but its atoms are in the same place."));
            Vectors.add(-bond.sign(), unit, 0, direction, 3 * bond.first(), 3);
            Vectors.add(bond.sign(), unit, 0, direction, 3 * bond.second(), 3);
        }
        Arrays.stream(atoms.fixed()).forEach(i -> direction[i] = 0);
        if (Vectors.norm(direction) < NEGLIGIBLE) {
            throw new InvalidInputException(
                    "With these signs, the bonds of --along move no atom that is free to move.");
        }
        return votes < 0 && given.stream().allMatch(bond -> bond.sign() == 0)
                ? Vectors.scaled(-1, direction)
                : direction;
    }

    /** From the first atom to the second. Rounding alone can miss the nearest image in a cell that is not square. */
    private static double[] nearestImage(Lattice lattice, double[] x, Bond bond) {
        double[] gap = new double[3];
        Arrays.setAll(gap, axis -> x[3 * bond.second() + axis] - x[3 * bond.first() + axis]);
        Stream<double[]> images = Stream.of(gap);
        for (int a = 0; a < 3; a++) {
            if (lattice.periodic[a]) {
                double[] vector = lattice.axes[a];
                double cells = Math.rint(Vectors.dot(lattice.duals[a], gap));
                images = images.flatMap(
                        image -> Stream.of(0, -1, 1).map(more -> Vectors.plus(image, more - cells, vector)));
            }
        }
        return images.min(Comparator.comparingDouble(Vectors::norm)).orElseThrow();
    }
}
