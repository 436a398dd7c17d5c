package io.saddlery.analysis;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.geometry.Masses;
import io.saddlery.geometry.Symmetries;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The Hessian between two factors of the masses to the power -1/2, on the motions that carry no momentum. */
final class MassWeightedHessian implements EigenProblem {
    /**
     * A molecule is linear if no atom is further from its axis than this share of a bond. For three atoms that is a bend
     * of 5 degrees, more than a loose search leaves in a straight molecule.
     */
    private static final double LINEAR = 0.03;

    /** Atoms within this many bonds of each other are one molecule, even across the faces of a box. */
    private static final double JOINED = 2.5;

    private static final int RIGID_IF_LINEAR = 5;

    private final EigenProblem hessian;
    private final int n;
    private final double[] rootMasses;
    /** The rigid motions, mass-weighted and orthonormal. */
    private final List<double[]> rigid = new ArrayList<>();

    private final DoubleConsumer progress;

    /** The point is evaluated, and is that of the atoms. */
    MassWeightedHessian(Objective objective, Point point, Structure atoms, DoubleConsumer progress) {
        this.progress = progress;
        hessian = objective.hessian(point);
        n = objective.dimension();
        // Working coordinates may be scaled, which a mass feels twice beside its own conversion.
        double[] masses = objective.toWorking(Masses.ofCoordinates(atoms));
        double[] scales = objective.toWorking(
                DoubleStream.generate(() -> 1).limit(atoms.positions().length).toArray());
        rootMasses = IntStream.range(0, n)
                .mapToDouble(i -> Math.sqrt(masses[i] / Math.pow(scales[i], 3)))
                .toArray();

        double[] declared = DenseForm.spanningExcluded(hessian);
        List<double[]> motions = new ArrayList<>();
        for (int at = 0; at < declared.length; at += n) {
            motions.add(Arrays.copyOfRange(declared, at, at + n));
        }
        if (motions.size() == RIGID_IF_LINEAR && atoms.fixed().length == 0) {
            turnAboutLongAxis(objective, atoms).ifPresent(motions::add);
        }
        for (double[] motion : motions) {
            Arrays.setAll(motion, i -> motion[i] * rootMasses[i]);
            // Twice, as the motions may be close to dependent.
            restrict(motion, 1);
            restrict(motion, 1);
            rigid.add(Vectors.unit(motion).orElseThrow());
        }
    }

    /** For a search, any slender molecule counts as linear. This is the turn that it has left in, unless it is a bend. */
    private Optional<double[]> turnAboutLongAxis(Objective objective, Structure atoms) {
        double bond = AtomDistances.spacing(atoms, atoms.positions());
        double[] x = new Symmetries(atoms, JOINED * bond)
                .withoutVacuum(atoms.positions())
                .positions();
        double[] axis = IntStream.range(0, atoms.atoms())
                .mapToObj(atom -> Vectors.plus(place(x, atom), -1, place(x, 0)))
                .max(Comparator.comparingDouble(Vectors::norm))
                .flatMap(Vectors::unit)
                .orElse(new double[3]);
        double[] moves = new double[x.length];
        Arrays.setAll(moves, i -> {
            int next = (i + 1) % 3;
            int last = (i + 2) % 3;
            return axis[next] * x[i - i % 3 + last] - axis[last] * x[i - i % 3 + next];
        });
        double[] turn = objective.toWorking(moves);
        hessian.restrict(turn, 1);
        double offAxis = AtomDistances.largestMove(new double[x.length], objective.toUserDirection(turn, 0));
        return offAxis > LINEAR * bond ? Optional.of(turn) : Optional.empty();
    }

    private static double[] place(double[] x, int atom) {
        return Arrays.copyOfRange(x, 3 * atom, 3 * atom + 3);
    }

    @Override
    public int dimension() {
        return n;
    }

    @Override
    public int freeDimension() {
        return n - rigid.size();
    }

    @Override
    public void restrict(double[] block, int count) {
        for (int at = 0; at < count * n; at += n) {
            for (double[] motion : rigid) {
                Vectors.add(-Vectors.dot(motion, 0, block, at, n), motion, 0, block, at, n);
            }
        }
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        double[] move = new double[n];
        double[] change = new double[n];
        for (int j = 0; j < count; j++) {
            progress.accept((double) j / count);
            int at = j * n;
            Arrays.setAll(move, i -> block[at + i] / rootMasses[i]);
            hessian.restrict(move, 1);
            hessian.apply(move, change, 1);
            for (int i = 0; i < n; i++) {
                result[at + i] = change[i] / rootMasses[i];
            }
        }
        restrict(result, count);
    }
}
