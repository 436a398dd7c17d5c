package io.saddlery.itests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The energy ipi against ASE, with the clients that the manual shows. */
class IpiIT {
    private static final String PYTHON = "/usr/bin/python3";
    private static final String PAGE = "docs/force-codes.md";
    private static final String GOLD = "find ipi --from au-on-al.xyz --fix 1..8 --index 1 --json ";

    private Saddle saddle;

    @BeforeEach
    void enter(@TempDir Path folder) throws Exception {
        saddle = new Saddle(folder);
        saddle.needs("ASE", PYTHON + " -c 'import ase'");
        Files.copy(Saddle.ROOT.resolve("docs/examples/au-on-al.xyz"), folder.resolve("au-on-al.xyz"));
    }

    /** Runs a command as the server, and a script as its client on the address that the server announces. */
    private Saddle.Ended serve(String command, String script) throws Exception {
        try (Saddle.Running server = saddle.start(command)) {
            Saddle.await(
                    "the server waits",
                    () -> server.err().contains(" ...") || !server.process().isAlive());
            Matcher address = Pattern.compile("Waiting for an i-PI client on (?:127.0.0.1:(\\d+)|/tmp/ipi_(\\S+))")
                    .matcher(server.err());
            assertThat(address.find()).as(server.err()).isTrue();
            String where =
                    address.group(1) != null ? "port=" + address.group(1) : "unixsocket='" + address.group(2) + "'";
            String client = script.replace("port=31415", where).replace("docs/examples/", "");
            saddle.launch(PYTHON, "-c", client).end().exited(0);
            return server.end();
        }
    }

    @Test
    void findsTheHopOfGoldOnAluminiumOverTcp() throws Exception {
        JsonNode result = serve(GOLD + "-p port=0 --out run", Manual.block(PAGE, "python", "EMT"))
                .exited(0)
                .json();

        assertThat(result.get("energy").asDouble()).isCloseTo(3.688714, within(1e-6));
        assertThat(result.at("/eigenvalues/0").asDouble()).isCloseTo(-0.7407, within(0.02));
        Saddle.Ended read = saddle.launch(
                        PYTHON, "-c", "import ase.io; print(ase.io.read('run/point.xyz').get_potential_energy())")
                .end();
        assertThat(Double.parseDouble(read.exited(0).out()))
                .isEqualTo(result.get("energy").asDouble());
    }

    @Test
    void theDefaultsCopeWithNoisyForces() throws Exception {
        String noisy = Manual.block(PAGE, "python", "EMT").replace("atoms.calc = EMT()", """
                import numpy
                noise = numpy.random.default_rng(1)
                class Noisy(EMT):
                    def calculate(self, *arguments):
                        EMT.calculate(self, *arguments)
                        self.results["forces"] = self.results["forces"] + noise.normal(0, 5e-5, (13, 3))
                atoms.calc = Noisy()""");

        JsonNode result = serve(GOLD + "-p port=0", noisy).exited(0).json();

        assertThat(result.get("energy").asDouble()).isCloseTo(3.688714, within(1e-5));
        assertThat(result.get("zeroModes").asInt()).isZero();
    }

    @Test
    void aStraightChainKeepsBothBends() throws Exception {
        Files.writeString(saddle.folder.resolve("chain.xyz"), "3\n\nAr -1.1 0.01 0\nAr 0 -0.02 0.01\nAr 1.15 0.01 0\n");
        String client = Manual.block(PAGE, "python", "EMT")
                .replace("emt import EMT", "lj import LennardJones")
                .replace("EMT()", "LennardJones(rc=100)")
                .replace("au-on-al", "chain");

        JsonNode result = serve("find ipi -p port=0 --from chain.xyz --index 2 --json", client)
                .exited(0)
                .json();

        assertThat(result.get("energy").asDouble()).isCloseTo(-2.031124130, within(1e-5));
        assertThat(result.get("zeroModes").asInt()).isEqualTo(5);
    }

    @Test
    void resumesAfterItsClientDiedOnAUnixSocket() throws Exception {
        String client = Manual.block(PAGE, "python", "EMT");
        String dying =
                client.replace(".run(atoms", ".irun(atoms").replace("SocketClient(port", "calls = SocketClient(port")
                        + "for _ in zip(range(12), calls): pass";

        Saddle.Ended broken = serve(
                GOLD + "-p socket=saddlery-test-" + ProcessHandle.current().pid() + " --out run", dying);
        assertThat(broken.exited(1).json().get("status").asText()).isEqualTo("failed");
        assertThat(saddle.folder.resolve("run/point.xyz")).exists();

        Saddle.Ended resumed = serve("resume run --json", client).exited(0);
        assertThat(resumed.json().get("energy").asDouble()).isCloseTo(3.688714, within(1e-6));
    }

    @Test
    void aConnectionIsResumedAfterAKillAndAseReadsItsPath() throws Exception {
        // The client stops answering at its eleventh call, so the kill always comes at the same place.
        Files.writeString(saddle.folder.resolve("client.py"), """
                import os, sys, time, ase.io
                from ase.calculators.emt import EMT
                from ase.calculators.socketio import SocketClient
                atoms = ase.io.read(sys.argv[1], 0)
                atoms.calc = EMT()
                for call, _ in enumerate(SocketClient(port=int(sys.argv[2])).irun(atoms, use_stress=False)):
                    if call == 10 and not os.path.exists("stalled"):
                        open("stalled", "w").close()
                        time.sleep(300)
                """);
        Files.copy(Saddle.ROOT.resolve("docs/examples/au-hop-ends.xyz"), saddle.folder.resolve("ends.xyz"));
        try (Saddle.Running killed = saddle.launch(
                "./saddle",
                "connect",
                "ipi",
                "--from",
                "ends.xyz",
                "--out",
                "run",
                "-p",
                "run=" + PYTHON + " client.py ends.xyz {port}")) {
            Saddle.await(
                    "the client stalls",
                    () -> Files.exists(saddle.folder.resolve("stalled"))
                            || !killed.process().isAlive());
            List<ProcessHandle> clients = killed.process().descendants().toList();
            killed.process().destroyForcibly().waitFor();
            clients.forEach(ProcessHandle::destroyForcibly);
        }

        Saddle.Ended resumed = saddle.run("resume run --json").exited(0);

        assertThat(resumed.err()).contains("Resuming after 10 calls");
        assertThat(resumed.json().at("/route/1/energy").asDouble()).isCloseTo(3.688714, within(1e-4));
        Saddle.Ended read = saddle.launch(
                        PYTHON,
                        "-c",
                        "import ase.io; print(max(atoms.get_potential_energy() for atoms in ase.io.read('run/path.xyz', ':')))")
                .end();
        assertThat(Double.parseDouble(read.exited(0).out()))
                .isEqualTo(resumed.json().at("/route/1/energy").asDouble());
    }

    @Test
    void aPythonFunctionBecomesAnEnergy() throws Exception {
        JsonNode result = serve(
                        "find ipi -p port=0 --from 0.3,0.2 --tol 1e-8 --json",
                        Manual.block(PAGE, "python", "def energy"))
                .exited(0)
                .json();

        assertThat(result.get("energy").asDouble()).isCloseTo(1, within(1e-12));
        assertThat(result.at("/eigenvalues/0").asDouble()).isCloseTo(-4, within(0.01));
    }
}
