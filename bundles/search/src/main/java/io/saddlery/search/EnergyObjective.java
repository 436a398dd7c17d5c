package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Chart;
import io.saddlery.api.energy.CurvedCoordinates;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.InnerProduct;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.Preconditioned;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.CallInterceptor;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.solver.AssembledHessian;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Kernels;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One search's counted view of an energy. */
final class EnergyObjective implements Objective {
    private static final double[] NONE = new double[0];

    final Energy energy;
    final Coordinates coordinates;
    final Blocks blocks;
    final @Nullable Manifold manifold;
    final boolean costly;
    HessianMode mode;

    private final HessianMode searchMode;
    private final HessianMode verificationMode;
    /** For each working coordinate, how many of the plain one's units make one of its own; empty if all are 1. */
    final double[] stretch;

    final CallCounter calls;
    final Sparsity sparsity;
    final CallInterceptor interceptor;
    private final Problem problem;
    private final SearchSettings settings;
    private final OptionalDouble differenceLength;
    private final LocalHessian hessian;
    private final double[] sharedGradient;
    private @Nullable EnergyObjective plain;
    private double length;
    private double @Nullable [] totals;
    private boolean verifying;
    private String lastObjection = "";

    EnergyObjective(Kernels kernels, Problem problem, SearchSettings settings, CallCounter calls) {
        this(kernels, problem, settings, calls, new double[0]);
    }

    private EnergyObjective(
            Kernels kernels, Problem problem, SearchSettings settings, CallCounter calls, double[] stretch) {
        this.problem = problem;
        this.settings = settings;
        this.calls = calls;
        interceptor = problem.interceptor();
        this.stretch = stretch;
        length = Arrays.stream(problem.lengths()).min().orElse(Double.NaN);
        energy = problem.energy().forSearch(settings.threads());
        coordinates = new Coordinates(problem, stretch);
        blocks = new Blocks(kernels, coordinates.dimension(), settings.threads());
        manifold = problem.constraint().isPresent()
                ? new Manifold(problem.constraint().get(), coordinates)
                : null;
        costly = problem.defaults().costly();
        differenceLength = settings.dimerLength().isPresent()
                ? settings.dimerLength()
                : problem.defaults().differenceLength();
        boolean offered = energy instanceof ExactHessian;
        verificationMode = settings.hessian().orElse(offered ? HessianMode.EXACT : HessianMode.DIMER);
        // Forward differences are good enough to steer by, but too coarse to prove an index from noisy forces.
        searchMode = settings.hessian().orElse(costly && !offered ? HessianMode.FORWARD : verificationMode);
        mode = searchMode;
        if (mode == HessianMode.EXACT && !offered) {
            throw new InvalidInputException(
                    "This energy offers no exact Hessian products: use `hessian` dimer or forward.");
        }
        sharedGradient = new double[coordinates.isIdentity() ? 0 : coordinates.userDimension()];
        hessian = new LocalHessian(this);
        sparsity = new Sparsity(this);
    }

    @Override
    public int dimension() {
        return coordinates.dimension();
    }

    @Override
    public WorkingPoint newPoint() {
        double[] position = blocks.allocate(1);
        double[] gradient = blocks.allocate(1);
        if (manifold != null) {
            return new WorkingPoint(
                    position, gradient, coordinates.newUserPosition(), new double[coordinates.userDimension()]);
        }
        return coordinates.isIdentity()
                ? new WorkingPoint(position, gradient, position, gradient)
                : new WorkingPoint(position, gradient, coordinates.newUserPosition(), sharedGradient);
    }

    /** A new point at a position in the user's coordinates, not yet evaluated. */
    WorkingPoint pointAt(double[] user) {
        WorkingPoint point = newPoint();
        coordinates.toWorking(user, point.position, 0);
        return point;
    }

    @Override
    public boolean evaluate(Point any) {
        WorkingPoint point = (WorkingPoint) any;
        calls.countGradient();
        hessian.energyWasCalled(point);
        boolean shared = point.userPosition == point.position;
        if (!shared) {
            coordinates.toUser(point.position, 0, point.userPosition);
        }
        if (manifold != null) {
            manifold.retract(point.userPosition);
            coordinates.toWorking(point.userPosition, point.position, 0);
        }

        point.energy = interceptor.evaluate(energy, point.userPosition, point.userGradient);
        if (!shared) {
            coordinates.gradientToWorking(point.userGradient, point.gradient, 0);
        }
        if (manifold != null) {
            hessian.projectOntoTangents(point, point.gradient, 1);
        }
        point.netForce = Double.isFinite(point.energy) ? NetForce.takeOut(this, point) : 0;
        point.gradientNorm = blocks.norm(point.gradient, 0);
        return Double.isFinite(point.energy) && Double.isFinite(point.gradientNorm);
    }

    @Override
    public LocalHessian hessian(Point point) {
        hessian.moveTo((WorkingPoint) point);
        return hessian;
    }

    @Override
    public Optional<AssembledHessian> assembledHessian(Point point) {
        return hessian(point).assembled();
    }

    /** The energy's work arrays no longer hold what its last evaluation left. */
    void energyWasUsed() {
        hessian.energyWasCalled(null);
    }

    /** Removes a direction's part normal to any constraint at the point. */
    void makeTangent(WorkingPoint point, double[] direction) {
        hessian.projectOntoTangents(point, direction, 1);
    }

    int threads() {
        return settings.threads();
    }

    @Override
    public Optional<LinearOperator> modelHessian(Point point) {
        return energy instanceof ModelHessian model
                ? Optional.of(hessian.inWorkingCoordinates(model.modelHessian(((WorkingPoint) point).userPosition)))
                : Optional.empty();
    }

    boolean isCurved() {
        return energy instanceof CurvedCoordinates && coordinates.isEuclidean();
    }

    @Override
    public Optional<Chart> chart(Point point) {
        return isCurved()
                ? Optional.of(
                        coordinates.toWorking(((CurvedCoordinates) energy).chart(((WorkingPoint) point).userPosition)))
                : Optional.empty();
    }

    @Override
    public boolean hasEnergy() {
        return !(energy instanceof VectorField);
    }

    @Override
    public boolean admits(Point point) {
        Optional<String> objection = objection(point);
        lastObjection = objection.orElse(lastObjection);
        return objection.isEmpty();
    }

    /** Why the energy last refused a point on the way; empty if it never has. */
    String lastObjection() {
        return lastObjection;
    }

    Optional<String> objection(Point point) {
        return energy instanceof Admissibility judge
                ? judge.objection(((WorkingPoint) point).userPosition)
                : Optional.empty();
    }

    @Override
    public double[] toWorking(double[] position) {
        double[] working = blocks.allocate(1);
        coordinates.toWorking(position, working, 0);
        return working;
    }

    @Override
    public double[] toUser(double[] working) {
        double[] user = coordinates.newUserPosition();
        coordinates.toUser(working, 0, user);
        return user;
    }

    @Override
    public double[] toUserDirection(double[] block, int j) {
        double[] user = new double[coordinates.userDimension()];
        coordinates.toUser(block, j * dimension(), user);
        return user;
    }

    @Override
    public long gradients() {
        return calls.gradients();
    }

    @Override
    public long hessianProducts() {
        return calls.products();
    }

    boolean isVerifying() {
        return verifying;
    }

    void setVerifying(boolean now) {
        verifying = now;
        mode = now ? verificationMode : searchMode;
    }

    /** The problem's start in working coordinates. */
    double[] start() {
        return toWorking(problem.start());
    }

    /** The problem's own length, which is measured at its start when first needed. */
    double length() {
        if (Double.isNaN(length)) {
            WorkingPoint start = pointAt(problem.start());
            length = evaluate(start) ? Reach.measure(this, start).length() : 1;
        }
        return length;
    }

    OptionalDouble knownLength() {
        return Double.isNaN(length) ? OptionalDouble.empty() : OptionalDouble.of(length);
    }

    void setLength(double known) {
        length = known;
    }

    /** Measures the lengths at a point. Returns this view, or a stretched one if the unknowns' lengths differ widely. */
    EnergyObjective balancedAt(WorkingPoint point) {
        if (problem.lengths().length > 0) {
            return this;
        }
        Reach reach = Reach.measure(this, point);
        length = reach.length();
        EnergyObjective balanced =
                new Balancer(this, point).factors(reach).map(this::stretched).orElse(this);
        if (balanced != this) {
            balanced.length =
                    Reach.measure(balanced, balanced.copyOf(this, point)).length();
        }
        return balanced;
    }

    /** An energy that tells anything of its geometry has chosen its units, and is taken at its word. */
    boolean mayBeStretched() {
        return dimension() > 1
                && manifold == null
                && !(energy instanceof InnerProduct
                        || energy instanceof Atomic
                        || energy instanceof ZeroModes
                        || energy instanceof Preconditioned
                        || energy instanceof ModelHessian);
    }

    /** Another view, whose unit along each working coordinate is this many of the present one. Both count their calls together. */
    EnergyObjective stretched(double[] factors) {
        double[] total = factors.clone();
        Arrays.setAll(total, i -> stretch.length == 0 ? factors[i] : stretch[i] * factors[i]);
        EnergyObjective view = new EnergyObjective(blocks.kernels(), problem, settings, calls, total);
        view.plain = plain();
        view.length = length;
        view.setVerifying(verifying);
        return view;
    }

    /** The view that is not stretched, in which users and observers measure. */
    EnergyObjective plain() {
        return plain == null ? this : plain;
    }

    /** An evaluated point of another view as a point of this one, at no call. Neither view may have a constraint. */
    WorkingPoint copyOf(EnergyObjective other, WorkingPoint point) {
        WorkingPoint copy = pointAt(point.userPosition);
        System.arraycopy(point.userPosition, 0, copy.userPosition, 0, point.userPosition.length);
        double[] gradient = new double[coordinates.userDimension()];
        other.coordinates.gradientToUser(point.gradient, 0, gradient);
        coordinates.gradientToWorking(gradient, copy.gradient, 0);
        copy.energy = point.energy;
        copy.gradientNorm = blocks.norm(copy.gradient, 0);
        return copy;
    }

    double plainGradientNorm(WorkingPoint point) {
        return stretch.length == 0 ? point.gradientNorm : plainNorm(point.gradient, 0, hasEnergy());
    }

    /** The largest force on one atom. */
    double largestForce(WorkingPoint point) {
        double[] forces = new double[coordinates.userDimension()];
        coordinates.gradientToUser(point.gradient, 0, forces);
        return AtomDistances.largestMove(new double[forces.length], forces);
    }

    /** The length in the plain view of move {@code j} of a block. */
    double plainLength(double[] moves, int j) {
        return stretch.length == 0 ? blocks.norm(moves, j) : plainNorm(moves, j * stretch.length, false);
    }

    private double plainNorm(double[] block, int at, boolean gradient) {
        double squares = 0;
        for (int i = 0; i < stretch.length; i++) {
            double entry = gradient ? block[at + i] / stretch[i] : block[at + i] * stretch[i];
            squares += entry * entry;
        }
        return Math.sqrt(squares);
    }

    /** The totals that a field conserves, as an orthonormal block. */
    double[] conservedTotals() {
        if (totals == null) {
            boolean possible = !hasEnergy() && dimension() > 1 && manifold == null && !(energy instanceof ZeroModes);
            totals = possible ? ConservedTotals.around(this, start(), length()) : new double[0];
        }
        return totals;
    }

    /** The totals that steps must keep. Verification looks at every direction. */
    double[] heldTotals() {
        return verifying || hasEnergy() ? NONE : conservedTotals();
    }

    OptionalDouble statedDifferenceLength() {
        return differenceLength;
    }

    /** Balances truncation, which grows with the length, against the round-off of x itself. */
    double differenceLength(Point point) {
        if (differenceLength.isPresent()) {
            return differenceLength.getAsDouble();
        }
        // Unknowns that are yet to be stretched may be many lengths in size, and truncation must not follow them far.
        double size = Math.min(1 + blocks.norm(point.position(), 0) / length(), 1e6);
        return length() * (mode == HessianMode.FORWARD ? 1e-7 * Math.sqrt(size) : 1e-5 * Math.cbrt(size));
    }
}
