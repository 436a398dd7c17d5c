package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.Symmetries;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** The energy {@code ipi}. It listens from the moment it is made, and waits for its client at the first call. */
@Component(
        property = {
            Plugin.NAME + "=ipi",
            Plugin.DESCRIPTION + "=Forces from another program over the i-PI protocol, in angstrom and eV"
        })
public final class Ipi implements EnergyFactory {
    private static final int HIGHEST_PORT = 65_535;

    /** Where i-PI, ASE, LAMMPS and CP2K all put a Unix socket that is given by name. */
    private static final String SOCKET_PREFIX = "/tmp/ipi_";

    /**
     * A client does not say how far its forces reach. Embedded-atom and most learnt potentials end by 6 angstrom, and
     * electron densities no longer overlap there, so a gap wider than this is taken for vacuum.
     */
    private static final double RANGE_ANGSTROM = 7;

    private final Consumer<String> announce;

    /** Says on standard error when it waits for a client. */
    public Ipi() {
        this(sentence -> System.err.println(sentence));
    }

    Ipi(Consumer<String> announce) {
        this.announce = announce;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("port", Parameter.Type.INTEGER, "", "A TCP port on 127.0.0.1; 0 picks a free one"),
                new Parameter("socket", Parameter.Type.TEXT, "", "A Unix socket: NAME for /tmp/ipi_NAME, or a path"),
                new Parameter("timeout", Parameter.Type.REAL, "0", "Seconds to wait for the client; 0 for no limit"),
                new Parameter("symmetry", Parameter.Type.TEXT, "rigid", "rigid, or none in an external field"),
                Symmetries.VACUUM);
    }

    @Override
    public Energy create(EnergyRequest request) {
        int dimension = request.dimension()
                .orElseThrow(() -> new InvalidInputException(
                        "The energy ipi takes its atoms from the start: give an XYZ file with `start`."));
        String symmetry = request.text("symmetry");
        if (!symmetry.equals("rigid") && !symmetry.equals("none")) {
            throw new InvalidInputException("The symmetry of ipi is rigid or none, not '" + symmetry + "'.");
        }
        double timeout = request.real("timeout");
        if (timeout < 0) {
            throw new InvalidInputException(
                    "The timeout of ipi must be 0 or positive, not " + request.text("timeout") + ".");
        }
        double[] cell = request.structure().map(Structure::cell).orElse(new double[0]);
        Protocol protocol = new Protocol(cell, dimension);
        if (request.structure().isEmpty()) {
            return new RemoteEnergy(Connection.listen(address(request), timeout, announce), protocol, dimension);
        }
        Structure atoms = request.structure().get();
        // This may refuse the cell, so it comes before there is a socket to close.
        Symmetries symmetries = Symmetries.requested(request, atoms, RANGE_ANGSTROM);
        Connection connection = Connection.listen(address(request), timeout, announce);
        return new RemoteAtoms(connection, protocol, atoms, symmetries, symmetry.equals("rigid"));
    }

    private static SocketAddress address(EnergyRequest request) {
        if (request.has("port") == request.has("socket")) {
            throw new InvalidInputException(
                    "The energy ipi needs either the parameter `port=NUMBER` or the parameter `socket=NAME`.");
        }
        if (request.has("socket")) {
            String name = request.text("socket");
            return UnixDomainSocketAddress.of(name.contains("/") ? name : SOCKET_PREFIX + name);
        }
        int port = request.integer("port");
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InvalidInputException("The port of ipi must be between 0 and 65535, not " + port + ".");
        }
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }
}
