package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of find that choose its first directions, its index and its budget. */
class FindOptionsTest {
    private static final String SLOW = "find powell --method euler --eigensolver sirqit --json";

    @TempDir
    private Path folder;

    private TestShell shell;

    @BeforeEach
    void createShell() {
        shell = new TestShell(folder);
    }

    @Test
    void randomDirectionsFollowTheSeed() {
        JsonNode first =
                shell.run(SLOW + " --max-steps 1 --directions random").json().get("position");

        assertThat(shell.run(SLOW + " --max-steps 1 --directions random").json().get("position"))
                .isEqualTo(first);
        assertThat(shell.run(SLOW + " --max-steps 1 --directions random --seed 2")
                        .json()
                        .get("position"))
                .isNotEqualTo(first);
        assertThat(shell.run(SLOW + " --max-steps 1").json().get("position")).isNotEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 1 0 0", "0\n1\n0\n0", "[0, 2, 0, 0]"})
    void aFileOfDirectionsSetsTheIndexAndTheFirstStep(String text) throws IOException {
        Files.writeString(folder.resolve("v.txt"), text);
        JsonNode down = shell.run(SLOW + " --max-steps 1 --index 0").json().get("position");

        JsonNode up = shell.run(SLOW + " --max-steps 1 --directions v.txt").json();

        assertThat(up.get("wantedIndex").asInt()).isEqualTo(1);
        assertThat(up.at("/position/0").asDouble()).isCloseTo(down.get(0).asDouble(), within(1e-12));
        assertThat(up.at("/position/1").asDouble() - 0.2)
                .isCloseTo(0.2 - down.get(1).asDouble(), within(1e-12));
    }

    @Test
    void rowsAndColumnsGiveTheSameDirectionsAndResumeNeedsNeitherFile() throws IOException {
        Files.writeString(folder.resolve("rows.csv"), "1,0,0,1\n0,1,1,0\n");
        Files.writeString(folder.resolve("columns.csv"), "1,0\n0,1\n0,1\n1,0\n");
        JsonNode whole = shell.run(SLOW + " --directions rows.csv").json();

        shell.run(SLOW + " --directions columns.csv --max-calls 1 --out run");
        Files.delete(folder.resolve("columns.csv"));

        assertThat(shell.run("resume run --max-calls 1e6 --json").json().get("position"))
                .isEqualTo(whole.get("position"));
    }

    @Test
    void directionsThatDoNotFitAreRefused() throws IOException {
        Files.writeString(folder.resolve("v.txt"), "1 2 3\n4 5 6\n");

        shell.run("find powell --directions v.txt").isRefusal("length 4");
        shell.run("find biggs --directions v.txt --index 2").isRefusal("2 first directions");
        Files.writeString(folder.resolve("zero.txt"), "0 0 0 0");
        shell.run("find powell --directions zero.txt").isRefusal("is zero");
        shell.run("find biggs --directions random --index any").isRefusal("--index any");
        shell.run("landscape biggs --index any").isRefusal("Only find");
        shell.run("find biggs --max-calls 0").isRefusal("--max-calls");
    }

    @Test
    void anyIndexIsMeasured() {
        TestShell.Run run = shell.run("find mueller-brown --from 0.6,0.05 --index any --json");

        assertThat(run.exitCode()).isZero();
        assertThat(run.json().get("index").asInt()).isZero();
        assertThat(run.json().get("restarts").asInt(-1)).isZero();
        assertThat(run.json().get("distance").asDouble()).isCloseTo(0.032165, within(1e-6));
    }

    @Test
    void aSpentBudgetNamesItsOptionAndAStallDoesNotAdviseMoreSteps() {
        assertThat(shell.run("find biggs --max-calls 20 --out a").err()).contains("resume", "--max-calls N");
        assertThat(shell.run("find mueller-brown --tol 1e-30 --out b").err())
                .contains("round-off")
                .doesNotContain("--max-steps");
    }
}
