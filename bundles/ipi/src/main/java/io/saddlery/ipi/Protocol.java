package io.saddlery.ipi;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * The server's side of the i-PI protocol, for one client. Headers are 12 bytes padded with spaces; numbers are in the
 * machine's byte order and in atomic units. Coordinates that do not fill the last atom are padded with zeros.
 */
final class Protocol {
    // CODATA 2014, as in ASE: with ASE as the client, the conversions cancel exactly.
    static final double BOHR_IN_ANGSTROM = 0.5291772105638411;
    static final double HARTREE_IN_EV = 27.211386024367243;

    private static final int HEADER = 12;
    private static final int MATRIX = 9;
    private static final int MOST_EXTRA_BYTES = 1 << 26;

    private final Connection client;
    private boolean ready;
    private boolean answered;
    private boolean askedForInit;
    private boolean sentHalfAVirial;

    Protocol(Connection client) {
        this.client = client;
    }

    /** {@code lattice} holds the three vectors one after another; without one, zeros are sent. */
    Answer evaluate(double[] lattice, double[] x) throws IOException {
        int atoms = (x.length + 2) / 3;
        getReady();
        ready = false;
        client.write(positions(lattice, x, atoms));
        ask("STATUS", "HAVEDATA");
        ask("GETFORCE", "FORCEREADY");

        ByteBuffer head = read(Double.BYTES + Integer.BYTES);
        double energy = head.getDouble() * HARTREE_IN_EV;
        int count = head.getInt();
        if (count != atoms) {
            throw new ClientFailure(
                    "The i-PI client sent forces on " + count + " atoms, but the start has " + atoms + ".");
        }
        ByteBuffer body = read(Double.BYTES * (3 * atoms + MATRIX) + Integer.BYTES);
        double[] gradient = new double[x.length];
        Arrays.setAll(gradient, i -> -body.getDouble(Double.BYTES * i) * (HARTREE_IN_EV / BOHR_IN_ANGSTROM));
        double[] virial = new double[MATRIX];
        Arrays.setAll(virial, i -> body.getDouble(Double.BYTES * (3 * atoms + i)));
        sentHalfAVirial |= virial[3] == 0
                && virial[6] == 0
                && virial[7] == 0
                && (virial[1] != 0 || virial[2] != 0 || virial[5] != 0);
        int extra = body.getInt(body.limit() - Integer.BYTES);
        if (extra < 0 || extra > MOST_EXTRA_BYTES) {
            throw new ClientFailure(
                    "The i-PI client announced " + extra + " extra bytes; from 0 to 64 MiB are allowed.");
        }
        read(extra);
        answered = true;
        return new Answer(energy, gradient);
    }

    boolean hasAnswered() {
        return answered;
    }

    /** ASE does after each answer. LAMMPS and CP2K never do. */
    boolean asksForInit() throws IOException {
        getReady();
        return askedForInit;
    }

    /** A virial is symmetric. LAMMPS fills in just its upper triangle, as it reads just that of the cell. */
    boolean sendsHalfAVirial() {
        return sentHalfAVirial;
    }

    void dismiss() {
        client.close(message("EXIT", 0).flip());
    }

    private void getReady() throws IOException {
        if (!ready && ask("STATUS", "READY", "NEEDINIT").equals("NEEDINIT")) {
            askedForInit = true;
            // Replica 0, and one byte of text, since some clients cannot read none.
            client.write(message("INIT", 2 * Integer.BYTES + 1)
                    .putInt(0)
                    .putInt(1)
                    .put((byte) 0)
                    .flip());
            ask("STATUS", "READY");
        }
        ready = true;
    }

    private static ByteBuffer positions(double[] lattice, double[] x, int atoms) {
        // The wire carries, row by row, the matrix whose columns are the lattice vectors, and then its inverse.
        RealMatrix cell = MatrixUtils.createRealMatrix(3, 3);
        for (int i = 0; i < lattice.length; i++) {
            cell.setEntry(i % 3, i / 3, lattice[i] / BOHR_IN_ANGSTROM);
        }
        // A slab's cell may have no third vector, and then no inverse.
        DecompositionSolver solver = new LUDecomposition(cell).getSolver();
        RealMatrix inverse = solver.isNonSingular() ? solver.getInverse() : MatrixUtils.createRealMatrix(3, 3);
        ByteBuffer message = message("POSDATA", Double.BYTES * (2 * MATRIX + 3 * atoms) + Integer.BYTES);
        for (RealMatrix matrix : List.of(cell, inverse)) {
            Arrays.stream(matrix.getData()).flatMapToDouble(Arrays::stream).forEach(message::putDouble);
        }
        message.putInt(atoms);
        for (int i = 0; i < 3 * atoms; i++) {
            message.putDouble(i < x.length ? x[i] / BOHR_IN_ANGSTROM : 0);
        }
        return message.flip();
    }

    /** Checks the answer as it arrives, so that a few wrong bytes do not leave the server waiting for the rest. */
    private String ask(String question, String... answers) throws IOException {
        client.write(message(question, 0).flip());
        ByteBuffer reply = ByteBuffer.allocate(HEADER);
        while (true) {
            client.readSome(reply);
            String text = new String(reply.array(), 0, reply.position(), StandardCharsets.ISO_8859_1);
            Optional<String> match = Arrays.stream(answers)
                    .filter(answer -> padded(answer).startsWith(text))
                    .findAny();
            if (match.isEmpty()) {
                throw new ClientFailure("The i-PI client answered " + question + " with '"
                        + text.replaceAll("[^ -~]", "?").strip() + "' instead of " + String.join(" or ", answers)
                        + ".");
            }
            if (!reply.hasRemaining()) {
                return match.get();
            }
        }
    }

    private ByteBuffer read(int bytes) throws IOException {
        ByteBuffer data = ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
        while (data.hasRemaining()) {
            client.readSome(data);
        }
        return data.flip();
    }

    private static ByteBuffer message(String header, int bytes) {
        return ByteBuffer.allocate(HEADER + bytes)
                .order(ByteOrder.nativeOrder())
                .put(padded(header).getBytes(StandardCharsets.US_ASCII));
    }

    private static String padded(String header) {
        return header + " ".repeat(HEADER - header.length());
    }
}
