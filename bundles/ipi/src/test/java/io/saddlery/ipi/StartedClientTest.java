package io.saddlery.ipi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.search.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Clients that the parameter run starts. */
class StartedClientTest extends ServerTest {
    private static final String CLIENT = "'%s/bin/java' -XX:TieredStopAtLevel=1 -cp '%s' %s {socket}"
            .formatted(
                    System.getProperty("java.home"), System.getProperty("java.class.path"), FakeClient.class.getName());

    private EnergyRequest running(String command) {
        return EnergyRequest.of("ipi")
                .withStructure(cluster(1, 2, 2))
                .with("run", command)
                .with("log", log().toString());
    }

    private Path log() {
        return folder.resolve("client.log");
    }

    private static List<Long> processes(Path log) throws IOException {
        return Files.readAllLines(log).stream()
                .filter(line -> line.startsWith("process "))
                .map(line -> Long.valueOf(line.substring("process ".length())))
                .toList();
    }

    private static boolean runs(long pid) {
        return ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    @Test
    void wordsAreSplitAsAShellWouldButNotExpanded() {
        assertThat(Command.parse(" a 'b  c'd \"e \\\" \\n 'f\" g\\ h '' $HOME;* ")
                        .words())
                .containsExactly("a", "b  cd", "e \" \\n 'f", "g h", "", "$HOME;*");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            run     | a 'b {socket}     | never closed
            run     | ~ ~               | empty
            run     | a                 | where to connect
            run     | a {socket} {port} | one of the two
            port    | 0                 | one of the two
            clients | 0                 | between 1 and
            cell    | upper             | triangular, centred or as-is
            """)
    void badParametersAreRefused(String key, String value, String cause) {
        assertThatThrownBy(() -> open(running("a {socket}").with(key, value)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void startsAtTheFirstCallAndLetsTheClientEndWithAnyCode() throws IOException {
        Problem problem = open(running(CLIENT));
        assertThat(log()).doesNotExist();

        assertThat(value(problem.energy(), 1, 2, 2)).isCloseTo(4.5, within(1e-12));
        problem.close();

        assertThat(log()).content().contains("told to exit");
        assertThat(processes(log())).hasSize(1).noneMatch(StartedClientTest::runs);
        assertThat(notes).singleElement().asString().contains("FakeClient saddlery-", log().toString());
    }

    @Test
    void aClientThatIsKilledIsStartedAgainAndABadPointIsNaN() throws IOException {
        Energy energy = open(running(CLIENT)).energy();
        value(energy, 1, 2, 2);

        ProcessHandle first = ProcessHandle.of(processes(log()).get(0)).orElseThrow();
        first.destroyForcibly();
        first.onExit().join();
        assertThat(value(energy, 2, 2, 2)).isCloseTo(6, within(1e-12));

        assertThat(value(energy, 101, 2, 2)).isNaN();
        assertThat(notes).last().asString().contains("exit code was 7", "SCF did not converge");
        assertThat(value(energy, 2, 2, 2)).isCloseTo(6, within(1e-12));
        assertThat(processes(log())).hasSize(4);
    }

    @Test
    void restartsEndWhenNothingIsAnsweredAnyMore() {
        Energy energy = open(running(CLIENT)).energy();
        value(energy, 1, 2, 2);

        assertThatThrownBy(() -> {
                    for (int call = 0; call < 100; call++) {
                        value(energy, 101, 2, 2);
                    }
                })
                .hasMessageContainingAll("times in a row", "SCF did not converge");
    }

    @Test
    void aBadPointSparesTheOtherClientsOfOneSocket() throws IOException {
        Energy energy = open(running(CLIENT).with("clients", "2").with("socket", socket.toString()))
                .energy();
        value(energy, 1, 2, 2);

        assertThat(value(energy, 101, 2, 2)).isNaN();

        assertThat(List.of(Files.readString(log()), Files.readString(folder.resolve("client-2.log"))))
                .filteredOn(text -> text.contains("SCF"))
                .hasSize(1);
    }

    @Test
    void aDeathBeforeTheFirstAnswerIsAnError() throws IOException {
        Energy energy = open(running(CLIENT)).energy();

        assertThatThrownBy(() -> value(energy, 101, 2, 2))
                .hasMessageContainingAll("code was 7", "SCF did not converge");
        assertThat(processes(log())).hasSize(1);
    }

    @Test
    void anEarlyExitShowsTheEndOfItsOwnOutput() throws IOException {
        Files.writeString(log(), "an earlier run\n");
        Energy energy = open(running("sh -c 'echo no input for {client} >&2; exit 3' {port}"))
                .energy();

        assertThatThrownBy(() -> value(energy, 1, 2, 2))
                .hasMessageContainingAll("before it connected", "code was 3", "no input for 1")
                .hasMessageNotContaining("earlier");
    }

    @Test
    void anInterruptStopsAStubbornClientWithItsChildren() throws Exception {
        Problem problem =
                open(running("sh -c 'trap \"\" TERM; sleep 600 & echo process $$; echo process $!; wait' {socket}"));
        Thread caller = Thread.currentThread();
        Thread interrupter = new Thread(() -> {
            try {
                while (!Files.exists(log()) || processes(log()).size() < 2) {
                    Thread.sleep(10);
                }
            } catch (IOException | InterruptedException e) {
                throw new IllegalStateException(e);
            } finally {
                caller.interrupt();
            }
        });
        interrupter.start();

        assertThatThrownBy(() -> value(problem.energy(), 1, 2, 2)).isInstanceOf(CancellationException.class);
        problem.close();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(processes(log())).hasSize(2).noneMatch(StartedClientTest::runs);
    }

    @Test
    void oneCommandServesOneSetOfSpecies() {
        open(running(CLIENT));
        Structure other = Structure.cluster(List.of("Ne"), new double[3]);

        assertThatThrownBy(() -> open(running(CLIENT).withStructure(other)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("other species");
    }
}
