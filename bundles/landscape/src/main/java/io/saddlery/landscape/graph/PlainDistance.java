package io.saddlery.landscape.graph;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Equivalence;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.FixedCoordinates;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.search.Problem;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Decides which points of a problem are the same. */
final class PlainDistance implements Equivalence {
    private final double[] weights;
    private final double[] axis;

    /** Plain distance in the norm of the searches. The fingerprint is the position along one oblique axis. */
    private PlainDistance(Problem problem) {
        Energy energy = problem.energy();
        double shortest = Arrays.stream(problem.lengths()).min().orElse(1);
        int d = energy.dimension();
        weights = problem.lengths().length > 1
                ? Arrays.stream(problem.lengths())
                        .map(length -> Math.pow(shortest / length, 2))
                        .toArray()
                : energy instanceof InnerProduct own
                        ? own.weights()
                        : DoubleStream.generate(() -> 1).limit(d).toArray();
        axis = new Random(1).doubles(d, -1, 1).toArray();
        double length = Vectors.norm(axis);
        Arrays.setAll(axis, i -> axis[i] * Math.sqrt(weights[i]) / length);
    }

    /** The energy's own rule, unless coordinates are fixed that it does not know of, since they break its symmetries. */
    static Equivalence of(Problem problem) {
        Energy energy = problem.energy();
        int[] own = energy instanceof FixedCoordinates fixed ? fixed.fixedCoordinates() : new int[0];
        int[] atoms = energy instanceof Atomic atomic ? atomic.structure().fixed() : new int[0];
        long known = IntStream.concat(Arrays.stream(own), Arrays.stream(atoms))
                .distinct()
                .count();
        // Fields are matched in L2, where a rescaled search's tolerances mean nothing.
        boolean rescaled = energy instanceof Fields && problem.lengths().length > 1;
        return energy instanceof Equivalence symmetries && !rescaled && known == problem.fixed().length
                ? symmetries
                : new PlainDistance(problem);
    }

    @Override
    public double fingerprint(double[] x) {
        return Vectors.dot(axis, x);
    }

    @Override
    public boolean same(double[] a, double[] b, double tolerance) {
        double squares = 0;
        for (int i = 0; i < a.length; i++) {
            squares += weights[i] * (a[i] - b[i]) * (a[i] - b[i]);
        }
        return Math.sqrt(squares) <= tolerance;
    }
}
