package io.saddlery.ipi;

import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import java.io.IOException;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Any function that a client computes. Searches on several threads take turns with the one client. */
class RemoteEnergy implements Energy, Defaults, AutoCloseable {
    private static final double TOLERANCE_EV_PER_ANGSTROM = 5e-4;

    // Shorter, and noise in the forces hides soft modes; longer, and the anharmonicity of stiff bonds does.
    private static final double DIFFERENCE_ANGSTROM = 4e-3;

    private final Connection connection;
    private final Protocol protocol;
    private final int dimension;
    private final ReentrantLock turn = new ReentrantLock();
    private @Nullable ClientFailure failure;

    RemoteEnergy(Connection connection, Protocol protocol, int dimension) {
        this.connection = connection;
        this.protocol = protocol;
        this.dimension = dimension;
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public double evaluate(double[] x, double[] gradient) {
        try {
            turn.lockInterruptibly();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Connection.cancelled();
        }
        try {
            return exchange(x, gradient);
        } finally {
            turn.unlock();
        }
    }

    /** An exchange that breaks off leaves the stream in the middle of a message, so no other may follow. */
    private double exchange(double[] x, double[] gradient) {
        if (failure != null) {
            throw failure;
        }
        try {
            return protocol.evaluate(connection, x, gradient);
        } catch (ClientFailure e) {
            failure = e;
        } catch (IOException e) {
            failure = new ClientFailure("The i-PI client went away (" + e.getMessage() + ").");
        } catch (CancellationException e) {
            failure = new ClientFailure("An earlier call of the i-PI client was cancelled.");
            throw e;
        }
        throw failure;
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
    public void close() throws IOException {
        connection.close(Protocol.farewell());
    }
}
