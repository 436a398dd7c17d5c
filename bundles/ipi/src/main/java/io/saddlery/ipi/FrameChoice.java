package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The frame of reference in which each client gets the atoms. LAMMPS needs a triangular cell, while a client's own
 * fields and constraints need the frame of the file. Unless the user chooses, a client's first call is triangular, which
 * all survive, and its answer shows which kind it is.
 */
final class FrameChoice {
    private final double[] fileCell;
    private final boolean automatic;
    private final boolean rigid;
    private volatile @Nullable TriangularFrame triangular;

    private FrameChoice(double[] fileCell, @Nullable TriangularFrame triangular, boolean automatic, boolean rigid) {
        this.fileCell = fileCell;
        this.triangular = triangular;
        this.automatic = automatic;
        this.rigid = rigid;
    }

    /** {@code rigid} is the user's word that the energy stays the same when the atoms turn with their cell. */
    static FrameChoice of(EnergyRequest request, boolean rigid) {
        boolean automatic = !request.has("cell");
        String choice = automatic ? "triangular" : request.text("cell");
        Structure atoms = request.structure().orElse(null);
        TriangularFrame frame = switch (choice) {
            case "as-is" -> null;
            case "triangular", "centred" -> atoms == null ? null : new TriangularFrame(atoms, choice.equals("centred"));
            default ->
                throw new InvalidInputException(
                        "The cell of ipi is triangular, centred or as-is, not '" + choice + "'.");
        };
        return new FrameChoice(atoms == null ? new double[0] : atoms.cell(), frame, automatic, rigid);
    }

    Answer evaluate(Protocol client, double[] x) throws IOException {
        TriangularFrame frame = triangular;
        if (frame == null || wantsTheFilesFrame(client, frame)) {
            return client.evaluate(fileCell, x);
        }
        double[] sent = frame.toClient(x);
        Answer answer = client.evaluate(frame.cell(), sent);
        LostAtoms lost = LostAtoms.among(frame, sent, answer.gradient());
        if (lost != null && !client.asksForInit()) {
            throw lost;
        }
        return wantsTheFilesFrame(client, frame)
                ? client.evaluate(fileCell, x)
                : new Answer(answer.energy(), frame.turnBack(answer.gradient()));
    }

    private boolean wantsTheFilesFrame(Protocol client, TriangularFrame frame) throws IOException {
        return automatic
                && frame.altersTheFile()
                && client.hasAnswered()
                && !client.sendsHalfAVirial()
                && (!rigid || client.asksForInit());
    }

    /** Centres the atoms from now on, if that is allowed and would have kept them. */
    boolean centreAfter(LostAtoms lost) {
        TriangularFrame frame = triangular;
        if (frame == null || !automatic || !rigid || !lost.centringHelps()) {
            return false;
        }
        triangular = new TriangularFrame(frame.structure(), true);
        return true;
    }
}
