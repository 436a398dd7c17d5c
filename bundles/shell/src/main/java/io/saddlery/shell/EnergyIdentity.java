package io.saddlery.shell;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * What tells whether an energy is still the one that a checkpoint was made with. Its name and version are not enough:
 * a plug-in may be rebuilt, and a file or another program may change.
 *
 * @param facts what the energy was made from, each under the words that describe it to the user
 * @param first what it gave at the start
 * @param last what it gave at the checkpoint
 */
record EnergyIdentity(Map<String, String> facts, Sample first, Sample last) {
    private static final String BUNDLE = "its bundle";
    private static final double ROUND_OFF = 1e-10;
    private static final double NOISE_OVER_TOLERANCE = 10;

    /** The energy at a position in the user's coordinates. */
    record Sample(double[] position, double energy, double gradientNorm) {
        static Sample of(SearchProgress now) {
            return new Sample(
                    now.position(), now.current().energy(), now.current().gradientNorm());
        }
    }

    static Map<String, String> facts(Problem problem) throws IOException {
        Plugin<EnergyFactory> plugin = problem.plugin().orElseThrow();
        EnergyRequest request = problem.request().orElseThrow();
        Map<String, String> facts = new TreeMap<>();
        facts.put(BUNDLE, plugin.provider());
        facts.put("its dimension", Integer.toString(problem.start().length));
        request.parameters().forEach((key, value) -> facts.put("its parameter " + key, value));
        for (Parameter parameter : plugin.service().parameters()) {
            if (parameter.type() == Parameter.Type.FILE && request.has(parameter.name())) {
                Path file = Path.of(request.text(parameter.name()));
                if (Files.isRegularFile(file)) {
                    facts.put("the checksum of " + file, checksum(file));
                }
            }
        }
        return facts;
    }

    /** Refuses a problem whose energy is not this one. Costs two calls. */
    void require(Problem problem, Supplier<Objective> objective) throws IOException {
        String changed = "The energy " + problem.request().orElseThrow().name() + " has changed since the checkpoint: ";
        Map<String, String> now = facts(problem);
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            boolean holds = fact.getKey().equals(BUNDLE)
                    ? problem.plugin().orElseThrow().succeeds(fact.getValue())
                    : fact.getValue().equals(now.get(fact.getKey()));
            if (!holds) {
                throw new InvalidInputException(changed + fact.getKey() + " was " + fact.getValue() + ", and is now "
                        + now.getOrDefault(fact.getKey(), "missing") + ".");
            }
        }
        double noise = problem.defaults().costly()
                ? NOISE_OVER_TOLERANCE * problem.defaults().tolerance().orElse(0)
                : 0;
        Objective energy = objective.get();
        Point point = energy.newPoint();
        for (Sample sample : List.of(first, last)) {
            System.arraycopy(energy.toWorking(sample.position()), 0, point.position(), 0, energy.dimension());
            energy.evaluate(point);
            compare(
                    changed + "its value",
                    sample.energy(),
                    point.energy(),
                    noise + ROUND_OFF * Math.abs(first.energy()));
            compare(
                    changed + "its gradient norm",
                    sample.gradientNorm(),
                    point.gradientNorm(),
                    noise + ROUND_OFF * first.gradientNorm());
        }
    }

    void write(RecordWriter out) throws IOException {
        out.texts(facts);
        for (Sample sample : List.of(first, last)) {
            out.reals(sample.position());
            out.real(sample.energy());
            out.real(sample.gradientNorm());
        }
    }

    static EnergyIdentity read(RecordReader in) throws IOException {
        return new EnergyIdentity(in.texts(), readSample(in), readSample(in));
    }

    private static Sample readSample(RecordReader in) throws IOException {
        return new Sample(in.reals(), in.real(), in.real());
    }

    private static void compare(String what, double then, double now, double slack) {
        if (Double.compare(then, now) != 0 && !(Math.abs(now - then) <= slack + ROUND_OFF * Math.abs(then))) {
            throw new InvalidInputException(what + " at a stored point was " + Readout.number(then, 12)
                    + ", and is now " + Readout.number(now, 12) + ".");
        }
    }

    private static String checksum(Path file) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
            in.transferTo(OutputStream.nullOutputStream());
            return Long.toHexString(in.getChecksum().getValue());
        }
    }
}
