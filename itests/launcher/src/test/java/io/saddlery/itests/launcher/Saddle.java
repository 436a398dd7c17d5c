package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** Runs the built distribution, or any other program, in a scratch folder that has its own {@code deploy/}. */
final class Saddle {
    static final Path ROOT = Path.of(System.getProperty("saddlery.root"));
    static final String VERSION = System.getProperty("saddlery.version");
    static final Path BUILT = ROOT.resolve("features/distribution/target");
    static final Path HOME = BUILT.resolve("saddlery");
    static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

    private static final long PATIENCE_SECONDS = 300;

    final Path folder;
    final Path deploy;
    final Map<String, String> environment = new HashMap<>();

    /** A started process whose output goes to files. Closing it kills it. */
    record Running(Process process, Path outFile, Path errFile) implements AutoCloseable {
        String out() throws IOException {
            return new String(Files.readAllBytes(outFile), StandardCharsets.UTF_8);
        }

        String err() throws IOException {
            return new String(Files.readAllBytes(errFile), StandardCharsets.UTF_8);
        }

        void type(String line) throws IOException {
            process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        }

        Ended end() throws IOException, InterruptedException {
            process.getOutputStream().close();
            boolean ended = process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS);
            close();
            assertThat(ended).as("ended in time: %s%s", out(), err()).isTrue();
            return new Ended(process.exitValue(), out(), err());
        }

        @Override
        public void close() {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    }

    record Ended(int exitCode, String out, String err) {
        Ended exited(int expected) {
            assertThat(exitCode).as("the exit code after %s%s", out, err).isEqualTo(expected);
            return this;
        }

        JsonNode json() throws IOException {
            assertThat(out).as(err).hasLineCount(1);
            return new ObjectMapper().readTree(out);
        }
    }

    Saddle(Path folder) throws IOException {
        this.folder = folder;
        deploy = Files.createDirectory(folder.resolve("deploy"));
        Files.createSymbolicLink(folder.resolve("saddle"), HOME.resolve("bin/saddle"));
        environment.put("SADDLE_DEPLOY", deploy.toString());
        environment.put("JAVA_HOME", JAVA_HOME.toString());
        environment.put("SADDLE_JAVA_OPTS", "-Duser.home=" + folder);
        environment.put(
                "MAVEN_OPTS",
                "-XX:TieredStopAtLevel=1 -Dmaven.repo.local=" + System.getProperty("saddlery.repository"));
    }

    /** Runs {@code ./saddle} with words that have no spaces in them. */
    Ended run(String words) throws IOException, InterruptedException {
        return start(words).end();
    }

    Running start(String words) throws IOException {
        return launch(("./saddle " + words).split(" "));
    }

    Ended script(String script) throws IOException, InterruptedException {
        return launch("bash", "-e", "-o", "pipefail", "-c", script).end();
    }

    Running launch(String... command) throws IOException {
        Path out = Files.createTempFile(folder, ".out", "");
        Path err = Files.createTempFile(folder, ".err", "");
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().putAll(environment);
        return new Running(
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
    }

    /** Skips the test if a probe fails, unless this is CI, which installs everything. */
    void needs(String what, String probe) throws IOException, InterruptedException {
        Ended ended = script(probe);
        if ("true".equals(System.getenv("CI"))) {
            ended.exited(0);
        }
        Assumptions.assumeTrue(ended.exitCode() == 0, what + " is not installed");
    }

    void deployExample(String example) throws IOException {
        Files.copy(
                ROOT.resolve(
                        "itests/example-" + example + "/target/saddlery-example-" + example + "-" + VERSION + ".jar"),
                deploy.resolve(example + ".jar"));
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long begun = System.nanoTime();
        while (!condition.call()) {
            assertThat(Duration.ofNanos(System.nanoTime() - begun))
                    .as("the wait until " + what)
                    .isLessThan(Duration.ofMinutes(1));
            Thread.sleep(50);
        }
    }
}
