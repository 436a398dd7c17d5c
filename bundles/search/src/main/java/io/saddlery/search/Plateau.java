package io.saddlery.search;

import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Tells a zero mode from a tail that has faded below round-off. A symmetry is flat both ways and a degenerate point is
 * flat neither way, while a tail is flat in one direction only.
 */
final class Plateau {
    static final String OBJECTION =
            "No stationary point is near: the energy levels off into a plateau here, or has a singularity. Try another `start`.";

    private static final int MOST_MODES = 4;
    private static final int HALVINGS = 4;
    private static final double FAR = 100;

    private final EnergyObjective objective;
    private final WorkingPoint point;
    private final Reading reading;
    private final WorkingPoint probe;

    Plateau(EnergyObjective objective, WorkingPoint point, Reading reading) {
        this.objective = objective;
        this.point = point;
        this.reading = reading;
        probe = objective.newPoint();
    }

    /** Looks along the way that the search came, as far as that lies in the zero modes, and along a few of those. */
    boolean isHere() {
        int n = objective.dimension();
        double[] way = Vectors.plus(point.position, -1, objective.start());
        double[] flatPart = new double[n];
        List<double[]> directions = new ArrayList<>();
        for (int j = 0; j < reading.count(); j++) {
            if (reading.sign(j) == 0) {
                double[] mode = Arrays.copyOfRange(reading.pairs().vectors(), j * n, (j + 1) * n);
                Vectors.move(flatPart, Vectors.dot(mode, way), mode, flatPart);
                if (directions.size() < MOST_MODES) {
                    directions.add(mode);
                }
            }
        }
        if (directions.size() > 1) {
            Vectors.unit(flatPart).ifPresent(directions::add);
        }
        // A curved valley that fades shows itself by how far the search has followed it.
        return Vectors.norm(flatPart) > FAR * (objective.length() + Vectors.norm(objective.start()))
                || (reading.scale() == 0
                        && directions.stream().allMatch(direction -> change(direction, objective.length()) == 0))
                || directions.stream().anyMatch(direction -> isOneSided(direction, way));
    }

    private boolean isOneSided(double[] direction, double[] way) {
        double distance = Math.max(objective.length(), Math.abs(Vectors.dot(direction, way)));
        // Another program may fail on a point far from those it has seen.
        distance = objective.costly ? distance : Math.max(distance, Math.abs(Vectors.dot(direction, point.position)));
        for (int halving = 0; halving < HALVINGS; halving++, distance /= 2) {
            double ahead = change(direction, distance);
            double behind = change(direction, -distance);
            double flatter = Math.min(ahead, behind);
            if (flatter > 10 * (reading.threshold() * distance + point.gradientNorm)) {
                return false;
            }
            if (Math.max(ahead, behind) > Math.max(1e3 * flatter, 1e-6 * reading.scale() * objective.length())) {
                return true;
            }
        }
        return false;
    }

    private double change(double[] direction, double distance) {
        Vectors.move(point.position, distance, direction, probe.position);
        return objective.evaluate(probe) ? Vectors.distance(probe.gradient, point.gradient) : Double.POSITIVE_INFINITY;
    }
}
