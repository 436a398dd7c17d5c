package io.saddlery.shell.command;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Concurrent;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.Units;
import io.saddlery.api.energy.ZeroModes;
import java.util.List;

/** Lennard-Jones atoms that behave as another program's do: with units, several clients, and a connection to close. */
final class RemoteAtoms implements Energy, Atomic, ZeroModes, Units, Concurrent, AutoCloseable {
    private final Energy pairs;
    private final int clients;
    private final Runnable beforeCall;
    private final Runnable onClose;

    RemoteAtoms(TestShell shell, EnergyRequest request, int clients, Runnable beforeCall, Runnable onClose) {
        pairs = shell.saddlery
                .catalog()
                .problem(EnergyRequest.of("lennard-jones")
                        .with("cutoff", "9")
                        .withStructure(request.structure().orElseThrow()))
                .energy();
        this.clients = clients;
        this.beforeCall = beforeCall;
        this.onClose = onClose;
    }

    @Override
    public int dimension() {
        return pairs.dimension();
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        beforeCall.run();
        return pairs.forSearch(1).evaluate(x, gradient);
    }

    @Override
    public Structure structure() {
        return ((Atomic) pairs).structure();
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        return ((ZeroModes) pairs).zeroModes(x);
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
    public int callsAtOnce() {
        return clients;
    }

    @Override
    public void close() {
        onClose.run();
    }
}
