package io.saddlery.api.search;

import io.saddlery.api.InvalidInputException;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;

/**
 * How to search. Immutable plain data: each {@code with} method returns a copy, and throws
 * {@link InvalidInputException} for a value out of range. An empty value is left to the method or the energy.
 */
public final class SearchSettings {
    /** The method {@code auto}, with everything left to it. */
    public static final SearchSettings DEFAULT = new SearchSettings(Map.of());

    private static final Set<String> KEYS = Set.of(
            "method",
            "eigensolver",
            "sweeps",
            "step",
            "eigen-step",
            "momentum",
            "hessian",
            "dimer-length",
            "tol",
            "fmax",
            "max-steps",
            "max-calls",
            "any-index",
            "random-directions",
            "max-move",
            "restarts",
            "eigenpairs",
            "seed",
            "threads");

    private final Map<String, String> values;

    private SearchSettings(Map<String, String> values) {
        this.values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** Reads back what {@link #toMap} returned. */
    public static SearchSettings fromMap(Map<String, String> values) {
        for (String key : values.keySet()) {
            if (!KEYS.contains(key)) {
                throw new InvalidInputException("There is no search setting '" + key + "'.");
            }
        }
        return new SearchSettings(values);
    }

    /** The settings that were given, under the keys that stored files and JSON use. */
    public Map<String, String> toMap() {
        return values;
    }

    /** The integrator's name. */
    public String method() {
        return values.getOrDefault("method", "auto");
    }

    /** Sets the integrator. */
    public SearchSettings withMethod(String name) {
        return with("method", name);
    }

    /** The eigen-solver's name. */
    public Optional<String> eigenSolver() {
        return text("eigensolver");
    }

    /** Sets the eigen-solver. */
    public SearchSettings withEigenSolver(String name) {
        return with("eigensolver", name);
    }

    /** The eigen-solver's sub-iterations per step; 1 by default. */
    public int sweeps() {
        return (int) whole("sweeps", 1);
    }

    /** Sets the sub-iterations per step. */
    public SearchSettings withSweeps(int sweeps) {
        return withAtLeast("sweeps", sweeps, 1);
    }

    /** The step beta. */
    public OptionalDouble step() {
        return real("step");
    }

    /** Sets beta. */
    public SearchSettings withStep(double beta) {
        return withPositive("step", beta);
    }

    /** SIRQIT's step gamma; beta by default. */
    public OptionalDouble eigenStep() {
        return real("eigen-step");
    }

    /** Sets gamma. */
    public SearchSettings withEigenStep(double gamma) {
        return withPositive("eigen-step", gamma);
    }

    /** The momentum of heavy ball or Nesterov. */
    public OptionalDouble momentum() {
        return real("momentum");
    }

    /** Sets the momentum. */
    public SearchSettings withMomentum(double momentum) {
        require(momentum >= 0 && momentum < 1, "momentum", "at least 0 and below 1", momentum);
        return with("momentum", Double.toString(momentum));
    }

    /** Where products come from; by default exact where offered. */
    public Optional<HessianMode> hessian() {
        return text("hessian").map(mode -> HessianMode.valueOf(mode.toUpperCase(Locale.ROOT)));
    }

    /** Sets where products come from. */
    public SearchSettings withHessian(HessianMode mode) {
        return with("hessian", mode.name().toLowerCase(Locale.ROOT));
    }

    /** The length of finite differences. */
    public OptionalDouble dimerLength() {
        return real("dimer-length");
    }

    /** Sets the length of finite differences. */
    public SearchSettings withDimerLength(double length) {
        return withPositive("dimer-length", length);
    }

    /**
     * The gradient norm at which to stop; with 0 the search never stops early. By default it is the energy's, and without
     * that the search stops when the step still to go is negligible.
     */
    public OptionalDouble tolerance() {
        return real("tol");
    }

    /** Sets the tolerance. */
    public SearchSettings withTolerance(double tolerance) {
        require(tolerance >= 0 && Double.isFinite(tolerance), "tolerance", "0 or positive", tolerance);
        return with("tol", Double.toString(tolerance));
    }

    /** For atoms, the force on any one atom below which to stop. With a tolerance too, both must be met. */
    public OptionalDouble fmax() {
        return real("fmax");
    }

    /** Sets the largest force on an atom. */
    public SearchSettings withFmax(double force) {
        return withPositive("fmax", force);
    }

    /** The most steps; by default 100,000 for an adaptive method and 1,000,000 for the others. */
    public OptionalLong maxSteps() {
        return values.containsKey("max-steps") ? OptionalLong.of(whole("max-steps", 0)) : OptionalLong.empty();
    }

    /** Sets the most steps. */
    public SearchSettings withMaxSteps(long steps) {
        return withAtLeast("max-steps", steps, 0);
    }

    /** The most gradients and Hessian products of one search, its verification included. */
    public OptionalLong maxCalls() {
        return values.containsKey("max-calls") ? OptionalLong.of(whole("max-calls", 0)) : OptionalLong.empty();
    }

    /** Sets the most calls. */
    public SearchSettings withMaxCalls(long calls) {
        return withAtLeast("max-calls", calls, 1);
    }

    /** Whether the search is for the stationary point nearest the start, whatever the problem's index says. */
    public boolean anyIndex() {
        return text("any-index").map(Boolean::parseBoolean).orElse(false);
    }

    /** Asks for a point of any index, or for the problem's. */
    public SearchSettings withAnyIndex(boolean any) {
        return with("any-index", Boolean.toString(any));
    }

    /** Whether the first uphill directions are random, where the problem gives none. */
    public boolean randomDirections() {
        return text("random-directions").map(Boolean::parseBoolean).orElse(false);
    }

    /** Asks for random first directions, or for the lowest eigenvectors at the start. */
    public SearchSettings withRandomDirections(boolean random) {
        return with("random-directions", Boolean.toString(random));
    }

    /** The longest move in one step of an adaptive method. */
    public OptionalDouble maxMove() {
        return real("max-move");
    }

    /** Sets the longest move. A short one keeps the search near the continuous dynamics. */
    public SearchSettings withMaxMove(double length) {
        return withPositive("max-move", length);
    }

    /** Whether a method may go back after a runaway, or leave a point of the wrong index; true by default. */
    public boolean restarts() {
        return text("restarts").map(Boolean::parseBoolean).orElse(true);
    }

    /** Allows or forbids restarts. Without them the result is where one unbroken path ends. */
    public SearchSettings withRestarts(boolean allowed) {
        return with("restarts", Boolean.toString(allowed));
    }

    /** The fewest eigenpairs that verification reports, beyond its own needs; 0 by default. */
    public int eigenpairs() {
        return (int) whole("eigenpairs", 0);
    }

    /** Sets the fewest eigenpairs to report. */
    public SearchSettings withEigenpairs(int count) {
        return withAtLeast("eigenpairs", count, 0);
    }

    /** The seed of all random choices; 1 by default. */
    public long seed() {
        return whole("seed", 1);
    }

    /** Sets the seed. */
    public SearchSettings withSeed(long seed) {
        return with("seed", Long.toString(seed));
    }

    /** The threads one search may use; 1 by default. Results do not depend on it. */
    public int threads() {
        return (int) whole("threads", 1);
    }

    /** Sets the threads. */
    public SearchSettings withThreads(int threads) {
        return withAtLeast("threads", threads, 1);
    }

    private Optional<String> text(String key) {
        return Optional.ofNullable(values.get(key));
    }

    private OptionalDouble real(String key) {
        String value = values.get(key);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(value));
    }

    private long whole(String key, long fallback) {
        String value = values.get(key);
        return value == null ? fallback : Long.parseLong(value);
    }

    private SearchSettings withPositive(String key, double value) {
        require(value > 0 && Double.isFinite(value), accessor(key), "positive", value);
        return with(key, Double.toString(value));
    }

    private SearchSettings withAtLeast(String key, long value, long least) {
        require(value >= least, accessor(key), "at least " + least, value);
        return with(key, Long.toString(value));
    }

    /** The name of the method that reads a key: its words in camel case. */
    private static String accessor(String key) {
        int dash = key.indexOf('-');
        return dash < 0
                ? key
                : key.substring(0, dash) + Character.toUpperCase(key.charAt(dash + 1)) + key.substring(dash + 2);
    }

    private static void require(boolean holds, String setting, String expected, Number value) {
        if (!holds) {
            throw new InvalidInputException("`" + setting + "` must be " + expected + ", not " + value + ".");
        }
    }

    private SearchSettings with(String key, String value) {
        Map<String, String> more = new TreeMap<>(values);
        more.put(key, value);
        return new SearchSettings(more);
    }
}
