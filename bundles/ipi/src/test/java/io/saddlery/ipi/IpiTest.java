package io.saddlery.ipi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import io.saddlery.standalone.Saddlery;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
@SuppressWarnings("FutureReturnValueIgnored") // a client that is cut off may fail as it likes
class IpiTest {
    private static final double[] LATTICE = {2, 0, 0, 1, 4, 0, 0.5, 1.5, 8};

    private final CompletableFuture<Integer> port = new CompletableFuture<>();
    private final Saddlery saddlery = Saddlery.create()
            .register(
                    "ipi",
                    new Ipi(sentence -> port.complete(Integer.parseInt(sentence.replaceAll(".*:(\\d+) .*", "$1")))));
    private final SearchSettings settings =
            SearchSettings.DEFAULT.withMethod("euler").withStep(0.1);

    private interface Script {
        void play(Client client) throws IOException;
    }

    /** A client for one atom in (x^2 - 1)^2 / 4 + (y^2 + z^2) / 2, in eV and angstrom. */
    private static final class Client {
        final Socket socket;
        final DataInputStream in;
        final double[] matrices = new double[18];
        int atomsClaimed = 1;

        Client(Socket socket) throws IOException {
            this.socket = socket;
            in = new DataInputStream(socket.getInputStream());
        }

        /** Answers this many calls, or fewer if told to exit, which it returns. */
        boolean serve(int calls) throws IOException {
            for (int call = 0; call < calls; call++) {
                if (header().equals("EXIT")) {
                    return true;
                }
                say("NEEDINIT    ");
                assertThat(header()).isEqualTo("INIT");
                read(read(8).getInt(4));
                assertThat(header()).isEqualTo("STATUS");
                say("REA");
                say("DY       ");
                assertThat(header()).isEqualTo("POSDATA");
                read(18 * 8).asDoubleBuffer().get(matrices);
                assertThat(read(4).getInt()).isEqualTo(1);
                double[] x = new double[3];
                read(24).asDoubleBuffer().get(x);
                Arrays.setAll(x, i -> x[i] * 0.529177211);
                assertThat(header()).isEqualTo("STATUS");
                say("HAVEDATA    ");
                assertThat(header()).isEqualTo("GETFORCE");
                say("FORCEREADY  ");
                ByteBuffer reply = ByteBuffer.allocate(8 + 4 + 24 + 72 + 4 + 2).order(ByteOrder.nativeOrder());
                double well = x[0] * x[0] - 1;
                reply.putDouble((well * well / 4 + (x[1] * x[1] + x[2] * x[2]) / 2) / 27.211386)
                        .putInt(atomsClaimed);
                for (double slope : new double[] {x[0] * well, x[1], x[2]}) {
                    reply.putDouble(-slope / 51.422067);
                }
                socket.getOutputStream().write(reply.putInt(108, 2).array());
            }
            return false;
        }

        String header() throws IOException {
            return new String(read(12).array(), StandardCharsets.US_ASCII).strip();
        }

        void say(String text) throws IOException {
            socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
        }

        void awaitClose() throws IOException {
            in.readAllBytes();
        }

        private ByteBuffer read(int count) throws IOException {
            byte[] bytes = new byte[count];
            in.readFully(bytes);
            return ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        }
    }

    private CompletableFuture<Void> connect(Script script) {
        return port.thenAcceptAsync(
                number -> {
                    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), number)) {
                        socket.setTcpNoDelay(true);
                        script.play(new Client(socket));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> new Thread(task).start());
    }

    private static EnergyRequest atom() {
        return EnergyRequest.of("ipi")
                .withStructure(
                        new Structure(List.of("H"), new double[] {0.3, 0.2, 0.1}, LATTICE, new boolean[3], new int[0]));
    }

    private SearchResult search(EnergyRequest request) {
        try (Problem problem =
                saddlery.catalog().problem(request.with("port", "0")).build()) {
            return saddlery.search().find(problem, settings);
        }
    }

    @ParameterizedTest
    @CsvSource({"20, 20, 20, 5", "20, 6, 20, 4", "8, 6, 20, 3", "8, 6, 0, 3"})
    void aWideGapIsVacuumInWhichAtomsTurn(double a, double b, double c, int modes) {
        Structure pair = new Structure(
                List.of("Cu", "Cu"),
                new double[] {1, 0, 0, a - 1, 0, 0},
                new double[] {a, 0, 0, 0, b, 0, 0, 0, c},
                new boolean[] {true, true, true},
                new int[0]);
        try (Problem problem = saddlery.catalog()
                .problem(EnergyRequest.of("ipi").withStructure(pair).with("port", "0"))
                .build()) {
            assertThat(((ZeroModes) problem.energy()).zeroModes(pair.positions()))
                    .hasSize(modes);
        }
    }

    @Test
    void convertsUnitsAndTellsTheClientToExit() {
        CompletableFuture<Void> client =
                connect(c -> assertThat(c.serve(100_000)).isTrue());

        SearchResult result = search(atom());

        client.join();
        assertThat(result.status()).isEqualTo(Status.CONVERGED);
        assertThat(result.energy()).isCloseTo(0.25, within(1e-6));
        assertThat(result.spectrum().orElseThrow().eigenvalues()[0]).isCloseTo(-1, within(0.02));
    }

    @Test
    void sendsTheLatticeVectorsAsColumnsAndThenTheInverse() {
        CompletableFuture<Void> client = connect(c -> {
            c.serve(1);
            double[] m = c.matrices;
            assertThat(Arrays.stream(m, 0, 9).map(bohr -> bohr * 0.529177211).toArray())
                    .containsExactly(new double[] {2, 1, 0.5, 0, 4, 1.5, 0, 0, 8}, within(1e-7));
            for (int i = 0; i < 9; i++) {
                int row = 3 * (i / 3);
                int column = 9 + i % 3;
                assertThat(m[row] * m[column] + m[row + 1] * m[column + 3] + m[row + 2] * m[column + 6])
                        .isCloseTo(i % 4 == 0 ? 1 : 0, within(1e-14));
            }
        });

        search(atom().with("cell", "as-is"));

        client.join();
    }

    @Test
    void aClientThatDiesLeavesTheLastPoint() {
        connect(c -> c.serve(30));

        SearchResult result = search(atom());

        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.message()).contains("i-PI client");
        assertThat(result.position()[0]).isBetween(0.0, 0.29);
        assertThat(result.energy()).isFinite();
    }

    @Test
    void aFewBytesOfGarbageEndTheSearch() {
        connect(c -> {
            c.say("HI\n");
            c.awaitClose();
        });

        assertThat(search(atom()).message()).contains("answered STATUS with 'HI?'");
    }

    @Test
    void aWrongNumberOfAtomsIsNotBelieved() {
        connect(c -> {
            c.atomsClaimed = Integer.MAX_VALUE;
            c.serve(1);
        });

        assertThat(search(atom()).message()).contains("2147483647 atoms");
    }

    @Test
    void aSilentClientRunsIntoTheTimeout() {
        connect(Client::awaitClose);

        assertThat(search(atom().with("timeout", "0.3")).message()).contains("within 0.3 s");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptEndsAnyWait(boolean connected) {
        Thread searcher = Thread.currentThread();
        CompletableFuture<Void> interrupter = connected
                ? connect(c -> {
                    c.header();
                    searcher.interrupt();
                    c.awaitClose();
                })
                : port.thenRunAsync(searcher::interrupt, CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS));

        Status status = search(atom()).status();

        Thread.interrupted();
        interrupter.join();
        assertThat(status).isEqualTo(Status.CANCELLED);
    }

    @Test
    void aUnixSocketIsRefusedWhileTakenAndRemovedAfterwards(@TempDir Path folder) {
        Path socket = folder.resolve("s");
        EnergyRequest request = atom().with("socket", socket.toString());

        try (Problem first = saddlery.catalog().problem(request).build()) {
            assertThatThrownBy(() -> saddlery.catalog()
                            .problem(first.request().orElseThrow().with("timeout", "1")))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(socket.toString());
            assertThat(socket).exists();
        }
        assertThat(socket).doesNotExist();
    }
}
