package io.saddlery.analysis;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.analysis.RateConstants;
import io.saddlery.api.analysis.RateOptions;
import io.saddlery.api.analysis.RateResult;
import io.saddlery.api.analysis.RateResult.Coverage;
import io.saddlery.api.analysis.RateResult.Trial;
import io.saddlery.api.analysis.Theory;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.report.Trace;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.hipparchus.util.MathArrays;

/** One rate analysis: finds the saddle, estimates the constants, then watches the run. */
final class Measurement {
    /** Up to this many unknowns, alpha is cheap enough to measure at nearly every step. */
    private static final int SMALL = 12;

    private static final int LARGE = 10_000;

    private final Study study;
    private final RateOptions options;
    private final Probe probe;
    private final List<String> notes = new ArrayList<>();

    Measurement(Study study, RateOptions options) {
        this.study = study;
        this.options = options;
        probe = new Probe(study);
    }

    RateResult result() {
        int d = study.problem().start().length;
        int length = options.saddle().map(given -> given.length).orElse(d);
        if (length != d) {
            throw new InvalidInputException("The saddle has " + length + " coordinates, but the energy has " + d + ".");
        }
        SaddleLocator locator = new SaddleLocator(study);
        Optional<double[]> saddle = options.saddle()
                .map(given -> locator.near(given)
                        .orElseThrow(
                                () -> new InvalidInputException("There is no stationary point near the given saddle.")))
                .or(locator::known);
        // The run itself tells which saddle it goes to, and which step the method takes when none is given.
        RunMonitor blind = new RunMonitor(study.problem(), position -> Double.NaN, null);
        SearchResult pilot = (saddle.isPresent() ? study.with(study.settings().withMaxSteps(0)) : study).run(blind);
        saddle = saddle.or(() -> locator.after(pilot));
        if (saddle.isEmpty() || pilot.step().isEmpty()) {
            String obstacle = "No saddle of index " + study.index()
                    + " was found from this start, so there is no distance to bound.";
            return new RateResult(
                    pilot,
                    pilot.step().orElse(Double.NaN),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    List.of(obstacle),
                    OptionalDouble.empty(),
                    Optional.empty(),
                    notes,
                    blind.trace());
        }
        Target target = Target.at(study, probe, saddle.get());
        double step = pilot.step().getAsDouble();
        if (target.obstacle().isPresent()) {
            return withoutTheory(target, step, target.obstacle().get());
        }
        double start = MathArrays.distance(
                probe.objective().toWorking(study.problem().start()),
                target.ends().position());
        return new ConstantsEstimator(probe, target, options, step, probe.dense() && !costly())
                .estimate(start)
                .map(constants -> withTheory(target, step, constants))
                .orElseGet(
                        () -> withoutTheory(
                                target,
                                step,
                                "No ball round the saddle was found on which the index is constant and the Hessian is smooth."));
    }

    private RateResult withoutTheory(Target target, double step, String obstacle) {
        Ruler ruler = new Ruler(study, target.ends().position(), Double.POSITIVE_INFINITY);
        RunMonitor monitor = new RunMonitor(study.problem(), ruler::distance, null);
        SearchResult run = study.run(monitor);
        return new RateResult(
                run,
                step,
                Optional.of(target.saddle()),
                Optional.empty(),
                Optional.empty(),
                List.of(obstacle),
                ObservedRate.of(monitor.trace(), target.floor(step)),
                Optional.empty(),
                notes,
                monitor.trace());
    }

    private RateResult withTheory(Target target, double step, RateConstants constants) {
        Theorems theorems = new Theorems(constants, study.index());
        RunLog log = new RunLog(theorems, step, target.floor(step));
        AngleGauge gauge = new AngleGauge(probe, target.ends());
        RunMonitor.Check check = new RunMonitor.Check(
                log,
                now -> options.sine()
                        .orElseGet(() -> gauge.measure(now.current().position(), now.directions())),
                spacing(),
                theorems.bound(step, 0).radius());
        Ruler ruler = new Ruler(study, target.ends().position(), constants.ball());
        RunMonitor monitor = new RunMonitor(study.problem(), ruler::distance, check);
        SearchResult run = study.run(monitor);

        RunLog.Verdict verdict = log.verdict();
        Theory theory = theorems.theory(verdict.sine(), OptionalDouble.of(step));
        Optional<Coverage> coverage = verdict.coverage();
        Trace trace =
                coverage.map(covered -> monitor.trace(theory.bound(), covered)).orElseGet(monitor::trace);
        OptionalDouble observed = ObservedRate.of(trace, target.floor(step));
        Remarks remarks = new Remarks(study, options, target.saddle(), theory, trace);
        List<String> obstacles = coverage.isPresent() ? List.of() : remarks.obstacles();
        notes.addAll(remarks.notes(coverage, observed, monitor.measurements()));
        Optional<Trial> trial = options.trial() && !costly() && run.status() != Status.FAILED
                ? Optional.of(trial(target, run, theory, ruler))
                : Optional.empty();
        return new RateResult(
                run,
                step,
                Optional.of(target.saddle()),
                Optional.of(theory),
                coverage,
                obstacles,
                observed,
                trial,
                notes,
                trace);
    }

    private boolean costly() {
        return study.problem().defaults().costly();
    }

    private double spacing() {
        int unknowns = probe.dimension();
        return unknowns > LARGE || costly() ? 0.5 : unknowns > SMALL ? 0.1 : 0.002;
    }

    /** Runs with the best step to the gradient norm that the run was to reach or, if it ran out of steps, did reach. */
    private Trial trial(Target target, SearchResult run, Theory theory, Ruler ruler) {
        SearchSettings settings = target.saddle().settingsWith(target.saddle().bestStep(), study.settings());
        boolean unfinished = run.status() == Status.MAX_STEPS
                && theory.bound().step() * target.saddle().largest() < 2;
        boolean comparable = run.status() == Status.CONVERGED || unfinished;
        double attainable =
                target.floor(target.saddle().bestStep()) * target.saddle().largest();
        if (unfinished) {
            settings = settings.withTolerance(Math.max(Math.nextUp(run.gradientNorm()), attainable));
        } else if (settings.tolerance().orElse(1) == 0) {
            settings = settings.withTolerance(attainable);
        }
        if (comparable) {
            settings = settings.withMaxSteps(2 * run.steps() + 100);
        }
        SearchResult other = study.with(settings).run(progress -> {});
        // A gradient g at the end puts the point within about g / mu of its saddle; a copy under a symmetry is as good.
        double reach = 2 * other.gradientNorm() / target.saddle().mu()
                + theory.constants().ball();
        boolean arrived = other.status() == Status.CONVERGED
                && (study.problem().energy() instanceof ZeroModes
                        || ruler.distance(probe.objective().toWorking(other.position())) < reach);
        return new Trial(
                arrived ? OptionalLong.of(other.steps()) : OptionalLong.empty(),
                arrived && comparable ? OptionalLong.of(run.steps() - other.steps()) : OptionalLong.empty());
    }
}
