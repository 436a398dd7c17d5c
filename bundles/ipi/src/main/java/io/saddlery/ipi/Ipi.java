package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.Symmetries;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;

/** The energy {@code ipi}. It listens from the moment it is made, and starts or awaits clients at the first call. */
@Component(
        property = {
            Plugin.NAME + "=ipi",
            Plugin.DESCRIPTION + "=Forces from another program over the i-PI protocol, in angstrom and eV"
        })
public final class Ipi implements EnergyFactory {
    /**
     * A client does not say how far its forces reach. Embedded-atom and most learnt potentials end by 6 angstrom, and
     * electron densities no longer overlap there, so a gap wider than this is taken for vacuum.
     */
    private static final double RANGE_ANGSTROM = 7;

    private final Consumer<String> announce;
    private final SharedPools pools;

    /** Says on standard error when it waits for a client, starts one or loses one. */
    public Ipi() {
        this(sentence -> System.err.println(sentence));
    }

    Ipi(Consumer<String> announce) {
        this.announce = announce;
        pools = new SharedPools(announce);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                new Parameter("port", Parameter.Type.INTEGER, "", "A TCP port on 127.0.0.1; 0 picks a free one"),
                new Parameter("socket", Parameter.Type.TEXT, "", "A Unix socket: NAME for /tmp/ipi_NAME, or a path"),
                new Parameter(
                        "run", Parameter.Type.TEXT, "", "The command that starts a client, with {socket} or {port}"),
                new Parameter(
                        "log", Parameter.Type.TEXT, "", "The file for that client's output; a temporary one if none"),
                new Parameter("clients", Parameter.Type.INTEGER, "1", "How many clients to accept or start"),
                new Parameter(
                        "cell",
                        Parameter.Type.TEXT,
                        "",
                        "triangular, centred or as-is; by default, as the client needs"),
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
        ClientOptions options = ClientOptions.of(request);
        // These may refuse the cell, so they come before there is a socket to close.
        FrameChoice frames = FrameChoice.of(request, symmetry.equals("rigid"));
        if (request.structure().isEmpty()) {
            List<String> species = Collections.nCopies((dimension + 2) / 3, "X");
            return new RemoteEnergy(new RemoteForces(pools.share(options, species), frames, null, announce), dimension);
        }
        Structure atoms = request.structure().get();
        Symmetries symmetries = Symmetries.requested(request, atoms, RANGE_ANGSTROM);
        RemoteForces forces =
                new RemoteForces(pools.share(options, atoms.species()), frames, new FrozenAtoms(atoms), announce);
        // A lone atom's energy can only come from an external field.
        return symmetry.equals("rigid") && atoms.atoms() > 1
                ? new IsolatedAtoms(forces, atoms, symmetries)
                : new RemoteAtoms(forces, atoms);
    }
}
