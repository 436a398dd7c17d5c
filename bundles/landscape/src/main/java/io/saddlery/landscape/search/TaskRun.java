package io.saddlery.landscape.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.path.Departure;
import io.saddlery.api.path.FlowObserver;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Inspection;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchObserver;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.api.solver.Objective;
import io.saddlery.api.solver.Point;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.QuadraticReach;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;

/** One task under way: its view of the energy, its random numbers, its cost and the points it has met. */
final class TaskRun {
    final Task task;
    final Job job;
    final Objective objective;
    final Blocks blocks;
    final SplittableRandom random;

    private final Searcher searcher;
    private final List<Finding> findings = new ArrayList<>();
    private long gradients;
    private long products;

    TaskRun(Searcher searcher, Task task) {
        this.searcher = searcher;
        this.task = task;
        job = searcher.job;
        random = new SplittableRandom(new SplittableRandom(job.search().seed()).nextLong() + task.number());
        objective = searcher.service.objective(job.problem(), job.search());
        blocks = new Blocks(searcher.kernels, objective.dimension(), 1);
    }

    Outcome run() {
        double descent = 0;
        String remark = "";
        try {
            switch (task.kind()) {
                case START -> remark = start();
                case DOWN -> descent = new Descent(this).run();
                case UP -> new TrialSearch(this).climb();
                case JUMP -> new TrialSearch(this).jump();
                case SLIDE -> new TrialSearch(this).slide();
                case SIDESTEP -> new TrialSearch(this).sidestep();
                case CONFIRM -> descent = confirm(task.lead().orElseThrow());
                case RECALL -> throw new IllegalArgumentException("A recall needs no search.");
            }
        } catch (NotFiniteException e) {
            remark = "The path met the edge of the energy's domain.";
        }
        Evaluations calls = new Evaluations(gradients + objective.gradients(), products + objective.hessianProducts());
        return new Outcome(task.number(), task.stamp(), findings, descent, calls, remark);
    }

    private String start() {
        try {
            SearchResult result =
                    find(task.position(), task.index(), List.of(), job.search().withRestarts(true), progress -> {});
            return keep(result) ? "" : result.message();
        } catch (InvalidInputException refusal) {
            // The first search has shown that the job is sound, so a later refusal concerns this start alone.
            if (task.number() == 0) {
                throw refusal;
            }
            return String.valueOf(refusal.getMessage());
        }
    }

    private double confirm(Task.Lead lead) {
        if (lead.descent() > 0) {
            return new Descent(this).confirm(lead);
        }
        new TrialSearch(this).confirm(lead.sighting());
        return 0;
    }

    /** Notes where a search stopped short, for the coordinator to look up. */
    void sight(Finding sighting) {
        findings.add(sighting);
    }

    /** Whether the method finds its own step lengths. */
    boolean isAdaptive() {
        return searcher.adaptive;
    }

    /** An ordinary search from a place in the user's coordinates, with directions in working ones. */
    SearchResult find(
            double[] from, int index, List<double[]> uphill, SearchSettings settings, SearchObserver observer) {
        SearchResult result = searcher.service.find(problemAt(from, index, uphill), settings, observer);
        requireSound(result);
        count(result.search());
        count(result.verification());
        return result;
    }

    /** Follows the dynamics from a saddle in the user's coordinates, with directions in working ones. */
    FlowResult follow(double[] saddle, double[] direction, List<double[]> uphill, FlowObserver observer) {
        Departure departure = Departure.along(objective.toUserDirection(direction, 0));
        FlowResult flow =
                searcher.flows.follow(problemAt(saddle, uphill.size(), uphill), job.search(), departure, observer);
        flow.end().ifPresent(TaskRun::requireSound);
        count(flow.evaluations());
        return flow;
    }

    private Problem problemAt(double[] from, int index, List<double[]> uphill) {
        return job.problem().toBuilder()
                .start(from)
                .index(index)
                .directions(uphill.stream()
                        .map(each -> objective.toUserDirection(each, 0))
                        .toList())
                .build();
    }

    private static void requireSound(SearchResult result) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The search was interrupted.");
        }
        if (result.status() == Status.FAILED) {
            throw new SearchFailure(result.message());
        }
    }

    /** The distance over which the energy is nearly quadratic along a unit direction. */
    double reach(Point point, double[] direction) {
        return QuadraticReach.along(objective, point, direction, job.length());
    }

    /** Notes the result if it is a stationary point, of any index, that is beyond doubt. */
    boolean keep(SearchResult result) {
        Spectrum spectrum = result.spectrum().orElse(null);
        boolean stationary = result.status() == Status.CONVERGED || result.status() == Status.WRONG_INDEX;
        if (!stationary || spectrum == null || spectrum.doubt().isPresent()) {
            return false;
        }
        int flat = spectrum.zeroModes() - spectrum.declaredZeroModes();
        int reported = Math.min(spectrum.eigenvalues().length, spectrum.index() + flat + Job.STABLE_MODES);
        List<double[]> lowest = eigenvectors(spectrum, Math.min(reported, spectrum.index() + flat + 1));
        Point point = pointAt(result.position());
        double[] evenly = new double[lowest.size()];
        Arrays.fill(evenly, 1);
        double gradientNorm = result.gradientNorm();
        double[] eigenvalues = spectrum.eigenvalues();
        if (job.isRescaled()) {
            Problem there = job.inUserUnits().toBuilder()
                    .start(result.position())
                    .index(spectrum.index())
                    .build();
            Inspection plain = searcher.service.inspect(there, job.search().withEigenpairs(reported));
            count(plain.evaluations());
            gradientNorm = plain.gradientNorm();
            eigenvalues = plain.spectrum().eigenvalues();
        }
        findings.add(new Finding(
                result.position(),
                result.energy(),
                gradientNorm,
                spectrum.index(),
                spectrum.zeroModes(),
                flat,
                Arrays.copyOf(eigenvalues, reported),
                lowest.isEmpty() ? job.length() : reach(point, combination(lowest, evenly)),
                newtonDistance(point, spectrum, lowest)));
        return true;
    }

    /** The length of Newton's step, with the highest of these modes standing in for all above it. */
    private static double newtonDistance(Point point, Spectrum spectrum, List<double[]> lowest) {
        double roundOff = 1e-13 * Vectors.largest(spectrum.eigenvalues(), spectrum.eigenvalues().length);
        double distance = 0;
        for (int j = 0; j < lowest.size(); j++) {
            double imaginary = j < spectrum.imaginaryParts().length ? spectrum.imaginaryParts()[j] : 0;
            double curvature = Math.hypot(spectrum.eigenvalues()[j], imaginary);
            boolean forRest = j == lowest.size() - 1 && spectrum.eigenvalues()[j] > spectrum.threshold();
            double slope = forRest ? point.gradientNorm() : Math.abs(Vectors.dot(lowest.get(j), point.gradient()));
            distance += curvature > roundOff ? slope / curvature : 0;
        }
        return distance;
    }

    /** The spectrum at the task's origin, unless this measurement disagrees with the one that verified it. */
    Optional<Spectrum> spectrumAtOrigin() {
        Inspection inspection = searcher.inspect(task);
        if (task.first()) {
            count(inspection.evaluations());
        }
        return Optional.of(inspection.spectrum()).filter(spectrum -> spectrum.index() == task.index());
    }

    private void count(Evaluations calls) {
        gradients += calls.gradients();
        products += calls.hessianProducts();
    }

    /** A new point, evaluated at a position in the user's coordinates. */
    Point pointAt(double[] position) {
        Point point = objective.newPoint();
        blocks.copy(objective.toWorking(position), 0, point.position(), 0, 1);
        objective.evaluate(point);
        return point;
    }

    /** Moves a point, and returns whether the energy is finite there. */
    boolean move(Point point, double distance, double[] direction) {
        Vectors.move(point.position(), distance, direction, point.position());
        return objective.evaluate(point);
    }

    /** The lowest eigenvectors, in working coordinates. */
    List<double[]> eigenvectors(Spectrum spectrum, int count) {
        List<double[]> vectors = new ArrayList<>();
        for (int j = 0; j < count; j++) {
            vectors.add(objective.toWorking(spectrum.eigenvectors().get(j)));
        }
        return vectors;
    }

    /** The weighted sum of the vectors, of unit length. */
    double[] combination(List<double[]> vectors, double[] weights) {
        double[] sum = blocks.allocate(1);
        for (int j = 0; j < vectors.size(); j++) {
            Vectors.add(weights[j], vectors.get(j), 0, sum, 0, sum.length);
        }
        blocks.scale(1 / Vectors.norm(sum), sum, 0);
        return sum;
    }
}
