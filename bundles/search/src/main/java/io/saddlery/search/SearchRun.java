package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchDetails;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchProgress;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.SearchState;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Point;
import io.saddlery.api.solver.Stepper;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.NotFiniteException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One search: step until the gradient is small, verify, and turn whatever happens into a result. */
final class SearchRun implements SearchProgress {
    private static final String METHOD_PREFIX = "method.";
    private static final String LAYOUT = "layout";
    private static final Evaluations NONE = new Evaluations(0, 0);

    private final SearchSettings settings;
    private final SearchObserver observer;
    private final Participants participants;
    private final EnergyObjective objective;
    private final SearchWalk walk;
    private final double[] start;
    private final long began = System.nanoTime();
    private Stepper stepper = () -> {};
    private @Nullable Runaway runaway;
    private boolean underWay;
    private boolean freshModel;
    // The first stationary point of the wrong index: the answer if leaving it leads nowhere.
    private double[] leftBehind = new double[0];
    private @Nullable Verdict verdict;
    private Evaluations verificationCalls = NONE;
    private long verificationNanos;

    SearchRun(Kernels kernels, Catalog catalog, Problem problem, SearchSettings settings, SearchObserver observer) {
        this.settings = settings;
        this.observer = observer;
        participants = new Participants(catalog, problem, settings);
        MemoryNeed.check(
                problem.energy().dimension(),
                problem.index(),
                participants.method().adaptive());
        objective = new EnergyObjective(kernels, problem, settings, this::checkInterruption);
        walk = new SearchWalk(objective, problem, settings, participants::solver);
        start = walk.current().position.clone();
    }

    SearchResult run(@Nullable SearchState state) {
        try {
            try {
                prepare(state);
                underWay = true;
                return iterate();
            } catch (SearchEnded end) {
                return afterEnd(end);
            }
        } catch (SearchEnded end) {
            return result(end.status, end.advice);
        } catch (NotFiniteException e) {
            return result(
                    Status.NOT_FINITE,
                    "The Hessian is not finite here. Try a smaller `step`, another start, or `hessian` dimer.");
        } catch (OutOfMemoryError e) {
            return result(Status.FAILED, "The search ran out of memory: give it more with the Java option `-Xmx...`");
        } catch (Throwable thrown) {
            if (thrown instanceof InvalidInputException misuse && (!underWay || walk.steps() == 0)) {
                throw misuse;
            }
            return afterThrow(thrown);
        }
    }

    private void prepare(@Nullable SearchState state) {
        if (state != null) {
            walk.restore(state);
        }
        if (!objective.evaluate(walk.current())) {
            throw new SearchEnded(
                    Status.NOT_FINITE,
                    "The energy or its gradient is not finite at the start; give another with `start`.");
        }
        if (state == null) {
            walk.begin();
        }
        stepper = participants.method().start(walk);
        if (state == null) {
            runaway = new Runaway(start, walk.current().gradientNorm);
            stepper.begin();
        } else {
            restore(state);
        }
    }

    private SearchResult iterate() {
        boolean adaptive = participants.method().adaptive();
        long mostSteps = settings.maxSteps().orElse(adaptive ? 100_000 : 1_000_000);
        double tolerance = walk.tolerance();
        while (true) {
            observer.onStep(this);
            checkInterruption();
            if (walk.current().gradientNorm < tolerance) {
                Verdict found = verify(true);
                if (found.confirms(walk.index())) {
                    return result(Status.CONVERGED, found.remark());
                }
                if (walk.steps() >= mostSteps || !leave(found)) {
                    return result(Status.WRONG_INDEX, found.complaint(walk.index()));
                }
            } else if (walk.steps() >= mostSteps) {
                walk.stall(String.format(
                        Locale.ROOT,
                        "The gradient norm is %.3g after the %d steps allowed; raise `maxSteps` to go further.",
                        walk.current().gradientNorm,
                        walk.steps()));
            } else {
                stepper.step();
            }
            walk.countStep();
            if (!adaptive && runaway != null) {
                runaway.check(walk);
            }
        }
    }

    private boolean leave(Verdict found) {
        if (!settings.restarts() || !found.worthLeaving(walk.index(), walk.steps())) {
            return false;
        }
        if (leftBehind.length == 0 && found.isStationaryPoint()) {
            leftBehind = walk.current().position.clone();
        }
        // The method uses what was measured, so the search pays for it.
        Evaluations spent = verificationCalls;
        long nanos = verificationNanos;
        verdict = null;
        verificationCalls = NONE;
        verificationNanos = 0;
        if (stepper.escape(found.pairs().values(), found.pairs().vectors())) {
            return true;
        }
        verdict = found;
        verificationCalls = spent;
        verificationNanos = nanos;
        return false;
    }

    private SearchResult afterEnd(SearchEnded end) {
        if (end.status == Status.DIVERGED && leftBehind.length > 0) {
            System.arraycopy(leftBehind, 0, walk.trial().position(), 0, leftBehind.length);
            if (objective.evaluate(walk.trial())) {
                walk.accept();
                return result(
                        Status.WRONG_INDEX,
                        verify(true).complaint(walk.index()) + " No way on from it led to that index.");
            }
        }
        if (end.status == Status.MAX_STEPS && !objective.costly) {
            verify(false);
        }
        throw end;
    }

    private SearchResult afterThrow(Throwable thrown) {
        try {
            // A removed bundle's classes throw too, and so does a socket that was closed to cancel.
            checkInterruption();
        } catch (SearchEnded end) {
            return result(end.status, end.advice);
        }
        String text = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
        String where = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " in " + frame.getClassName() + "." + frame.getMethodName())
                .orElse("");
        return result(
                Status.FAILED,
                "The search ended at its last good point after "
                        + thrown.getClass().getSimpleName() + where + text);
    }

    private Verdict verify(boolean stationary) {
        Evaluations before = objective.evaluations();
        long from = System.nanoTime();
        try {
            verdict = new Verifier(objective, settings, walk.index(), walk.steps()).verify(walk.current(), stationary);
            return verdict;
        } finally {
            verificationCalls = minus(objective.evaluations(), before);
            verificationNanos = System.nanoTime() - from;
        }
    }

    private static Evaluations minus(Evaluations a, Evaluations b) {
        return new Evaluations(a.gradients() - b.gradients(), a.hessianProducts() - b.hessianProducts());
    }

    private void checkInterruption() {
        participants.checkPresent();
        if (observer.cancelled() || Thread.currentThread().isInterrupted()) {
            throw new SearchEnded(Status.CANCELLED, "The search was stopped; this is its last point.");
        }
    }

    private SearchResult result(Status status, String message) {
        WorkingPoint point = walk.current();
        boolean finite = Double.isFinite(point.energy) && Double.isFinite(point.gradientNorm);
        return new SearchResult(
                status,
                message,
                position(),
                finite && objective.hasEnergy() ? point.energy : Double.NaN,
                finite ? point.gradientNorm : Double.NaN,
                walk.steps(),
                walk.usedStep(),
                Optional.ofNullable(verdict).map(Verdict::spectrum),
                minus(objective.evaluations(), verificationCalls),
                verificationCalls,
                (System.nanoTime() - began - verificationNanos) / 1e9,
                verificationNanos / 1e9,
                SearchDetails.NONE.withFreshModel(freshModel));
    }

    @Override
    public long steps() {
        return walk.steps();
    }

    @Override
    public Point current() {
        return walk.current();
    }

    @Override
    public double[] directions() {
        return walk.directions();
    }

    @Override
    public double[] position() {
        return objective.toUser(walk.current().position);
    }

    @Override
    public Evaluations evaluations() {
        return objective.evaluations();
    }

    @Override
    public SearchState snapshot() {
        Map<String, double[]> arrays = new TreeMap<>();
        walk.save(arrays);
        arrays.put(
                "first-gradient", new double[] {Objects.requireNonNull(runaway).firstGradient()});
        arrays.put("left-behind", leftBehind.clone());
        arrays.put(LAYOUT, new double[] {stepper.layout()});
        stepper.save().forEach((name, values) -> arrays.put(METHOD_PREFIX + name, values));
        return new SearchState(walk.steps(), objective.evaluations(), arrays);
    }

    private void restore(SearchState state) {
        runaway = new Runaway(
                start, state.arrays().getOrDefault("first-gradient", new double[] {walk.current().gradientNorm})[0]);
        leftBehind = state.arrays().getOrDefault("left-behind", leftBehind);
        freshModel = !restoreMethod(state.arrays());
        objective.resetCounts(state.evaluations());
        if (freshModel) {
            stepper = participants.method().start(walk);
            stepper.begin();
        }
    }

    /** Returns whether the method could take back what it had stored. A state with no layout is of the first. */
    private boolean restoreMethod(Map<String, double[]> arrays) {
        if (arrays.getOrDefault(LAYOUT, new double[] {1})[0] != stepper.layout()) {
            return false;
        }
        Map<String, double[]> own = new TreeMap<>();
        arrays.forEach((name, values) -> {
            if (name.startsWith(METHOD_PREFIX)) {
                own.put(name.substring(METHOD_PREFIX.length()), values);
            }
        });
        try {
            stepper.restore(own);
            return true;
        } catch (SearchEnded end) {
            throw end;
        } catch (RuntimeException doesNotFit) {
            return false;
        }
    }
}
