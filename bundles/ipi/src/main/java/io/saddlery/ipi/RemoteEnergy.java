package io.saddlery.ipi;

import io.saddlery.api.energy.Concurrent;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Units;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;

/** Any function that clients compute. Thread-safe: calls at the same time go to different clients. */
class RemoteEnergy implements Energy, Defaults, Concurrent, Units, AutoCloseable {
    private static final double TOLERANCE_EV_PER_ANGSTROM = 5e-4;

    // Shorter, and noise in the forces hides soft modes; longer, and the anharmonicity of stiff bonds does.
    private static final double DIFFERENCE_ANGSTROM = 4e-3;

    private final RemoteForces forces;
    private final int dimension;

    RemoteEnergy(RemoteForces forces, int dimension) {
        this.forces = forces;
        this.dimension = dimension;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        Optional<Answer> answer = forces.at(x);
        if (answer.isEmpty()) {
            Arrays.fill(gradient, Double.NaN);
            return Double.NaN;
        }
        System.arraycopy(answer.get().gradient(), 0, gradient, 0, dimension);
        return answer.get().energy();
    }

    @Override
    public int callsAtOnce() {
        return forces.clients();
    }

    @Override
    public String energyUnit() {
        return "eV";
    }

    @Override
    public String lengthUnit() {
        return "A";
    }

    @Override
    public OptionalDouble tolerance() {
        return OptionalDouble.of(TOLERANCE_EV_PER_ANGSTROM);
    }

    @Override
    public OptionalDouble differenceLength() {
        return OptionalDouble.of(DIFFERENCE_ANGSTROM);
    }

    @Override
    public boolean costly() {
        return true;
    }

    @Override
    public void close() {
        forces.close();
    }
}
