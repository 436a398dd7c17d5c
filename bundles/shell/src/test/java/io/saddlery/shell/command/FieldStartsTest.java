package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Parameter;
import io.saddlery.formats.StandardFormats;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldStartsTest {
    private static final String PAIR = """
            n = 4
            axis x from 0 to 1, n points, periodic
            axis y from 0 to 1, 3 points, neumann
            field u
            field v
            integral(grad(u)^2 + grad(v)^2 + (u - 1)^2 + (v - 2)^2)
            """;

    @TempDir
    private Path folder;

    private TestShell shell;

    @BeforeEach
    void enter() throws IOException {
        shell = new TestShell(folder);
        Files.writeString(folder.resolve("pair"), PAIR);
    }

    private TestShell.Run inspect(String from) {
        return shell.run(List.of("inspect", "--formula", "@pair", "--from", from, "--json"));
    }

    private static double[] position(JsonNode result) {
        JsonNode position = result.get("position");
        return IntStream.range(0, position.size())
                .mapToDouble(i -> position.get(i).asDouble())
                .toArray();
    }

    private void saveZeros(String name, int... shape) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            new StandardFormats().writeNpy(out, new double[Arrays.stream(shape).reduce(1, (a, b) -> a * b)], shape);
        }
    }

    @Test
    void oneNumberIsEveryUnknownUnlessTheStartSetsTheSize() {
        assertThat(position(inspect("0.5").json())).hasSize(24).containsOnly(0.5);
        assertThat(position(shell.run("inspect allen-cahn -p n=4 --from -1 --fix 16 --json")
                        .json()))
                .hasSize(16)
                .containsOnly(-1);
        assertThat(position(shell.run("inspect --formula x1^2+x3^2+x2^2 --from 2 --json")
                        .json()))
                .containsExactly(2, 2, 2);
        assertThat(position(shell.run("inspect --formula sum(i=1..d,x[i]^2) -p d=2 --from 2 --json")
                        .json()))
                .containsExactly(2, 2);
        assertThat(position(shell.run("inspect --formula sum(i=1..d,x[i]^2) --from 2 --json")
                        .json()))
                .containsExactly(2);
    }

    @Test
    void formulasAreToldFromFilesAndNumbers() throws IOException {
        assertThat(position(inspect("u = max(x, 0.3); v = y").json())).startsWith(0.3, 0.3, 0.5, 0.75);
        Files.writeString(folder.resolve("u = 1"), "7\n".repeat(24));
        assertThat(position(inspect("u = 1").json())).containsOnly(7);
        for (String missing : List.of("strat", "runs/n=32/result.json", "start (1).npy", "runs/2")) {
            inspect(missing).isRefusal(missing, "no such file");
        }
        assertThat(inspect("u = sine(x)").err()).contains("sine").doesNotContain("no such file");
        shell.run("find mueller-brown --from x=1").isRefusal("only an energy of fields");
    }

    @Test
    void aResultStartsAnotherGridWithItsFieldsMatchedByName() throws IOException {
        TestShell.Run coarse = shell.run("find --formula @pair -p n=6 --from 0 --index 0 --out coarse");
        assertThat(coarse.out().get(0)).containsSubsequence("nodes", "6 by 3", "field u", "field v");
        assertThat(new StandardFormats()
                        .readArray(folder.resolve("coarse/point.npy"))
                        .shape())
                .containsExactly(2, 3, 6);
        TestShell.Run fine = inspect("coarse/point.npy");
        assertThat(fine.err()).contains("from 6 by 3 nodes to 4 by 3");
        assertThat(fine.json().get("energy").asDouble()).isCloseTo(0, within(1e-12));
        Files.writeString(folder.resolve("pair"), PAIR.replace("field u\nfield v", "field v\nfield u"));
        assertThat(inspect("coarse").json().get("energy").asDouble()).isCloseTo(0, within(1e-12));
        shell.run("find allen-cahn --from coarse")
                .isRefusal("the fields u, v on 6 by 3 nodes", "the field u on 64 by 64");
    }

    @Test
    void aShapeIsInferredOnlyWhereItIsClear() throws IOException {
        saveZeros("list.npy", 36);
        saveZeros("three.npy", 3, 5, 5);
        saveZeros("frames.npy", 2, 2, 3, 4);
        assertThat(position(shell.run("inspect allen-cahn -p n=4 --from list.npy --json")
                        .json()))
                .hasSize(16);
        inspect("list.npy").isRefusal("36 numbers without a shape", "(2, 3, 4)");
        inspect("three.npy").isRefusal("(3, 5, 5)", "the fields u, v");
        assertThat(inspect("frames.npy").out()).hasSize(2);
        shell.run("find mueller-brown --from three.npy").isRefusal("3 axes");
    }

    @Test
    void constraintsAndPeriodsBecomeParametersOfFormulasAlone() {
        JsonNode result = shell.run(List.of(
                        "find",
                        "--formula",
                        "x^2 + y^2 - cos(z)",
                        "--constraint",
                        "-pi*x = -pi",
                        "--constraint=y = 2",
                        "--period",
                        "z=2*pi",
                        "--from",
                        "0.1",
                        "--index",
                        "0",
                        "--json"))
                .json();
        assertThat(result.get("energy").asDouble()).isCloseTo(4, within(1e-9));
        assertThat(result.at("/problem/parameters/constraint.2").asText()).isEqualTo("y = 2");
        assertThat(result.at("/problem/parameters/period.1").asText()).isEqualTo("z=2*pi");
        shell.run("find mueller-brown --period x=1").isRefusal("--period needs a formula", "mueller-brown");
        shell.run("find --formula x^2 --constraint").isRefusal("take an equation");
    }

    @Test
    void anEnergyIsMadeOnceAndAlwaysClosed() {
        List<String> events = new ArrayList<>();
        class Connected implements Energy, AutoCloseable {
            @Override
            public int dimension() {
                return 2;
            }

            @Override
            public double evaluate(double[] x, double[] gradient) {
                Arrays.setAll(gradient, i -> 2 * x[i]);
                return x[0] * x[0] + x[1] * x[1];
            }

            @Override
            public void close() {
                events.add("closed");
            }
        }
        shell.withEnergy(
                "connected",
                request -> {
                    events.add("made for " + request.text("user"));
                    return new Connected();
                },
                new Parameter("user", Parameter.Type.TEXT, "", ""));

        assertThat(shell.run("find connected -p user=@me --from 1 --index 0").exitCode())
                .isZero();
        shell.run("find connected -p user=@you --from 1 --fix 3").isRefusal("3");
        assertThat(events).containsExactly("made for @me", "closed", "made for @you", "closed");
    }
}
