package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandscapeIT {
    private static final String PYTHON = "/usr/bin/python3";

    private Saddle saddle;

    @BeforeEach
    void enter(@TempDir Path folder) throws IOException {
        saddle = new Saddle(folder);
    }

    @Test
    void survivesAFullDiskAKillAndATerminationWithTheSameGraph() throws Exception {
        Hypercube.deploy(saddle, Hypercube.FORMULA);
        JsonNode unbroken = Hypercube.graph(saddle.run(Hypercube.LANDSCAPE + " --threads 3"));
        assertThat(unbroken.get("points")).hasSize(2187);
        assertThat(unbroken.get("edges")).hasSize(2 * 7 * 729);

        // A limit on the size of files fails a write as a full disk does.
        Saddle.Ended full =
                saddle.script("(ulimit -f 300; exec ./saddle " + Hypercube.LANDSCAPE + " --out run) | cat > /dev/null");
        assertThat(full.exited(1).err())
                .contains("Cannot write", "landscape.journal")
                .doesNotContain("\tat ");

        try (Saddle.Running killed = saddle.start("resume run --threads 1")) {
            Hypercube.awaitProgress(saddle);
            Hypercube.signal(saddle, "STOP", killed);
            assertThat(saddle.run("resume run").exited(2).err()).contains("in use by another");
        }
        try (Saddle.Running stopped = saddle.start("resume run --threads 1 --json")) {
            Hypercube.awaitProgress(saddle);
            Hypercube.signal(saddle, "TERM", stopped);
            assertThat(stopped.end().json().get("ending").asText()).isEqualTo("cancelled");
        }

        Hypercube.deploy(saddle, "1.01*" + Hypercube.FORMULA);
        assertThat(saddle.run("resume run").exited(2).err()).contains("The energy cube has changed");
        Hypercube.deploy(saddle, Hypercube.FORMULA);
        assertThat(Hypercube.graph(saddle.run("resume run --json"))).isEqualTo(unbroken);
    }

    @Test
    void isExtendedAndReadByNetworkXNumPyAndAse() throws Exception {
        saddle.needs("NetworkX and ASE", PYTHON + " -c 'import networkx, ase'");
        saddle.run("landscape mueller-brown --out run").exited(0);
        saddle.run("landscape --extend run --from -0.5,1.4").exited(0);
        saddle.run("landscape thomson -p n=5 --index 1 --out charges").exited(0);

        Saddle.Ended read = saddle.launch(PYTHON, "-c", """
                import ase.io, csv, networkx, numpy
                graph = networkx.read_graphml('run/landscape.graphml')
                rows = list(csv.DictReader(open('run/points.csv')))
                points = numpy.load('run/points.npy')
                assert [graph.nodes[row['id']]['energy'] for row in rows] == [float(row['energy']) for row in rows]
                assert points.tolist() == [[float(row['x1']), float(row['x2'])] for row in rows]
                assert sorted(graph.edges) == sorted((row['from'], row['to']) for row in csv.DictReader(open('run/edges.csv')))
                print(graph.is_directed(), points.shape, graph.number_of_edges(), graph.graph['finished'])
                print([(len(atoms), int(atoms.info['index'])) for atoms in ase.io.read('charges/points.xyz', ':')])
                """).end();
        assertThat(read.exited(0).out()).isEqualTo("True (5, 2) 4 True\n[(5, 1), (5, 0)]\n");
        assertThat(saddle.folder.resolve("run/report.html")).exists();
    }

    @Test
    void aFormulaFileIsAnEnergyFromTheFirstCommandOn() throws Exception {
        Files.writeString(
                saddle.deploy.resolve("well.formula"),
                "# A double well\r\na = 2\r\na*(x^2 \u2212 1)^2 + y^2\r\n",
                StandardCharsets.UTF_16);
        Files.writeString(saddle.deploy.resolve("typo.formula"), "x^2 +\n* y");

        assertThat(saddle.run("list").exited(0).out()).contains("well", "A double well");
        assertThat(saddle.run("find well -p a=3 --from 0.1,0.1 --json")
                        .exited(0)
                        .json()
                        .get("energy")
                        .asDouble())
                .isCloseTo(3, within(1e-12));
        assertThat(saddle.run("find typo --from 0,0").exited(2).err()).contains("line 2, column 1 of typo.formula");
    }
}
