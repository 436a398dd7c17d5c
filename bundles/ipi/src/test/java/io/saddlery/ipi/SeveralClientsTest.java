package io.saddlery.ipi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Concurrent;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Problem;
import io.saddlery.ipi.FakeClient.Forces;
import io.saddlery.ipi.FakeClient.Habits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Clients that the user starts: several for one energy, and one for several energies. */
class SeveralClientsTest extends ServerTest {
    private static final Structure ATOM = cluster(1, 2, 2);

    private Energy expecting(int clients) {
        return open(onSocket(ATOM).with("clients", "" + clients)).energy();
    }

    private List<FakeClient> connect(int count, Forces forces) throws IOException {
        List<FakeClient> clients = new ArrayList<>();
        while (clients.size() < count) {
            clients.add(new FakeClient(socket, Habits.PLAIN, forces));
        }
        return clients;
    }

    @Test
    void threadsRunSideBySideAndEachKeepsToItsClient() throws IOException {
        Energy energy = expecting(3);
        CountDownLatch allComputing = new CountDownLatch(3);
        List<FakeClient> clients = connect(3, (x, gradient) -> {
            allComputing.countDown();
            allComputing.await();
            return FakeClient.bowl(x, gradient);
        });

        IntStream.rangeClosed(1, ((Concurrent) energy).callsAtOnce())
                .mapToObj(thread -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 20).forEach(call -> value(energy, thread, 1, 1)),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);

        assertThat(clients)
                .allSatisfy(client -> assertThat(client.calls.stream().map(call -> call.x()[0]))
                        .hasSize(20)
                        .containsOnly(client.calls.get(0).x()[0]));
        assertThat(socket).doesNotExist();
    }

    @Test
    void workBeginsWithTheFirstClientAndALostCallIsRepeatedOnALaterOne() throws IOException {
        Energy energy = expecting(3);
        AtomicBoolean dying = new AtomicBoolean();
        connect(1, (x, gradient) -> {
            if (dying.get()) {
                throw new IOException();
            }
            return FakeClient.bowl(x, gradient);
        });
        assertThat(value(energy, 1, 2, 2)).isCloseTo(4.5, within(1e-12));

        dying.set(true);
        FakeClient second = connect(1, FakeClient::bowl).get(0);

        assertThat(value(energy, 2, 2, 2)).isCloseTo(6, within(1e-12));
        assertThat(second.calls).hasSize(1);
        assertThat(notes).anyMatch(note -> note.contains("was lost"));
    }

    @Test
    void aBadPointTakesTwoClientsAndNoMore() throws IOException {
        Energy energy = expecting(3);
        connect(3, (x, gradient) -> {
            if (x[0] > 100) {
                throw new IOException();
            }
            return FakeClient.bowl(x, gradient);
        });
        value(energy, 1, 2, 2);

        assertThat(value(energy, 101, 2, 2)).isNaN();
        assertThat(value(energy, 1, 2, 2)).isCloseTo(4.5, within(1e-12));
        assertThatThrownBy(() -> value(energy, 101, 2, 2)).isInstanceOf(ClientFailure.class);
    }

    @Test
    void anAnswerThatIsNotFiniteIsNaNAndTheClientGoesOn() throws IOException {
        Energy energy = expecting(1);
        connect(1, (x, gradient) -> {
            double value = FakeClient.bowl(x, gradient);
            gradient[1] = x[0] < 0 ? Double.POSITIVE_INFINITY : gradient[1];
            return x[0] > 100 ? Double.NEGATIVE_INFINITY : value;
        });

        assertThat(value(energy, -1, 2, 2)).isNaN();
        assertThat(value(energy, 101, 2, 2)).isNaN();
        assertThat(value(energy, 1, 2, 2)).isCloseTo(4.5, within(1e-12));
    }

    @Test
    void framesWithOtherCellsShareAClientUntilTheLastIsClosed() throws IOException {
        double[] cell = {7, 0, 0, 0, 8, 0, 0, 0, 9};
        Problem first = open(onSocket(ATOM));
        FakeClient client = connect(1, FakeClient::bowl).get(0);
        value(first.energy(), 1, 2, 2);

        Problem second = open(onSocket(
                new Structure(ATOM.species(), ATOM.positions(), cell, new boolean[] {true, true, true}, new int[0])));
        first.close();
        first.close();

        assertThat(value(second.energy(), 1, 2, 2)).isCloseTo(4.5, within(1e-12));
        assertThat(client.calls.get(1).cell()).containsExactly(cell, within(1e-12));
        second.close();
        assertThat(client.dismissed.join()).isTrue();
    }

    @Test
    void aFrameWithOtherAtomsWaitsForANewClientOnceTheAddressIsFree() throws IOException {
        Structure pair = cluster(1, 2, 2, 2, 2, 1);
        Problem first = open(onSocket(ATOM));
        assertThatThrownBy(() -> open(onSocket(pair)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("this start has 2");
        FakeClient old = connect(1, FakeClient::bowl).get(0);
        value(first.energy(), 1, 2, 2);

        Problem second = open(onSocket(pair));
        first.close();
        connect(1, FakeClient::bowl);

        assertThat(old.dismissed.join()).isTrue();
        assertThat(value(second.energy(), pair.positions())).isCloseTo(9, within(1e-12));
    }

    @Test
    void noClientAtAllRunsIntoTheTimeout() {
        Energy energy = open(onSocket(ATOM).with("timeout", "0.1")).energy();

        assertThatThrownBy(() -> value(energy, 1, 2, 2)).hasMessageContaining("did not connect within 0.1 s");
    }
}
