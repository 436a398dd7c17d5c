package io.saddlery.ipi;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** A client on a Unix socket, in eV and angstrom, with the habits of one of the real ones. */
final class FakeClient {
    private static final double BOHR = Protocol.BOHR_IN_ANGSTROM;
    private static final double HARTREE = Protocol.HARTREE_IN_EV;

    enum Habits {
        PLAIN,
        ASE,
        LAMMPS
    }

    /** One that throws takes the client with it. */
    interface Forces {
        double evaluate(double[] x, double[] gradient) throws Exception;
    }

    /** The cell has its vectors one after another. */
    record Received(double[] cell, double[] x) {}

    final List<Received> calls = new CopyOnWriteArrayList<>();
    /** True if it was told to exit, and false if it died. */
    final CompletableFuture<Boolean> dismissed = new CompletableFuture<>();

    private final SocketChannel channel;
    private final DataInputStream in;

    FakeClient(Path socket, Habits habits, Forces forces) throws IOException {
        channel = SocketChannel.open(UnixDomainSocketAddress.of(socket));
        in = new DataInputStream(Channels.newInputStream(channel));
        new Thread(() -> {
                    try (channel) {
                        serve(habits, forces);
                        dismissed.complete(true);
                    } catch (Exception died) {
                        dismissed.complete(false);
                    }
                })
                .start();
    }

    /** As a process: {@link #bowl}, but it dies where the first coordinate is above 100. */
    public static void main(String[] arguments) throws IOException {
        System.out.println("process " + ProcessHandle.current().pid());
        Path socket = Path.of(arguments[0].contains("/") ? arguments[0] : "/tmp/ipi_" + arguments[0]);
        new FakeClient(socket, Habits.PLAIN, (x, gradient) -> {
                    if (x[0] > 100) {
                        System.out.println("SCF did not converge");
                        Runtime.getRuntime().halt(7);
                    }
                    return bowl(x, gradient);
                })
                .dismissed.join();
        System.out.println("told to exit");
        System.exit(1);
    }

    static double bowl(double[] x, double[] gradient) {
        System.arraycopy(x, 0, gradient, 0, x.length);
        return Arrays.stream(x).map(c -> c * c / 2).sum();
    }

    /** Springs of length 1 between all atoms within 3 of each other. */
    static double springs(double[] x, double[] gradient) {
        double energy = 0;
        for (int i = 0; i < x.length; i += 3) {
            for (int j = 0; j < i; j += 3) {
                double r = Math.hypot(Math.hypot(x[i] - x[j], x[i + 1] - x[j + 1]), x[i + 2] - x[j + 2]);
                for (int k = 0; k < 3 && r < 3; k++) {
                    gradient[i + k] += (r - 1) * (x[i + k] - x[j + k]) / r;
                    gradient[j + k] -= (r - 1) * (x[i + k] - x[j + k]) / r;
                }
                energy += r < 3 ? (r - 1) * (r - 1) / 2 : 0;
            }
        }
        return energy;
    }

    private void serve(Habits habits, Forces forces) throws Exception {
        String state = "READY";
        ByteBuffer answer = buffer(0);
        for (String header = header(); !header.equals("EXIT"); header = header()) {
            switch (header) {
                case "STATUS" -> say(state);
                case "INIT" -> {
                    read(read(8).getInt(4));
                    state = "READY";
                }
                case "POSDATA" -> {
                    answer = compute(habits, forces);
                    state = "HAVEDATA";
                }
                default -> {
                    say("FORCEREADY");
                    channel.write(answer);
                    state = habits == Habits.ASE ? "NEEDINIT" : "READY";
                }
            }
        }
    }

    private ByteBuffer compute(Habits habits, Forces forces) throws Exception {
        ByteBuffer matrices = read(18 * 8);
        double[] cell = new double[9];
        Arrays.setAll(cell, i -> matrices.getDouble(8 * (3 * (i % 3) + i / 3)) * BOHR);
        double[] x = new double[3 * read(4).getInt()];
        ByteBuffer positions = read(8 * x.length);
        Arrays.setAll(x, i -> positions.getDouble() * BOHR);
        calls.add(new Received(cell, x));
        double[] gradient = new double[x.length];
        ByteBuffer answer = buffer(16 + 8 * (x.length + 9));
        answer.putDouble(forces.evaluate(x, gradient) / HARTREE).putInt(x.length / 3);
        Arrays.stream(gradient).forEach(slope -> answer.putDouble(-slope * BOHR / HARTREE));
        for (int i = 0; i < 9; i++) {
            answer.putDouble(habits == Habits.LAMMPS && i % 3 < i / 3 ? 0 : 1);
        }
        return answer.putInt(0).flip();
    }

    private String header() throws IOException {
        return StandardCharsets.US_ASCII.decode(read(12)).toString().strip();
    }

    private void say(String word) throws IOException {
        channel.write(StandardCharsets.US_ASCII.encode("%-12s".formatted(word)));
    }

    private ByteBuffer read(int count) throws IOException {
        byte[] bytes = new byte[count];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }
}
