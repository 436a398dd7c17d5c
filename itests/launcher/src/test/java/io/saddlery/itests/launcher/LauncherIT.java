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

            assertThat(shell.end().exited(0).out()).containsSubsequence("removed", "failed:", "converged:");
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
}
