package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyRequest;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * The parameters that say where clients come from. Energies with equal options share their clients.
 *
 * @param address empty if each client that is started gets an address of its own
 */
record ClientOptions(
        Optional<SocketAddress> address,
        int clients,
        double timeoutSeconds,
        Optional<Command> command,
        Optional<Path> log) {
    static final int MOST_CLIENTS = 1024;

    /** Where i-PI, ASE, LAMMPS and CP2K all put a Unix socket that is given by name. */
    static final String SOCKET_PREFIX = "/tmp/ipi_";

    private static final int HIGHEST_PORT = 65_535;

    static ClientOptions of(EnergyRequest request) {
        double timeout = request.real("timeout");
        if (timeout < 0) {
            throw new InvalidInputException(
                    "The timeout of ipi must be 0 or positive, not " + request.text("timeout") + ".");
        }
        int clients = request.integer("clients");
        if (clients < 1 || clients > MOST_CLIENTS) {
            throw new InvalidInputException(
                    "The clients of ipi must number between 1 and " + MOST_CLIENTS + ", not " + clients + ".");
        }
        Optional<Command> command = text(request, "run").map(Command::parse);
        Optional<Path> log = text(request, "log").map(Path::of);
        if (log.isPresent() && (command.isEmpty() || request.text("log").isBlank())) {
            throw new InvalidInputException("The log of ipi is the name of a file for the output of the client that"
                    + " the parameter `run=COMMAND` starts; give both or neither.");
        }
        Optional<SocketAddress> address = address(request);
        if (command.isPresent()) {
            command.get().requireFit(address);
        } else if (address.isEmpty()) {
            throw new InvalidInputException("The energy ipi needs either the parameter `port=NUMBER` or the parameter"
                    + " `socket=NAME` to wait for a client, or the parameter `run=COMMAND` to start one.");
        }
        return new ClientOptions(address, clients, timeout, command, log);
    }

    /** An address that no other client has. */
    static SocketAddress privateAddress(Command command) {
        return command.wantsPort()
                ? port(0)
                : socket("saddlery-" + UUID.randomUUID().toString().substring(24));
    }

    private static Optional<String> text(EnergyRequest request, String key) {
        return Optional.ofNullable(request.parameters().get(key));
    }

    private static Optional<SocketAddress> address(EnergyRequest request) {
        if (!request.has("port")) {
            return text(request, "socket").map(ClientOptions::socket);
        }
        if (request.has("socket")) {
            throw new InvalidInputException("The energy ipi needs either the parameter `port=NUMBER` or the parameter"
                    + " `socket=NAME`, not both.");
        }
        return Optional.of(port(request.integer("port")));
    }

    private static SocketAddress socket(String name) {
        return UnixDomainSocketAddress.of(name.contains("/") ? name : SOCKET_PREFIX + name);
    }

    private static SocketAddress port(int port) {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InvalidInputException("The port of ipi must be between 0 and 65535, not " + port + ".");
        }
        return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
    }
}
