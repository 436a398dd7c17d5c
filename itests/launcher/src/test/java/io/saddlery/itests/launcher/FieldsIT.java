package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldsIT {
    private Saddle saddle;

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        saddle = new Saddle(folder);
    }

    /** Types the lines into one shell. */
    private Saddle.Ended typed(String lines) throws Exception {
        try (Saddle.Running shell = saddle.launch("./saddle")) {
            shell.type(lines);
            return shell.end().exited(0);
        }
    }

    private JsonNode result(String run) throws IOException {
        return new ObjectMapper()
                .readTree(saddle.folder.resolve(run + "/result.json").toFile());
    }

    private String text(String file) throws IOException {
        return Files.readString(saddle.folder.resolve(file), StandardCharsets.ISO_8859_1);
    }

    @Test
    void aDeployedFieldStartsFromAFormulaANumberAndACoarserGrid() throws Exception {
        Files.writeString(saddle.deploy.resolve("bratu.formula"), """
                n = 8
                axis x from 0 to 1, n points, dirichlet
                axis y from 0 to 1, n points, dirichlet
                field u
                integral(grad(u)^2/2 - 5*exp(u))
                """);
        typed("""
                find bratu --from 'u = 2.5*sin(pi*x)*max(0, sin(pi*y))' --out coarse
                find bratu -p n=32 --from coarse/result.json --out fine
                find bratu -p n=32 --from coarse/point.npy --out again
                find bratu -p n=32 --from 0 --index 0 --out lowest
                connect allen-cahn -p n=6 --from -1 --to 1 --out route""");

        assertThat(result("fine").get("energy").asDouble()).isCloseTo(-2.54050786119, within(1e-9));
        assertThat(result("again").get("position")).isEqualTo(result("fine").get("position"));
        assertThat(result("lowest").get("energy").asDouble()).isCloseTo(-5.31151974106, within(1e-9));
        assertThat(result("fine").at("/grid/axes/1"))
                .hasToString("{\"name\":\"y\",\"from\":0.0,\"to\":1.0,\"points\":32,\"ends\":\"dirichlet\"}");
        assertThat(text("fine/point.npy")).contains("'shape': (32, 32,)");
        assertThat(text("route/route.npy")).containsPattern("'shape': \\(\\d+, 6, 6,\\)");
        assertThat(text("fine/report.html")).contains("\"kind\":\"fields\"");
    }

    @Test
    void constraintsAndPeriodsAreTakenInTheShell() throws Exception {
        typed("""
                find --formula 'x^2 + 2*y^2 + 3*z^2' --constraint 'x^2 + y^2 + z^2 = 4' --from 0.2,1.9,0.1 --out ball
                landscape --formula '5 - cos(x[1]) - cos(x[4]) - sum(i=1..3, cos(x[i+1] - x[i]))' --period 'x=2*pi' --from 2.5,5,7.5,10 --index 4 --out ring""");

        assertThat(result("ball").get("energy").asDouble()).isCloseTo(8, within(1e-9));
        assertThat(text("ball/report.html")).contains("<dt>constraint 1</dt><dd>x^2 + y^2 + z^2 = 4</dd>");
        assertThat(result("ring").get("points")).hasSize(30);
    }

    @Test
    void changedDataIsRefusedOnResuming() throws Exception {
        Path data = Files.writeString(saddle.folder.resolve("data.csv"), "t,y\n1,2\n2,4\n3,6\n");
        saddle.run(
                        "find --formula sum(i=1..3,(x*a[i,1]-a[i,2])^2) -p a=@data.csv --from 0 --index 0 --method euler --step 0.01 --max-steps 2 --out fit")
                .exited(1);

        Files.writeString(data, "t,y\n1,2\n2,4\n3,7\n");
        assertThat(saddle.run("resume fit --max-steps 500").exited(2).err())
                .contains("has changed", "checksum", "data.csv");

        Files.writeString(data, "t,y\n1,2\n2,4\n3,6\n");
        JsonNode resumed = saddle.script("cd deploy; ../saddle resume ../fit --max-steps 500 --json")
                .exited(0)
                .json();
        assertThat(resumed.at("/position/0").asDouble()).isCloseTo(2, within(1e-6));
    }
}
