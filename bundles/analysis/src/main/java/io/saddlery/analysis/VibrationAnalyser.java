package io.saddlery.analysis;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.analysis.Vibrations;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.Units;
import io.saddlery.api.io.ProblemAtoms;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.geometry.Masses;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The {@link Vibrations} service. */
@Component
public final class VibrationAnalyser implements Vibrations {
    /** Of the largest eigenvalue. Below it the sign is round-off, and must not make a mode imaginary. */
    private static final double ROUND_OFF = 1e-12;

    private final SaddleSearch search;

    private record Measured(
            double[] wavenumbers, double zeroPointEnergy, boolean unitsAssumed, Evaluations evaluations, double seconds)
            implements Frequencies {}

    /** The search service gives the Hessian's products. */
    @Activate
    public VibrationAnalyser(@Reference SaddleSearch search) {
        this.search = search;
    }

    @Override
    public void check(Structure atoms) {
        int free = atoms.positions().length - atoms.fixed().length;
        if (free > DenseForm.LARGEST) {
            throw new InvalidInputException(
                    "`frequencies` needs the whole Hessian, and takes at most " + DenseForm.LARGEST
                            + " free coordinates, not " + free + ". Fix the atoms that are far from the reaction.");
        }
        Masses.ofCoordinates(atoms);
    }

    @Override
    public void check(Problem problem) {
        check(atoms(problem));
        PhysicalUnits.of(problem.energy());
    }

    private static Structure atoms(Problem problem) {
        if (!(problem.energy() instanceof Atomic)) {
            throw new InvalidInputException("`frequencies` needs an energy of atoms, which this one is not.");
        }
        if (problem.constraint().isPresent()) {
            throw new InvalidInputException("`frequencies` takes fixed atoms, but no other constraint.");
        }
        return ProblemAtoms.at(problem, problem.start()).orElseThrow();
    }

    @Override
    public Optional<Frequencies> measure(Problem problem, SearchSettings settings, DoubleConsumer progress) {
        check(problem);
        long began = System.nanoTime();
        // A search may steer by forward differences, whose error would be several 1/cm.
        HessianMode mode = problem.energy() instanceof ExactHessian ? HessianMode.EXACT : HessianMode.DIMER;
        Objective objective = search.objective(
                problem, settings.withHessian(settings.hessian().orElse(mode)));
        PhysicalUnits units = PhysicalUnits.of(problem.energy());
        return curvatures(problem, objective, progress).map(curvatures -> {
            double zero = ROUND_OFF * Vectors.largest(curvatures, curvatures.length);
            double[] wavenumbers = Arrays.stream(curvatures)
                    .map(curvature -> Math.abs(curvature) <= zero ? 0 : units.wavenumber(curvature))
                    .toArray();
            return new Measured(
                    wavenumbers,
                    units.quantum(Arrays.stream(wavenumbers)
                                    .filter(real -> real > 0)
                                    .sum())
                            / 2,
                    !(problem.energy() instanceof Units),
                    new Evaluations(objective.gradients(), objective.hessianProducts()),
                    (System.nanoTime() - began) / 1e9);
        });
    }

    private static Optional<double[]> curvatures(Problem problem, Objective objective, DoubleConsumer progress) {
        Point point = objective.newPoint();
        System.arraycopy(objective.toWorking(problem.start()), 0, point.position(), 0, objective.dimension());
        if (!objective.evaluate(point)) {
            return Optional.empty();
        }
        try {
            EigenProblem hessian = new MassWeightedHessian(objective, point, atoms(problem), progress);
            return Optional.of(
                    hessian.freeDimension() == 0
                            ? new double[0]
                            : Eigenpairs.dense(hessian).values());
        } catch (NotFiniteException e) {
            return Optional.empty();
        }
    }
}
