package io.saddlery.path.route;

import io.saddlery.api.path.Leg;
import io.saddlery.path.space.Well;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** All that a run has found. It changes only at the end of a stage, so a snapshot of it is always whole. */
final class Network {
    /** Stored by their places in these lists, which may only grow. */
    private static final List<Leg.Descent> DESCENTS =
            List.of(Leg.Descent.NONE, Leg.Descent.GRADIENT_FLOW, Leg.Descent.MODEL_FLOW, Leg.Descent.QUASI_NEWTON);

    private static final List<Leg.Arrival> ARRIVALS = List.of(
            Leg.Arrival.NONE, Leg.Arrival.CONVERGED, Leg.Arrival.NEAR, Leg.Arrival.SAME_BONDS, Leg.Arrival.CONFORMER);

    private static final List<Well.Proof> PROOFS =
            List.of(Well.Proof.DOUBTFUL, Well.Proof.VERIFIED, Well.Proof.NOT_MEASURED);

    /** The first two of a connection are its ends. */
    final List<Well> minima = new ArrayList<>();

    final List<Saddle> saddles = new ArrayList<>();

    /**
     * One attempt at the gap between two minima.
     *
     * @param toLower whether the ends were connected already
     * @param fruitful whether it found a new saddle
     */
    record Attempt(int from, int to, boolean toLower, boolean fruitful) {}

    final List<Attempt> attempts = new ArrayList<>();

    /** The problem's lengths; empty until they are measured. */
    double[] lengths = new double[0];

    /** The factor that brings a chart's guess at the Hessian to the energy; 0 until it is measured. */
    double stiffness;

    int attemptsOn(int a, int b) {
        return (int) attempts.stream()
                .filter(attempt -> attempt.from == Math.min(a, b) && attempt.to == Math.max(a, b))
                .count();
    }

    void save(StoredArrays out) {
        out.put("lengths", lengths);
        out.put("stiffness", stiffness);
        out.putAll(
                "attempt",
                attempts,
                (each, made) -> each.put("gap", made.from, made.to, made.toLower ? 1 : 0, made.fruitful ? 1 : 0));
        out.putAll("minimum", minima, Network::save);
        out.putAll("saddle", saddles, (each, saddle) -> {
            save(each, saddle.point());
            each.put("mode", saddle.mode());
            each.putAll("side", saddle.sides(), Network::save);
        });
    }

    private static void save(StoredArrays out, Well point) {
        out.put("position", point.position());
        out.put("measures", point.energy(), point.gradientNorm(), point.error());
        out.put("modes", point.index(), point.zeroModes(), point.flatModes(), PROOFS.indexOf(point.proof()));
    }

    private static void save(StoredArrays out, Saddle.Side side) {
        out.put("end", side.minimum(), DESCENTS.indexOf(side.descent()), ARRIVALS.indexOf(side.arrival()));
        out.putAll("frame", side.frames(), (each, frame) -> {
            each.put("position", frame.position());
            each.put("energy", frame.energy());
        });
    }

    void restore(StoredArrays in) {
        lengths = in.get("lengths");
        stiffness = in.get("stiffness")[0];
        attempts.addAll(in.getAll("attempt", each -> {
            int[] gap = wholes(each.get("gap"));
            return new Attempt(gap[0], gap[1], gap[2] > 0, gap[3] > 0);
        }));
        minima.addAll(in.getAll("minimum", Network::point));
        saddles.addAll(in.getAll(
                "saddle", each -> new Saddle(point(each), each.get("mode"), each.getAll("side", Network::side))));
    }

    private static Well point(StoredArrays in) {
        double[] measures = in.get("measures");
        int[] modes = wholes(in.get("modes"));
        return new Well(
                in.get("position"),
                measures[0],
                measures[1],
                modes[0],
                modes[1],
                modes[2],
                PROOFS.get(modes[3]),
                measures[2]);
    }

    private static Saddle.Side side(StoredArrays in) {
        int[] end = wholes(in.get("end"));
        return new Saddle.Side(
                end[0],
                DESCENTS.get(end[1]),
                ARRIVALS.get(end[2]),
                in.getAll("frame", each -> new Frame(each.get("position"), each.get("energy")[0])));
    }

    private static int[] wholes(double[] values) {
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }
}
