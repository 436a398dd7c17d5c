package io.saddlery.atoms;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.RigidMotions;
import io.saddlery.geometry.StructureMatcher;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;

/** Equal charges on the unit sphere, with the energy 1/r for each pair. */
@Component(property = {Plugin.NAME + "=thomson", Plugin.DESCRIPTION + "=Point charges on the unit sphere"})
public final class Thomson implements EnergyFactory {
    private static final int DEFAULT_CHARGES = 5;
    private static final PairPotential COULOMB = (squared, out) -> {
        out[0] = 1 / Math.sqrt(squared);
        out[1] = -out[0] / squared;
        out[2] = -2 * out[1];
    };

    @Override
    public List<Parameter> parameters() {
        return List.of(new Parameter(
                "n",
                Parameter.Type.INTEGER,
                "",
                "the number of charges; by default the start's, or " + DEFAULT_CHARGES));
    }

    @Override
    public Energy create(EnergyRequest request) {
        int n = request.has("n")
                ? request.integer("n")
                : request.dimension().isPresent() ? AtomRequests.atomsInStart(request) : DEFAULT_CHARGES;
        if (n < 2 || n > NeighbourList.MOST_ATOMS_WITHOUT_CUTOFF) {
            throw new InvalidInputException("The energy " + request.name() + " takes 2 to "
                    + NeighbourList.MOST_ATOMS_WITHOUT_CUTOFF + " charges, not " + n + ".");
        }
        return new Charges(AtomRequests.alike("X", n).withPositions(spiral(n)));
    }

    /** Evenly spread. The offset takes away the spiral's own symmetry, which would trap a search. */
    private static double[] spiral(int n) {
        double[] x = new double[3 * n];
        for (int i = 0; i < n; i++) {
            double z = 1 - (2 * i + 0.7) / n;
            double angle = i * Math.PI * (3 - Math.sqrt(5));
            x[3 * i] = Math.sqrt(1 - z * z) * Math.cos(angle);
            x[3 * i + 1] = Math.sqrt(1 - z * z) * Math.sin(angle);
            x[3 * i + 2] = z;
        }
        return x;
    }

    private static final class Charges extends PairEnergy implements Constrained, Defaults {
        Charges(Structure structure) {
            super(structure, COULOMB, Double.POSITIVE_INFINITY, 1, new StructureMatcher(structure, true));
        }

        @Override
        public Energy forSearch(int threads) {
            return new Charges(structure);
        }

        @Override
        public Constraint constraint() {
            return Constraint.unitSpheres(3);
        }

        @Override
        public List<double[]> zeroModes(double[] x) {
            return RigidMotions.rotationsAbout(new double[3], x);
        }

        @Override
        public Optional<double[]> start() {
            return Optional.of(structure.positions().clone());
        }

        @Override
        public OptionalInt index() {
            return OptionalInt.of(0);
        }
    }
}
