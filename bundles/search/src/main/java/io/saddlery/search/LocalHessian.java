package io.saddlery.search;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.Preconditioned;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.solver.AssembledHessian;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.GramSchmidt;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The Hessian at one point, on the directions that are neither forbidden by a constraint nor declared zero modes. */
final class LocalHessian implements EigenProblem {
    private static final double[] NONE = new double[0];

    private final EnergyObjective objective;
    private final Coordinates coordinates;
    private final Blocks blocks;
    private final int n;
    private @Nullable WorkingPoint point;
    private @Nullable WorkingPoint probe;
    private @Nullable WorkingPoint lastEvaluated;
    private @Nullable LinearOperator exact;
    private @Nullable LinearOperator preconditioner;
    private double @Nullable [] zeroModes;
    private double length;
    private double[] overlaps = NONE;
    private double[] userIn = NONE;
    private double[] userOut = NONE;

    LocalHessian(EnergyObjective objective) {
        this.objective = objective;
        coordinates = objective.coordinates;
        blocks = objective.blocks;
        n = coordinates.dimension();
    }

    void moveTo(WorkingPoint where) {
        point = where;
        exact = null;
        preconditioner = null;
        zeroModes = objective.energy instanceof ZeroModes || !objective.hasEnergy() ? null : NONE;
        length = 0;
    }

    /** An energy may reuse the arrays behind its exact operator at its next call. */
    void energyWasCalled(@Nullable WorkingPoint at) {
        exact = null;
        lastEvaluated = at;
    }

    /** Treats the declared zero modes as ordinary directions, until the next move. */
    void ignoreZeroModes() {
        zeroModes = NONE;
    }

    /** The declared zero modes, or the totals that a field's steps must keep, as an orthonormal block. */
    double[] zeroModes() {
        if (zeroModes == null) {
            zeroModes = objective.energy instanceof ZeroModes declared
                    ? DeclaredModes.at(point(), declared, objective)
                    : objective.heldTotals();
        }
        return zeroModes;
    }

    /** This Hessian as a matrix that can be factored, if it is one. */
    Optional<AssembledHessian> assembled() {
        Sparsity sparsity = objective.sparsity;
        return sparsity.factorableAt(point())
                .map(entries -> new SparseLocalHessian(entries, sparsity, excluded(), blocks));
    }

    /** The constraint's normals and the zero modes, as an orthonormal block. */
    private double[] excluded() {
        int normals = objective.manifold == null ? 0 : objective.manifold.equations();
        int modes = zeroModes().length / n;
        double[] block = blocks.allocate(normals + modes);
        blocks.randomise(block, normals, new SplittableRandom(1));
        double[] tangents = Arrays.copyOf(block, normals * n);
        projectOntoTangents(point(), tangents, normals);
        Vectors.add(-1, tangents, 0, block, 0, tangents.length);
        blocks.copy(zeroModes(), 0, block, normals, modes);
        return Arrays.copyOf(block, n * new GramSchmidt(blocks).orthonormalise(block, normals + modes));
    }

    private WorkingPoint point() {
        return Objects.requireNonNull(point);
    }

    @Override
    public int dimension() {
        return n;
    }

    @Override
    public int freeDimension() {
        return n - zeroModes().length / n - (objective.manifold == null ? 0 : objective.manifold.equations());
    }

    @Override
    public boolean symmetric() {
        return objective.hasEnergy();
    }

    @Override
    public void restrict(double[] block, int count) {
        projectOntoTangents(point(), block, count);
        int modes = zeroModes().length / n;
        if (overlaps.length < modes * count) {
            overlaps = new double[modes * count];
        }
        blocks.deflate(zeroModes(), modes, block, count, overlaps);
    }

    void projectOntoTangents(WorkingPoint at, double[] block, int count) {
        Manifold manifold = objective.manifold;
        for (int j = 0; manifold != null && j < count; j++) {
            coordinates.toUser(block, j * n, clearedInput());
            manifold.project(at.userPosition, userIn);
            coordinates.toWorking(userIn, block, j * n);
        }
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        applyUnrestricted(block, result, count, 1);
        restrict(result, count);
    }

    /** The products before projection, with any differences taken over {@code stretch} times their usual length. */
    void applyUnrestricted(double[] block, double[] result, int count, double stretch) {
        if (count == 0) {
            return;
        }
        Assembly entries = objective.sparsity.known(point());
        if (entries != null) {
            entries.apply(block, result, count);
            return;
        }
        if (objective.mode == HessianMode.EXACT) {
            objective.calls.countProducts(count);
            objective.interceptor.beforeProducts(count);
            if (exact == null) {
                ExactHessian energy = (ExactHessian) objective.energy;
                exact = point == lastEvaluated
                        ? energy.hessianAtLastEvaluation(point().userPosition)
                        : energy.hessian(point().userPosition);
                // Preparing another point may have overwritten what the last evaluation left.
                lastEvaluated = point == lastEvaluated ? point : null;
            }
            convertAndApply(exact, block, result, count, objective.manifold);
            return;
        }
        for (int j = 0; j < count; j++) {
            difference(block, j, stretch * differenceLength(), objective.mode == HessianMode.DIMER, result);
        }
    }

    /** As {@link #applyUnrestricted}, by central differences whatever the mode. */
    void applyCentrally(double[] block, double[] result, int count, double stretch) {
        for (int j = 0; j < count; j++) {
            difference(block, j, stretch * centralLength(), true, result);
        }
    }

    /** Central differences are best about a hundred times as long as forward ones. */
    double centralLength() {
        boolean forward = objective.mode == HessianMode.FORWARD
                && objective.statedDifferenceLength().isEmpty();
        return differenceLength() * (forward ? 100 : 1);
    }

    double differenceLength() {
        if (length == 0) {
            length = objective.differenceLength(point());
        }
        return length;
    }

    LinearOperator inWorkingCoordinates(LinearOperator operator) {
        return (block, result, count) -> convertAndApply(operator, block, result, count, null);
    }

    private void convertAndApply(
            LinearOperator operator, double[] block, double[] result, int count, @Nullable Manifold curved) {
        if (coordinates.isIdentity() && curved == null) {
            operator.apply(block, result, count);
            return;
        }
        for (int j = 0; j < count; j++) {
            coordinates.toUser(block, j * n, clearedInput());
            operator.apply(userIn, userOut, 1);
            if (curved != null) {
                curved.addCurvature(point().userPosition, point().userGradient, userIn, userOut);
            }
            coordinates.gradientToWorking(userOut, result, j * n);
        }
    }

    /** Beside the edge of the energy's domain one side may be missing; the other then serves alone. */
    private void difference(double[] block, int j, double distance, boolean central, double[] result) {
        double h = objective.statedDifferenceLength().isPresent()
                ? distance / objective.plainLength(block, j)
                : Math.max(distance / blocks.norm(block, j), leastStride(block, j));
        blocks.scale(0, result, j);
        if (Double.isInfinite(h)) {
            return;
        }
        boolean ahead = addProbe(block, j, h, result);
        boolean behind = (central || !ahead) && addProbe(block, j, -h, result);
        if (!ahead && !behind) {
            throw new NotFiniteException();
        }
        if (ahead != behind) {
            blocks.add(ahead ? -1 : 1, point().gradient, 0, 1, result, j);
        }
        blocks.scale(ahead && behind ? 0.5 / h : 1 / h, result, j);
    }

    /** A shorter difference would be lost in the round-off of the unknowns that it moves. */
    private double leastStride(double[] block, int j) {
        double moved = 0;
        double squares = 0;
        for (int i = 0; i < n; i++) {
            moved += Math.abs(block[j * n + i] * point().position[i]);
            squares += block[j * n + i] * block[j * n + i];
        }
        return moved == 0 ? 0 : 1e-12 * moved / squares;
    }

    private boolean addProbe(double[] block, int j, double h, double[] result) {
        if (probe == null) {
            probe = objective.newPoint();
        }
        blocks.copy(point().position, 0, probe.position, 0, 1);
        blocks.add(h, block, j, 1, probe.position, 0);
        boolean finite = objective.evaluate(probe);
        if (finite) {
            blocks.add(Math.signum(h), probe.gradient, 0, 1, result, j);
        }
        return finite;
    }

    @Override
    public boolean preconditioned() {
        return hasOwnPreconditioner() || objective.sparsity.multigrid(point()).isPresent();
    }

    private boolean hasOwnPreconditioner() {
        return objective.energy instanceof Preconditioned || objective.energy instanceof ModelHessian;
    }

    @Override
    public void precondition(double[] block, int count) {
        if (!hasOwnPreconditioner()) {
            objective.sparsity.multigrid(point()).ifPresent(multigrid -> {
                multigrid.apply(block, block, count);
                restrict(block, count);
            });
            return;
        }
        if (preconditioner == null) {
            preconditioner = objective.energy instanceof Preconditioned own
                    ? own.preconditioner(point().userPosition)
                    : new ModelInverse(
                            ((ModelHessian) objective.energy).modelHessian(point().userPosition),
                            new Blocks(blocks.kernels(), coordinates.userDimension(), 1),
                            coordinates.fixed());
        }
        for (int j = 0; j < count; j++) {
            coordinates.gradientToUser(block, j * n, clearedInput());
            preconditioner.apply(userIn, userOut, 1);
            coordinates.toWorking(userOut, block, j * n);
        }
        restrict(block, count);
    }

    /** The scratch input, with zeros at the fixed coordinates. */
    private double[] clearedInput() {
        if (userIn.length == 0) {
            userIn = new double[coordinates.userDimension()];
            userOut = new double[coordinates.userDimension()];
        }
        for (int i : coordinates.fixed()) {
            userIn[i] = 0;
        }
        return userIn;
    }
}
