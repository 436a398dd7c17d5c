package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LauncherIT {
    private static final String ENDLESS = "find rosenbrock --method euler --tol 0 --max-steps 1e12 --json";

    private Saddle saddle;

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        saddle = new Saddle(folder);
    }

    @Test
    void twoProcessesFindThePapersSaddleAtOnceAndInSilence() throws Exception {
        try (Saddle.Running first = saddle.start("find rosenbrock --method euler --json");
                Saddle.Running second = saddle.start("find rosenbrock --json")) {
            for (Saddle.Ended ended : List.of(first.end(), second.end())) {
                assertThat(ended.exited(0).json().get("index").asInt()).isEqualTo(5);
                assertThat(ended.err()).isEmpty();
            }
        }
    }

    @Test
    void exitCodesTellFailureFromBadInput() throws Exception {
        assertThat(saddle.run("find biggs --max-steps 1").exited(1).out()).startsWith("max-steps");

        Saddle.Ended misspelt = saddle.run("find rosenbrok").exited(2);
        assertThat(misspelt.out()).isEmpty();
        assertThat(misspelt.err()).hasLineCount(1).contains("rosenbrock");
    }

    @Test
    void aProblemTooLargeForTheHeapNamesTheWayToGiveMore() throws Exception {
        saddle.environment.put("SADDLE_JAVA_OPTS", "-Xmx64m");

        assertThat(saddle.run("find rosenbrock -p d=1000000").exited(2).err()).contains("SADDLE_JAVA_OPTS=-Xmx");
    }

    @Test
    void aPlainRunLoadsTheVectorKernelsAndNothingItDoesNotNeed() throws Exception {
        saddle.environment.put("SADDLE_JAVA_OPTS", "-Xlog:class+load:file=classes.log");

        saddle.run("find mueller-brown").exited(0);

        assertThat(saddle.folder.resolve("classes.log"))
                .content()
                .contains("io.saddlery.linalg.vector.", "shared objects file (top)")
                .doesNotContain("hazelcast", "org.jline", "org.jfree", "io.saddlery.analysis", "DirectoryWatcher");
    }

    @Test
    void aSignalEndsTheSearchWithItsLastPoint() throws Exception {
        try (Saddle.Running running = saddle.start(ENDLESS + " --out run")) {
            Saddle.await("there is a checkpoint", () -> Files.exists(saddle.folder.resolve("run/find.checkpoint")));
            assertThat(saddle.run("resume run").exited(2).err()).contains("run is in use");

            running.process().toHandle().destroy();

            assertThat(running.end().exited(1).json().get("status").asText()).isEqualTo("cancelled");
            assertThat(saddle.folder.resolve("run/report.html")).isNotEmptyFile();
        }
    }

    @Test
    void aKilledSearchResumesToTheResultOfAnUnbrokenOne() throws Exception {
        String find = "find rosenbrock -p d=100 --tol 1e-11 --method heavy-ball --json";
        Path checkpoint = saddle.folder.resolve("run/find.checkpoint");
        try (Saddle.Running running = saddle.start(find + " --out run --checkpoint-every 0")) {
            Saddle.await(
                    "there is a checkpoint",
                    () -> Files.exists(checkpoint) || !running.process().isAlive());
        }

        Saddle.Ended resumed = saddle.run("resume run --json").exited(0);

        JsonNode unbroken = saddle.run(find).json();
        assertThat(resumed.err()).contains("Resuming from step");
        for (String member : List.of("position", "steps", "evaluations", "eigenvalues")) {
            assertThat(resumed.json().get(member)).as(member).isEqualTo(unbroken.get(member));
        }
    }

    @Test
    void aDeployedFieldAndADeployedConstraintAreSearched() throws Exception {
        saddle.deployExample("energy");

        JsonNode lorenz = saddle.run("find lorenz --from 8,9,26 --index 2 --json")
                .exited(0)
                .json();
        JsonNode ellipsoid =
                saddle.run("find ellipsoid --from 0.2,1.8,0.5 --json").exited(0).json();

        assertThat(lorenz.at("/position/0").asDouble()).isCloseTo(Math.sqrt(72), within(1e-7));
        assertThat(Math.abs(lorenz.at("/imaginaryParts/0").asDouble())).isCloseTo(10.1945, within(1e-3));
        assertThat(ellipsoid.get("energy").asDouble()).isCloseTo(4, within(1e-12));
        assertThat(ellipsoid.at("/eigenvalues/0").asDouble()).isCloseTo(2 - 2 * 4, within(1e-4));
    }

    @Test
    void aFileThatIsNoBundleIsReportedAndAConfigurationApplies() throws Exception {
        Files.writeString(saddle.deploy.resolve("notes.jar"), "not a jar");
        Files.writeString(saddle.deploy.resolve("io.saddlery.cfg"), "max-steps = 3\n");

        Saddle.Ended ended = saddle.run("find biggs --json").exited(1);

        assertThat(ended.json().get("steps").asInt()).isEqualTo(3);
        assertThat(ended.err()).containsOnlyOnce("notes.jar is not deployed");
    }

    @Test
    void theShellReadsAPipeAndOutlivesARemovedPlugin() throws Exception {
        saddle.deployExample("energy");
        try (Saddle.Running shell = saddle.launch("./saddle")) {
            shell.type("find double-well --from 0.3,0.2 --method euler --tol 0 --max-steps 1e12 --out run");
            Saddle.await("the search runs", () -> Files.exists(saddle.folder.resolve("run/find.checkpoint")));

            Files.delete(saddle.deploy.resolve("energy.jar"));
            shell.type("find --formula x*x-y*y --from 1,2");

            Saddle.Ended ended = shell.end().exited(1);
            assertThat(ended.out()).containsSubsequence("failed:", "converged:");
            assertThat(ended.err()).contains("removed");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "energy my-well, find my-well",
        "energy my-well --value-only, inspect my-well --hessian exact",
        "eigensolver my-well, find powell --method euler --eigensolver my-well",
        "method my-well, find powell --method my-well"
    })
    void aNewProjectBuildsPassesItsTestAndDeploys(String what, String use) throws Exception {
        saddle.run("new " + what + " --dir project").exited(0);

        Saddle.Ended build = saddle.script("cd project; mvn -B package; cp target/my-well.jar ../deploy");

        assertThat(build.exited(0).out()).contains("Tests run: 1, Failures: 0");
        saddle.run(use).exited(0);
    }

    @ParameterizedTest
    @CsvSource({"TERM, ./saddle", "INT, ./saddle", "HUP, ./saddle", "TERM, script"})
    void aSignalThatComesTwiceStillLeavesTheResult(String signal, String way) throws Exception {
        String find = ENDLESS + " --out run";
        Files.writeString(saddle.folder.resolve("script"), find + "\necho later\n");
        // A shell that runs this test in the background may have passed on that the signal is to be ignored.
        try (Saddle.Running running = saddle.launch(
                "sh", "-c", "exec env --default-signal ./saddle " + (way.equals("script") ? "< script" : find))) {
            Saddle.await("there is a checkpoint", () -> Files.exists(saddle.folder.resolve("run/find.checkpoint")));
            String kill = "kill -" + signal + " " + running.process().pid();
            saddle.script(kill + "; sleep 0.02; " + kill).exited(0);

            assertThat(running.end().exited(1).json().get("status").asText()).isEqualTo("cancelled");
            assertThat(saddle.folder.resolve("run/report.html")).isNotEmptyFile();
        }
    }

    private Saddle.Ended piped(String script) throws Exception {
        Files.writeString(saddle.folder.resolve("script"), script);
        return saddle.script("./saddle < script");
    }

    @Test
    void aScriptPrintsOnlyResultsAndFailsIfACommandDoes() throws Exception {
        String find = "find --formula '(x^2-1)^2+y^2' \\\r\n --from 0.3,0.2 --json\r\n";

        assertThat(piped("\uFEFF# it's a comment\r\n" + find)
                        .exited(0)
                        .json()
                        .get("index")
                        .asInt())
                .isEqualTo(1);
        assertThat(piped("find biggs --max-steps 1 --json\n" + find).exited(1).out())
                .hasLineCount(2);
        assertThat(piped("fnid biggs\n" + find).exited(2).json().get("index").asInt())
                .isEqualTo(1);
        assertThat(piped("each [1] {\n find biggz\n}\nexit\necho later")
                        .exited(2)
                        .out())
                .doesNotContain("later");
        piped("find biggz\nexit 0").exited(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void aConfigurationWithAByteOrderMarkIsRead(String encoding) throws Exception {
        saddle.deployExample("energy");
        Files.write(saddle.deploy.resolve("io.saddlery.cfg"), "\uFEFFmax-steps = 0\r\n".getBytes(encoding));
        Files.write(
                saddle.deploy.resolve("io.saddlery.example.energy.DoubleWell.cfg"),
                "\uFEFFbarrier = 3\r\n".getBytes(encoding));

        // A component is given its configuration on another thread.
        JsonNode result =
                piped("sleep 2; find double-well --from 0,1 --json").exited(1).json();

        assertThat(result.get("steps").asInt()).isZero();
        assertThat(result.get("energy").asDouble()).isEqualTo(4);
    }
}
