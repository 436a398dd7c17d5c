package io.saddlery.analysis;

import io.saddlery.analysis.Ends.Edge;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Samples the spectrum on one ball, at random and where each of its edges is pushed hardest. */
final class BallSampler {
    private static final int SWEEPS = 30;

    private final Probe probe;
    private final Ends saddle;
    private final double radius;
    private final double leastMu;
    private final Map<Edge, Ends> worst = new EnumMap<>(Edge.class);

    /** Sampling stops at the first point whose mu is not above {@code leastMu}. */
    BallSampler(Probe probe, Ends saddle, double radius, double leastMu) {
        this.probe = probe;
        this.saddle = saddle;
        this.radius = radius;
        this.leastMu = leastMu;
        Arrays.stream(Edge.values()).filter(saddle::has).forEach(edge -> worst.put(edge, saddle));
    }

    /** Returns whether every sample was finite and had a mu above the least. */
    boolean sample(double[] fastestChange, int randomSamples, int climbs) {
        List<double[]> axes = new ArrayList<>(List.of(fastestChange));
        Stream.of(Edge.LAST_NEGATIVE, Edge.FIRST_POSITIVE)
                .filter(saddle::has)
                .map(saddle::vector)
                .forEach(axes::add);
        for (double[] axis : axes) {
            if (!visit(axis, radius) || !visit(axis, -radius)) {
                return false;
            }
        }
        for (int sample = 0; sample < randomSamples; sample++) {
            if (!probe.moveTo(saddle.position())
                    || !visit(probe.randomDirection(), sample % 4 == 3 ? radius / 2 : radius)) {
                return false;
            }
        }
        for (int climb = 0; climb < climbs; climb++) {
            for (Edge edge : List.copyOf(worst.keySet())) {
                Optional<double[]> uphill = slopeOf(edge);
                if (uphill.isPresent() && !visit(uphill.get(), edge.worse * radius)) {
                    return false;
                }
            }
        }
        return true;
    }

    double mu() {
        return worst.values().stream().mapToDouble(Ends::mu).min().orElseThrow();
    }

    double largest() {
        return worst.values().stream().mapToDouble(Ends::largest).max().orElseThrow();
    }

    /** The gradient of an eigenvalue is T(v, v, .), the change of H v along its own vector v. */
    private Optional<double[]> slopeOf(Edge edge) {
        Ends from = worst.getOrDefault(edge, saddle);
        double[] vector = from.vector(edge);
        if (!probe.moveTo(Vectors.plus(from.position(), radius / 100, vector))) {
            return Optional.empty();
        }
        double[] ahead = probe.times(vector);
        return probe.moveTo(from.position())
                ? Vectors.unit(Vectors.plus(ahead, -1, probe.times(vector)))
                : Optional.empty();
    }

    private boolean visit(double[] direction, double distance) {
        if (!probe.moveTo(Vectors.plus(saddle.position(), distance, direction))) {
            return false;
        }
        Ends here = new Ends(
                probe.position(),
                saddle.index(),
                probe.lowest(probe.shaken(saddle.low().vectors(), 1e-4), SWEEPS, 0.02 * saddle.mu()),
                probe.highest(probe.shaken(saddle.top().vectors(), 1e-4), SWEEPS, 1e-4 * saddle.largest()));
        worst.replaceAll((edge, before) -> edge.worse * (here.value(edge) - before.value(edge)) > 0 ? here : before);
        return here.mu() > leastMu;
    }
}
