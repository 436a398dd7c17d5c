package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** xTB and LAMMPS as clients that the launcher starts, from the files that the manual shows. */
class ForceCodesIT {
    private static final String PAGE = "docs/force-codes.md";
    private static final String LAMMPS = "lmp -in docs/examples/clients/copper.lmp -log none -var data start.data";

    /** Writes the atoms {@code a}. The data file has no tilts, so LAMMPS knows only the cell that it is sent. */
    private static final String BUILD = """
            import numpy as np
            from ase.build import add_adsorbate, bulk, fcc100
            from ase.io import write

            def hop(a):
                d = a.get_distances(0, range(len(a)), mic=True, vector=True)
                j = 1 + np.argmin(np.linalg.norm(d[1:], axis=1).round(6))
                a.positions[j] -= 0.4 * d[j]
                del a[0]
                return a

            %s
            a = frames[0].copy()
            write("start.xyz", frames)
            a.set_cell([200, 200, 200])
            a.center()
            write("start.data", a, format="lammps-data")
            """;

    private static final String SLAB = """
            a = fcc100("Cu", (5, 5, 4), a=3.615, vacuum=8)
            add_adsorbate(a, "Cu", 1.7, "hollow")
            a.positions[-1, 0] += 1
            a.info.clear()
            frames = [a]""";

    private Saddle saddle;

    @BeforeEach
    void enter(@TempDir Path folder) throws Exception {
        saddle = new Saddle(folder);
        saddle.environment.put("OMP_NUM_THREADS", "1");
        saddle.environment.put("SADDLE_JAVA_OPTS", "-Duser.home=" + folder + " -Djava.io.tmpdir=" + folder);
        Files.createSymbolicLink(folder.resolve("docs"), Saddle.ROOT.resolve("docs"));
    }

    private void buildCopper(String frames) throws Exception {
        saddle.needs(
                "LAMMPS with its potentials and ASE",
                "command -v lmp; test -f /usr/share/lammps/potentials/Cu_mishin1.eam.alloy; /usr/bin/python3 -c 'import ase'");
        saddle.launch("/usr/bin/python3", "-c", BUILD.formatted(frames)).end().exited(0);
    }

    private Saddle.Ended find(String options, String lammps) throws Exception {
        return saddle.script("./saddle find ipi --from start.xyz --json " + options + " -p run='" + lammps
                + " -var socket {socket}'");
    }

    private static List<Double> energies(Saddle.Ended ended) {
        return ended.exited(0)
                .out()
                .lines()
                .map(line -> Double.valueOf(line.replaceFirst(".*?\"energy\": ?([-\\d.]+).*", "$1")))
                .toList();
    }

    @Test
    void xtbInvertsAmmonia() throws Exception {
        saddle.needs("xTB with ASE", "/usr/bin/python3 -c 'import ase, ctypes; ctypes.CDLL(\"libxtb.so.6\")'");

        Saddle.Ended ended =
                saddle.script(Manual.block(PAGE, "console", "xtb_client").strip() + " -p log=xtb.log --json");

        assertThat(energies(ended).get(0)).isCloseTo(-120.179272, within(1e-5));
        assertThat(saddle.folder.resolve("xtb.log")).content().contains("gradients");
    }

    @Test
    void lammpsFindsTheSameHopInEveryDescriptionOfACrystal() throws Exception {
        buildCopper("""
                primitive = hop(bulk("Cu", a=3.615).repeat(5))
                turned, skewed, left, unwrapped = (primitive.copy() for _ in range(4))
                turned.rotate(40, (1, 2, 3), rotate_cell=True)
                skewed.set_cell([[1, 0, 0], [2, 1, 0], [-3, 1, 1]] @ primitive.cell[:])
                left.set_cell(primitive.cell[[1, 0, 2]])
                unwrapped.positions[::2] += 4 * primitive.cell[1]
                frames = [primitive, turned, skewed, left, unwrapped]""");

        assertThat(energies(find("-p clients=2", LAMMPS)))
                .hasSize(5)
                .allSatisfy(energy -> assertThat(energy).isCloseTo(-437.028737, within(1e-5)));
    }

    @Test
    void lammpsTakesAClusterWithNoCellOverTcp() throws Exception {
        buildCopper("""
                from ase.cluster import Icosahedron
                a = Icosahedron("Cu", 2, latticeconstant=3.615)
                a.rattle(0.1, seed=1)
                frames = [a]""");
        String input = Files.readString(Saddle.ROOT.resolve("docs/examples/clients/copper.lmp"));
        Files.writeString(saddle.folder.resolve("tcp.lmp"), input.replace("${socket} 1 unix", "127.0.0.1 ${port}"));

        Saddle.Ended ended = saddle.script("./saddle find ipi --from start.xyz --index 0 --json"
                + " -p run='lmp -in tcp.lmp -var data start.data -var port {port}'");

        assertThat(energies(ended).get(0)).isCloseTo(-33.525079, within(1e-5));
    }

    @Test
    void aSlabStaysInsideAFixedBoundary() throws Exception {
        buildCopper(SLAB);

        assertThat(energies(find("--fix 1..50", LAMMPS + " -var boundary \"p p f\""))
                        .get(0))
                .isCloseTo(-328.882089, within(1e-5));
    }

    @Test
    void atomsFrozenInLammpsAloneAreNamed() throws Exception {
        buildCopper(SLAB);
        String input = Files.readString(Saddle.ROOT.resolve("docs/examples/clients/copper.lmp"));
        Files.writeString(
                saddle.folder.resolve("frozen.lmp"),
                input.replace("fix forces", "group bottom id <= 50\nfix frozen bottom setforce 0 0 0\nfix forces"));

        Saddle.Ended ended = find("", "lmp -in frozen.lmp -var data start.data");

        assertThat(ended.exitCode()).isNotZero();
        assertThat(ended.err()).contains("zeroes the forces on atoms 1..50,");
    }

    @Test
    void aMistakeInTheInputIsShownFromTheLog() throws Exception {
        buildCopper(SLAB);

        assertThat(find("", LAMMPS.replace("start.data", "absent.data"))
                        .exited(1)
                        .err())
                .contains("Cannot open file absent.data");
    }

    private String connect(String ends, String options) throws Exception {
        return saddle.script("./saddle connect ipi --from " + ends + " " + options
                        + " -p run='/usr/bin/python3 -B docs/examples/clients/xtb_client.py {socket} " + ends + "'")
                .exited(0)
                .out();
    }

    /** The hydrogen of HNO2 moves to an oxygen and gives trans-HONO. The second end is the cis conformer, in another order. */
    @Test
    void xtbConnectsAReactionThroughAnotherConformerOfItsProduct() throws Exception {
        saddle.needs("xTB with ASE", "/usr/bin/python3 -c 'import ase, ctypes; ctypes.CDLL(\"libxtb.so.6\")'");
        Files.writeString(saddle.folder.resolve("ends.xyz"), """
                4

                N 0 0 0
                O 1.09 0.54 0
                O -1.09 0.54 0
                H 0 -1.04 0
                4

                H 0.9 1.7 0
                O -0.97 0.65 0
                N 0 0 0
                O 1.15 0.75 0
                """);

        assertThat(connect("ends.xyz", "--out run"))
                .contains("over 1 saddle, with a barrier of 2.5095", "conformer, 0.18 eV above the minimum")
                .doesNotContain("unverified");

        List<String> route = Files.readAllLines(saddle.folder.resolve("run/route.xyz"));
        Files.write(
                saddle.folder.resolve("relaxed.xyz"),
                Stream.concat(route.stream().limit(6), route.stream().skip(12)).toList());
        assertThat(connect("relaxed.xyz", "")).contains("1 minimum, unverified", "--verify-ends");
        assertThat(connect("relaxed.xyz", "--verify-ends")).doesNotContain("unverified");
    }

    @Test
    void theManualsHopIsConnectedWithEmt() throws Exception {
        saddle.needs("ASE", "/usr/bin/python3 -c 'import ase'");

        Saddle.Ended ended = saddle.script(Manual.block("docs/paths.md", "console", "emt_client"));

        assertThat(ended.exited(0).out()).contains("over 1 saddle, with a barrier of 0.3744");
    }
}
