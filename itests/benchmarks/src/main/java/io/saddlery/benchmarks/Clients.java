package io.saddlery.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The commands that start force codes as i-PI clients. */
final class Clients {
    static final Path FILES = Benchmarks.ROOT.resolve("itests/benchmarks/clients");

    private static final Path EXAMPLES = Benchmarks.ROOT.resolve("docs/examples/clients");
    private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");

    private Clients() {}

    static void requireAse() throws IOException, InterruptedException {
        require("ASE", PYTHON, "-c", "import ase");
    }

    static void requireXtb() throws IOException, InterruptedException {
        requireAse();
        require("libxtb", PYTHON, "-c", "import ctypes; ctypes.CDLL('libxtb.so.6')");
    }

    /** Throws unless the command {@code probe} succeeds. */
    static void require(String program, String... probe) throws IOException, InterruptedException {
        try {
            Command.run(Map.of(), 0, List.of(probe));
        } catch (IOException e) {
            throw new IOException(program + " is missing", e);
        }
    }

    static String xtb(Path start) {
        return line(PYTHON, "-B", EXAMPLES.resolve("xtb_client.py"), "{socket}", start);
    }

    static String emt(Path start) {
        return line(PYTHON, "-B", EXAMPLES.resolve("emt_client.py"), "{socket}", start);
    }

    /** {@code kind} is {@code xtb} or {@code lj}. */
    static String withNoise(String kind, double noise, Path start) {
        return line(PYTHON, "-B", FILES.resolve("noisy_client.py"), kind, noise, "{socket}", start);
    }

    static String lammps(String data) {
        return line("lmp", "-in", EXAMPLES.resolve("copper.lmp")) + " -log none -var socket {socket} -var data " + data;
    }

    static String cp2k(String start) {
        return line("cp2k", "-E", "SOCKET={socket}", "-E", "START=" + start, "-i", FILES.resolve("cp2k.inp"));
    }

    static void writeCopper() throws IOException, InterruptedException {
        requireAse();
        Command.run(
                Map.of(), 0, List.of(PYTHON, "-B", FILES.resolve("copper.py").toString()));
    }

    private static String line(Object... words) {
        return Arrays.stream(words)
                .map(word -> "'" + word.toString().replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }

    /** The command of the SciPy peer for Lane-Emden. */
    static List<String> sparseNewton(int n, boolean tuned) {
        return List.of(PYTHON, "-B", FILES.resolve("sparse_newton.py").toString(), "" + n, tuned ? "tuned" : "plain");
    }
}
