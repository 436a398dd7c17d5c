package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Kernels;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One search's counted view of an energy. */
final class EnergyObjective implements Objective {
    final Energy energy;
    final Coordinates coordinates;
    final Blocks blocks;
    final @Nullable Manifold manifold;
    final boolean costly;
    HessianMode mode;

    private final HessianMode searchMode;
    private final HessianMode verificationMode;
    private final OptionalDouble differenceLength;
    private final Runnable interruption;
    private final LocalHessian hessian;
    private final double[] sharedGradient;
    private long gradients;
    private long products;

    /** {@code interruption} runs before every call of the energy, and throws to end the work. */
    EnergyObjective(Kernels kernels, Problem problem, SearchSettings settings, Runnable interruption) {
        this.interruption = interruption;
        energy = problem.energy().forSearch(settings.threads());
        coordinates = new Coordinates(problem);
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
        interruption.run();
        hessian.energyWasCalled(point);
        boolean shared = point.userPosition == point.position;
        if (!shared) {
            coordinates.toUser(point.position, 0, point.userPosition);
        }
        if (manifold != null) {
            manifold.retract(point.userPosition);
            coordinates.toWorking(point.userPosition, point.position, 0);
        }
        gradients++;
        point.energy = energy.evaluate(point.userPosition, point.userGradient);
        if (!shared) {
            coordinates.gradientToWorking(point.userGradient, point.gradient, 0);
        }
        if (manifold != null) {
            hessian.projectOntoTangents(point, point.gradient, 1);
        }
        point.gradientNorm = blocks.norm(point.gradient, 0);
        return Double.isFinite(point.energy) && Double.isFinite(point.gradientNorm);
    }

    @Override
    public LocalHessian hessian(Point point) {
        hessian.moveTo((WorkingPoint) point);
        return hessian;
    }

    @Override
    public Optional<LinearOperator> modelHessian(Point point) {
        return energy instanceof ModelHessian model
                ? Optional.of(hessian.inWorkingCoordinates(model.modelHessian(((WorkingPoint) point).userPosition)))
                : Optional.empty();
    }

    @Override
    public boolean hasEnergy() {
        return !(energy instanceof VectorField);
    }

    @Override
    public boolean admits(Point point) {
        return objection(point).isEmpty();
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
        return gradients;
    }

    @Override
    public long hessianProducts() {
        return products;
    }

    void setVerifying(boolean verifying) {
        mode = verifying ? verificationMode : searchMode;
    }

    Evaluations evaluations() {
        return new Evaluations(gradients, products);
    }

    void resetCounts(Evaluations counts) {
        gradients = counts.gradients();
        products = counts.hessianProducts();
    }

    void countProducts(int count) {
        interruption.run();
        products += count;
    }

    /** Balances truncation, which grows with the length, against the round-off of x itself. */
    double differenceLength(Point point) {
        if (differenceLength.isPresent()) {
            return differenceLength.getAsDouble();
        }
        double size = 1 + blocks.norm(point.position(), 0);
        return mode == HessianMode.FORWARD ? 1e-7 * Math.sqrt(size) : 1e-5 * Math.cbrt(size);
    }
}
