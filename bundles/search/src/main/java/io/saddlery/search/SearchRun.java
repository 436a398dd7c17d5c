package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Atomic;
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
import io.saddlery.api.solver.Stepper;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One search: step until the stopping rule fires, verify, and turn whatever happens into a result. */
final class SearchRun {

    private static final Evaluations NONE = new Evaluations(0, 0);

    /** Where round-off or noise stops the method, a point this many times further off than usual is still accepted. */
    private static final double EXCESS_AT_STALL = 10;

    /** A step still to go of this share of the position is round-off. */
    private static final double ROUND_OFF = 1e-14;

    private final Problem problem;
    private final SearchSettings settings;
    private final SearchObserver observer;
    private final Participants participants;
    private final CallCounter calls = new CallCounter(this::checkInterruption);
    private final StoppingRule rule;
    private final long mostSteps;
    private final long began = System.nanoTime();
    private SearchWalk walk;
    private Stepper stepper = () -> {};
    private Runaway runaway = new Runaway(0);
    private @Nullable IndexChoice choice;
    private boolean underWay;
    private boolean freshModel;
    // The answer if going on leads nowhere, in plain working coordinates: a point of the wrong index, or the nearest of
    // any.
    private double[] leftBehind = new double[0];
    private @Nullable Verdict verdict;
    private Evaluations verificationCalls = NONE;
    private long verificationNanos;

    SearchRun(Kernels kernels, Catalog catalog, Problem problem, SearchSettings settings, SearchObserver observer) {
        this.problem = problem;
        this.settings = settings;
        this.observer = observer;
        participants = new Participants(catalog, problem, settings);
        boolean adaptive = participants.method().adaptive();
        MemoryNeed.check(problem.energy().dimension(), problem.index(), adaptive);
        mostSteps = settings.maxSteps().orElse(adaptive ? 100_000 : 1_000_000);
        rule = new StoppingRule(problem, settings);
        walk = new SearchWalk(
                new EnergyObjective(kernels, problem, settings, calls), problem, settings, rule, participants::solver);
        if (!adaptive) {
            walk.objective().sparsity.keepForVerification();
        }
    }

    SearchResult run(@Nullable SearchState state) {
        try {
            try {
                if (state == null) {
                    begin();
                } else {
                    restore(state);
                }
                underWay = true;
                return iterate();
            } catch (SearchEnded end) {
                return afterEnd(end);
            }
        } catch (SearchEnded end) {
            return result(end);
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

    private void begin() {
        settings.maxCalls().ifPresent(calls::limitTo);
        evaluateStart();
        if (participants.method().acceptsRescaling() || settings.anyIndex()) {
            EnergyObjective balanced = walk.objective().balancedAt(walk.current());
            walk = participants.method().acceptsRescaling() ? walk.goingOnIn(balanced, walk.index()) : walk;
        }
        if (settings.anyIndex()) {
            int free = walk.objective().hessian(walk.current()).freeDimension();
            choice = IndexChoice.from(verify(false), free, walk.length());
            chargeVerificationToSearch();
            walk = walk.goingOnIn(walk.objective(), choice.index());
        }
        walk.begin();
        rule.begin(walk.objective(), walk.current());
        startMethod();
    }

    private void evaluateStart() {
        if (!walk.objective().evaluate(walk.current())) {
            throw new SearchEnded(
                    Status.NOT_FINITE,
                    "The energy or its gradient is not finite at the start; give another with `start`.");
        }
    }

    private void startMethod() {
        stepper = participants.method().start(walk);
        runaway = new Runaway(walk.current().gradientNorm);
        stepper.begin();
    }

    private SearchResult iterate() {
        boolean adaptive = participants.method().adaptive();
        SearchProgress progress = new SearchProgressView(() -> walk, this::snapshot);
        while (true) {
            observer.onStep(progress);
            checkInterruption();
            int restarts = walk.restarts();
            SearchResult result = walk.current().gradientNorm < walk.tolerance() ? arrive() : step();
            if (result != null) {
                return result;
            }
            walk.countStep();
            if (walk.restarts() > restarts) {
                rule.forget();
            } else {
                rule.observe(walk, adaptive);
            }
        }
    }

    /** Returns the result, or null if the search goes on. So do the two methods below. */
    private @Nullable SearchResult step() {
        if (walk.steps() >= mostSteps) {
            throw new SearchEnded(Status.MAX_STEPS, Endings.outOfSteps(walk));
        }
        try {
            stepper.step();
            if (!participants.method().adaptive()) {
                runaway.check(walk);
            } else if (rule.isHeldByRoundOff(walk)) {
                walk.stall(Endings.metRoundOff(walk));
            }
            if (choice != null && leftBehind.length > 0 && choice.isOutdone(walk.distanceFromStart())) {
                walk.giveUp("A nearer point is known.");
            }
            return null;
        } catch (SearchEnded end) {
            if (end.stalled && rule.isMetAsStated(walk.objective(), walk.current())) {
                return result(verify(true), "");
            }
            Verdict found = end.stalled && !rule.isStated() ? verify(true) : null;
            if (found != null && found.excess() <= EXCESS_AT_STALL) {
                return conclude(found);
            }
            if (end.status == Status.DIVERGED && tryAnotherIndex()) {
                return null;
            }
            throw end;
        }
    }

    private @Nullable SearchResult arrive() {
        Verdict found = verify(true);
        if (found.excess() <= 1 || !rule.tighten(walk.current().gradientNorm, found)) {
            return conclude(found);
        }
        chargeVerificationToSearch();
        if (adoptUnits(found)) {
            startMethod();
            rule.tighten(walk.current().gradientNorm, found);
        }
        return step();
    }

    private @Nullable SearchResult conclude(Verdict found) {
        if (choice != null) {
            boolean nearest = found.fault() == Verdict.Fault.NONE && choice.offer(walk.distanceFromStart());
            leftBehind = nearest ? walk.plainPosition() : leftBehind;
            if (tryAnotherIndex()) {
                return null;
            }
            return nearest || leftBehind.length == 0 ? result(found, "") : backToLeftBehind();
        }
        return found.confirms(walk.index()) || walk.steps() >= mostSteps || !leave(found) ? result(found, "") : null;
    }

    /** Going back to the start is a jump, which a limit on the move forbids. */
    private boolean tryAnotherIndex() {
        if (choice == null || settings.maxMove().isPresent() || !choice.next()) {
            return false;
        }
        chargeVerificationToSearch();
        walk.jumpTo(walk.objective().plain().start());
        walk = walk.goingOnIn(walk.objective(), choice.index());
        walk.countRestart();
        startMethod();
        return true;
    }

    private boolean leave(Verdict found) {
        if (!walk.mayRestart() || !found.worthLeaving(walk.index(), walk.steps())) {
            return false;
        }
        if (leftBehind.length == 0 && found.isStationaryPoint()) {
            leftBehind = walk.plainPosition();
        }
        if (found.isStationaryPoint() && adoptUnits(found)) {
            startMethod();
        }
        Eigenpairs pairs = walk.objective() == found.objective() ? found.pairs() : found.plainPairs();
        Evaluations spent = verificationCalls;
        long nanos = verificationNanos;
        chargeVerificationToSearch();
        if (stepper.escape(pairs.values(), pairs.vectors())) {
            return true;
        }
        verdict = found;
        verificationCalls = spent;
        verificationNanos = nanos;
        return false;
    }

    /** Verification may have found unknowns of very different lengths that the start did not show. */
    private boolean adoptUnits(Verdict found) {
        if (found.objective() == walk.objective()
                || !participants.method().acceptsRescaling()
                || !walk.mayChangeUnits()) {
            return false;
        }
        walk = walk.goingOnIn(found.objective(), walk.index());
        rule.forget();
        return true;
    }

    private void chargeVerificationToSearch() {
        verdict = null;
        verificationCalls = NONE;
        verificationNanos = 0;
    }

    private SearchResult afterEnd(SearchEnded end) {
        if (end.status == Status.DIVERGED && leftBehind.length > 0) {
            return backToLeftBehind();
        }
        boolean affordable =
                !walk.objective().costly || (end.stalled && FrugalVerifier.suits(walk.objective(), settings));
        if (end.status == Status.MAX_STEPS && underWay && affordable && verdict == null) {
            Verdict found = verify(false);
            boolean atRoundOff =
                    found.toGo() * found.objective().length() < ROUND_OFF * Vectors.norm(walk.current().position);
            if (atRoundOff && rule.isStated() && walk.tolerance() > 0) {
                throw new SearchEnded(Status.MAX_STEPS, Endings.metRoundOff(walk), true);
            }
        }
        throw end;
    }

    private SearchResult backToLeftBehind() {
        walk.jumpTo(leftBehind);
        return result(verify(true), " No way on from it led to that index.");
    }

    private SearchResult afterThrow(Throwable thrown) {
        try {
            // A removed bundle's classes throw too, and so does a socket that was closed to cancel.
            checkInterruption();
        } catch (SearchEnded end) {
            return result(end);
        }
        return result(Status.FAILED, Endings.thrown(thrown));
    }

    private Verdict verify(boolean claimed) {
        Evaluations before = calls.evaluations();
        long from = System.nanoTime();
        try {
            verdict = new Verifier(walk.objective(), settings, walk.index(), walk.steps())
                    .verify(
                            walk.current(),
                            claimed,
                            () -> stepper.hessianEstimate().or(walk::hessianEstimate),
                            walk.directions());
            return verdict;
        } finally {
            verificationCalls = minus(calls.evaluations(), before);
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

    private SearchResult result(Verdict found, String afterComplaint) {
        int wanted = choice == null ? walk.index() : found.spectrum().index();
        return found.confirms(wanted)
                ? result(Status.CONVERGED, Endings.converged(problem, settings, walk, found))
                : result(Status.WRONG_INDEX, found.complaint(wanted) + afterComplaint);
    }

    private SearchResult result(Status status, String message) {
        return result(new SearchEnded(status, message));
    }

    private SearchResult result(SearchEnded end) {
        WorkingPoint point = walk.current();
        EnergyObjective objective = walk.objective();
        boolean finite = Double.isFinite(point.energy) && Double.isFinite(point.gradientNorm);
        return new SearchResult(
                end.status,
                end.advice,
                objective.toUser(point.position),
                finite && objective.hasEnergy() ? point.energy : Double.NaN,
                finite ? objective.plainGradientNorm(point) : Double.NaN,
                walk.steps(),
                walk.usedStep(),
                Optional.ofNullable(verdict).map(Verdict::spectrum),
                minus(calls.evaluations(), verificationCalls),
                verificationCalls,
                (System.nanoTime() - began - verificationNanos) / 1e9,
                verificationNanos / 1e9,
                SearchDetails.NONE
                        .withFreshModel(freshModel)
                        .withRestarts(walk.restarts())
                        .withDistance(Endings.distance(problem, walk))
                        .withLargestForce(
                                finite && objective.energy instanceof Atomic
                                        ? objective.largestForce(point)
                                        : Double.NaN)
                        .withStalled(end.stalled));
    }

    private SearchState snapshot() {
        Map<String, double[]> arrays = new TreeMap<>();
        walk.save(arrays);
        rule.save(arrays);
        walk.objective().sparsity.save(arrays);
        if (choice != null) {
            choice.save(arrays);
        }
        arrays.put("first-gradient", new double[] {runaway.firstGradient()});
        arrays.put("left-behind", leftBehind.clone());
        MethodState.save(stepper, arrays);
        return new SearchState(walk.steps(), calls.evaluations(), arrays);
    }

    private void restore(SearchState state) {
        Map<String, double[]> arrays = state.arrays();
        choice = IndexChoice.restore(arrays);
        walk = walk.restored(state, choice == null ? walk.index() : choice.index());
        rule.restore(arrays);
        walk.objective().sparsity.restoreJudgement(arrays);
        evaluateStart();
        // An unbroken run has paid for these already.
        walk.objective().heldTotals();
        stepper = participants.method().start(walk);
        runaway = new Runaway(arrays.getOrDefault("first-gradient", new double[] {walk.current().gradientNorm})[0]);
        leftBehind = arrays.getOrDefault("left-behind", leftBehind);
        freshModel = !MethodState.restore(stepper, arrays);
        walk.objective().sparsity.restore(arrays);
        calls.reset(state.evaluations());
        settings.maxCalls().ifPresent(calls::limitTo);
        if (freshModel) {
            stepper = participants.method().start(walk);
            stepper.begin();
        }
    }
}
