package io.saddlery.ipi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Structure;
import io.saddlery.ipi.FakeClient.Forces;
import io.saddlery.ipi.FakeClient.Habits;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrozenAtomsTest extends ServerTest {
    private static final double[] FLAT = {0, 0, 0, 1.2, 0.1, 0, 0.4, 1.1, 0, 1.3, 1.4, 0};

    private static Forces zeroing(int... coordinates) {
        return (x, gradient) -> {
            double energy = FakeClient.springs(x, gradient);
            Arrays.stream(coordinates).forEach(i -> gradient[i] = 0);
            return energy;
        };
    }

    /** Calls at the start and with these coordinates moved, and returns how many calls the client saw. */
    private int move(Structure start, Forces forces, IntStream coordinates) throws IOException {
        Energy energy = open(onSocket(start)).energy();
        FakeClient client = new FakeClient(socket, Habits.PLAIN, forces);
        double[] moved = start.positions().clone();
        coordinates.forEach(i -> moved[i] += 0.01 * Math.sin(1 + i * i));
        value(energy, start.positions());
        value(energy, moved);
        return client.calls.size();
    }

    @Test
    void frozenAtomsAreNamedWhenTheyFirstMove() {
        assertThatThrownBy(() -> move(cluster(FLAT), zeroing(0, 1, 2, 3, 4, 5, 9, 10, 11), IntStream.of(0)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("atoms 1..2,4, but", "`fixed`");
    }

    @Test
    void soIsASingleAxis() {
        assertThatThrownBy(() -> move(cluster(FLAT), zeroing(3), IntStream.range(0, 12)))
                .hasMessageContainingAll("atom 2 along some axes", "move_mask");
    }

    @Test
    void soAreAtomsThatTheClientDoesNotHave() {
        Forces ofThree = (x, gradient) -> FakeClient.springs(Arrays.copyOf(x, 9), gradient);

        assertThatThrownBy(() -> move(cluster(FLAT), ofThree, IntStream.range(0, 12)))
                .hasMessageContaining("the first 3 of the 4 atoms");
    }

    @Test
    void atomsThatTheUserFixedTooCostNoCall() throws IOException {
        assertThat(move(cluster(FLAT).withFixed(new int[] {0, 1, 2}), zeroing(0, 1, 2), IntStream.range(3, 12)))
                .isEqualTo(2);
    }

    @Test
    void norDoesAForceThatIsZeroBySymmetry() throws IOException {
        assertThat(move(cluster(FLAT), zeroing(), IntStream.of(0, 1, 3, 7))).isEqualTo(2);
    }

    @Test
    void anAtomOutOfReachIsNotFrozen() throws IOException {
        assertThat(move(cluster(0, 0, 0, 1.2, 0.1, 0.2, 9, 9, 9), zeroing(), IntStream.range(0, 9)))
                .isEqualTo(3);
    }
}
