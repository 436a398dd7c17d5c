package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.EigenIteration;
import io.saddlery.api.solver.EigenOptions;
import io.saddlery.api.solver.EigenProblem;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Point;
import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Davidson;
import io.saddlery.linalg.DenseForm;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.GramSchmidt;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The explicit state of one search: what its integrator moves, its observers read, and a checkpoint holds. */
final class SearchWalk implements Walk {
    private static final int DENSE_START = 150;

    private final EnergyObjective objective;
    private final Problem problem;
    private final SearchSettings settings;
    private final Supplier<EigenSolver> solver;
    private final double[] directions;
    private final double[] curvatures;
    private WorkingPoint current;
    private WorkingPoint trial;
    private @Nullable EigenIteration iteration;
    private @Nullable RandomGenerator random;
    private final int sweeps;
    private final double tolerance;
    private long steps;
    private double beta = Double.NaN;

    SearchWalk(EnergyObjective objective, Problem problem, SearchSettings settings, Supplier<EigenSolver> solver) {
        this.objective = objective;
        this.problem = problem;
        this.settings = settings;
        this.solver = solver;
        sweeps = settings.sweeps();
        tolerance = toleranceOf(problem, settings);
        directions = objective.blocks.allocate(problem.index());
        curvatures = new double[problem.index()];
        current = objective.pointAt(problem.start());
        trial = objective.newPoint();
    }

    /** Checks the index against the room there is at the evaluated start, and takes in any given directions. */
    void begin() {
        EigenProblem hessian = objective.hessian(current);
        int free = hessian.freeDimension();
        if (index() > free) {
            throw new InvalidInputException("The index must be at most the " + free
                    + " free dimensions that are left without zero modes and constraints, not " + index() + ".");
        }
        if (directionsGiven()) {
            for (int j = 0; j < index(); j++) {
                objective.coordinates.toWorking(problem.directions().get(j), directions, j * objective.dimension());
            }
            new GramSchmidt(objective.blocks).complete(hessian, directions, index());
        }
    }

    long steps() {
        return steps;
    }

    void countStep() {
        steps++;
        random = null;
    }

    OptionalDouble usedStep() {
        return Double.isNaN(beta) ? OptionalDouble.empty() : OptionalDouble.of(beta);
    }

    void save(Map<String, double[]> arrays) {
        arrays.put("position", current.position.clone());
        arrays.put("directions", directions.clone());
        arrays.put("curvatures", curvatures.clone());
        arrays.put("step", new double[] {beta});
    }

    void restore(SearchState state) {
        copy(state, "position", current.position);
        copy(state, "directions", directions);
        copy(state, "curvatures", curvatures);
        double[] step = new double[1];
        copy(state, "step", step);
        beta = step[0];
        steps = state.steps();
    }

    private static void copy(SearchState state, String name, double[] into) {
        double[] saved = state.arrays().get(name);
        if (saved == null || saved.length != into.length) {
            throw new InvalidInputException(
                    "The saved search does not fit this problem: its " + name + " differs in size.");
        }
        System.arraycopy(saved, 0, into, 0, into.length);
    }

    @Override
    public int index() {
        return problem.index();
    }

    @Override
    public EnergyObjective objective() {
        return objective;
    }

    @Override
    public OptionalDouble step() {
        return settings.step();
    }

    @Override
    public OptionalDouble suggestedStep() {
        return problem.defaults().step();
    }

    @Override
    public OptionalDouble momentum() {
        return settings.momentum();
    }

    @Override
    public OptionalDouble maxMove() {
        return settings.maxMove();
    }

    @Override
    public double tolerance() {
        return tolerance;
    }

    static double toleranceOf(Problem problem, SearchSettings settings) {
        return settings.tolerance().orElse(problem.defaults().tolerance().orElse(1e-8));
    }

    @Override
    public boolean mayRestart() {
        return settings.restarts();
    }

    @Override
    public boolean costly() {
        return objective.costly;
    }

    @Override
    public int threads() {
        return settings.threads();
    }

    @Override
    public RandomGenerator random() {
        if (random == null) {
            random = new SplittableRandom(new SplittableRandom(settings.seed()).nextLong() + steps);
        }
        return random;
    }

    @Override
    public WorkingPoint current() {
        return current;
    }

    @Override
    public Point trial() {
        return trial;
    }

    @Override
    public void accept() {
        WorkingPoint old = current;
        current = trial;
        trial = old;
    }

    @Override
    public void advance() {
        if (!objective.evaluate(trial)) {
            throw new SearchEnded(
                    Status.NOT_FINITE,
                    "The energy or its gradient is not finite at step " + (steps + 1)
                            + "; this is the last good point. Try a smaller `step`, or `method` auto, which backs off.");
        }
        accept();
        refineDirections(sweeps, 0);
    }

    @Override
    public double[] directions() {
        return directions;
    }

    @Override
    public double[] curvatures() {
        return curvatures;
    }

    @Override
    public boolean directionsGiven() {
        return !problem.directions().isEmpty();
    }

    @Override
    public void initialiseDirections() {
        int k = index();
        if (directionsGiven() || k == 0) {
            return;
        }
        EigenProblem hessian = objective.hessian(current);
        int free = hessian.freeDimension();
        Eigenpairs pairs;
        if (!hessian.symmetric() || (free <= Math.max(DENSE_START, 4 * k) && free <= DenseForm.LARGEST)) {
            pairs = Eigenpairs.dense(hessian);
        } else {
            Davidson davidson = new Davidson(objective.blocks, k);
            davidson.fill(hessian, k, random());
            double accuracy = objective.mode == HessianMode.EXACT ? 1e-13 : 1e-4;
            davidson.solve(hessian, value -> accuracy * Math.abs(value), 300 * k);
            pairs = davidson.pairs();
        }
        System.arraycopy(pairs.vectors(), 0, directions, 0, directions.length);
        System.arraycopy(pairs.values(), 0, curvatures, 0, k);
    }

    @Override
    public void useStep(double step) {
        if (step != beta && settings.eigenStep().isEmpty()) {
            iteration = null;
        }
        beta = step;
    }

    @Override
    public boolean eigenSolverChosen() {
        return settings.eigenSolver().isPresent();
    }

    @Override
    public boolean refineDirections(int mostSweeps, double residual) {
        if (index() == 0) {
            return true;
        }
        if (iteration == null) {
            OptionalDouble gamma = settings.eigenStep().isPresent() ? settings.eigenStep() : usedStep();
            iteration = solver.get().start(objective.dimension(), index(), new EigenOptions(gamma, threads()));
        }
        return iteration.refine(objective.hessian(current), directions, curvatures, mostSweeps, residual);
    }

    @Override
    public void giveUp(String advice) {
        throw new SearchEnded(Status.DIVERGED, advice);
    }

    @Override
    public void stall(String advice) {
        throw new SearchEnded(Status.MAX_STEPS, advice);
    }
}
