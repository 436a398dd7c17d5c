package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.LinearOperator;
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
import io.saddlery.linalg.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The explicit state of one search: what its integrator moves, its observers read, and a checkpoint holds. */
final class SearchWalk implements Walk {
    private static final int DENSE_START = 150;
    private static final int MOST_CHANGES_OF_UNITS = 4;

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
    private final StoppingRule rule;
    private final int index;
    private final int sweeps;
    private final double[] start;
    private final double sizeOfStart;
    private long steps;
    private int restarts;
    private int changesOfUnits;
    private double beta = Double.NaN;

    SearchWalk(
            EnergyObjective objective,
            Problem problem,
            SearchSettings settings,
            StoppingRule rule,
            Supplier<EigenSolver> solver) {
        this(objective, problem, settings, rule, solver, problem.index(), objective.pointAt(problem.start()));
    }

    private SearchWalk(
            EnergyObjective objective,
            Problem problem,
            SearchSettings settings,
            StoppingRule rule,
            Supplier<EigenSolver> solver,
            int index,
            WorkingPoint current) {
        this.objective = objective;
        this.problem = problem;
        this.settings = settings;
        this.rule = rule;
        this.solver = solver;
        this.index = index;
        this.current = current;
        sweeps = settings.sweeps();
        start = objective.start();
        sizeOfStart = Vectors.norm(start);
        directions = objective.blocks.allocate(index);
        curvatures = new double[index];
        trial = objective.newPoint();
    }

    /** The walk from this point on, in other units or for another index. */
    SearchWalk goingOnIn(EnergyObjective view, int wanted) {
        if (view == objective && wanted == index) {
            return this;
        }
        SearchWalk next = new SearchWalk(
                view,
                problem,
                settings,
                rule,
                solver,
                wanted,
                view == objective ? current : view.copyOf(objective, current));
        next.steps = steps;
        next.restarts = restarts;
        next.changesOfUnits = changesOfUnits + (view == objective ? 0 : 1);
        return next;
    }

    /** Each change starts the method afresh, so they must come to an end. */
    boolean mayChangeUnits() {
        return changesOfUnits < MOST_CHANGES_OF_UNITS;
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
                if (problem.directions().isEmpty()) {
                    objective.blocks.copy(Vectors.gaussian(objective.dimension(), random()), 0, directions, j, 1);
                } else {
                    objective.coordinates.toWorking(problem.directions().get(j), directions, j * objective.dimension());
                }
            }
            new GramSchmidt(objective.blocks).complete(hessian, directions, index());
        }
    }

    long steps() {
        return steps;
    }

    int restarts() {
        return restarts;
    }

    @Override
    public void countRestart() {
        restarts++;
    }

    double distanceFromStart() {
        return Vectors.distance(current.position, start);
    }

    double sizeOfStart() {
        return sizeOfStart;
    }

    /** A copy of the position in working coordinates that are not stretched. */
    double[] plainPosition() {
        return objective.plain() == objective
                ? current.position.clone()
                : objective.plain().toWorking(current.userPosition);
    }

    /** Goes back to such a position, which has been visited before. */
    void jumpTo(double[] plainPosition) {
        double[] stretch = objective.stretch;
        Arrays.setAll(trial.position, i -> stretch.length == 0 ? plainPosition[i] : plainPosition[i] / stretch[i]);
        if (objective.evaluate(trial)) {
            accept();
        }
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
        arrays.put("stretch", objective.stretch.clone());
        arrays.put("walk", new double[] {objective.knownLength().orElse(Double.NaN), restarts, changesOfUnits});
    }

    /** The stored walk, whose point is not evaluated yet. Earlier releases stored neither units nor restarts. */
    SearchWalk restored(SearchState state, int wanted) {
        double[] stretch = state.arrays().getOrDefault("stretch", new double[0]);
        EnergyObjective view = stretch.length == objective.dimension() ? objective.stretched(stretch) : objective;
        SearchWalk walk = new SearchWalk(
                view, problem, settings, rule, solver, wanted, view == objective ? current : view.newPoint());
        walk.restore(state);
        return walk;
    }

    private void restore(SearchState state) {
        double[] scalars = state.arrays().getOrDefault("walk", new double[] {Double.NaN, 0, 0});
        objective.setLength(scalars[0]);
        restarts = (int) scalars[1];
        changesOfUnits = (int) scalars[2];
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
        return index;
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
        return rule.tolerance(objective, current);
    }

    @Override
    public double lengthOf(double[] move) {
        return objective.plainLength(move, 0);
    }

    @Override
    public double length() {
        return objective.length();
    }

    @Override
    public boolean mayRestart() {
        return settings.restarts() && !settings.anyIndex();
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
        return steps == 0
                && index == problem.index()
                && (settings.randomDirections() || !problem.directions().isEmpty());
    }

    @Override
    public boolean directionsChosen() {
        return directionsGiven() && !problem.directions().isEmpty();
    }

    @Override
    public Optional<LinearOperator> hessianEstimate() {
        return problem.hessianEstimate()
                .filter(estimate -> distanceFromStart() == 0)
                .map(estimate -> objective.hessian(current).inWorkingCoordinates(estimate));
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
        String objection = objective.lastObjection();
        throw new SearchEnded(
                Status.DIVERGED,
                advice + (objection.isEmpty() ? "" : " The energy refused a point on the way. " + objection));
    }

    @Override
    public void stall(String advice) {
        throw new SearchEnded(Status.MAX_STEPS, advice, true);
    }
}
