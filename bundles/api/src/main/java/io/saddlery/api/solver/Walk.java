package io.saddlery.api.solver;

import io.saddlery.api.LinearOperator;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.osgi.annotation.versioning.ProviderType;

/** The state of one search, as its integrator sees it. */
@ProviderType
public interface Walk {
    /** The index wanted, k. */
    int index();

    /** The energy. */
    Objective objective();

    /** The step beta, if the user gave one. */
    OptionalDouble step();

    /** The step that the energy suggests for Algorithm 1. */
    OptionalDouble suggestedStep();

    /** The momentum, if the user gave one. */
    OptionalDouble momentum();

    /** The longest move allowed in one step of an adaptive method, if the caller set one. */
    OptionalDouble maxMove();

    /** How far a move goes in the energy's own norm, in which {@link #maxMove} is measured. */
    default double lengthOf(double[] move) {
        return Math.sqrt(Arrays.stream(move).map(entry -> entry * entry).sum());
    }

    /** The distance over which the energy changes its shape near the start. The first call may cost a few gradients. */
    default double length() {
        return 1;
    }

    /** The gradient norm at which the search stops. Unless the user gave one, it may change from step to step. */
    double tolerance();

    /** Whether the method may leave its path to try another when this one leads nowhere. */
    boolean mayRestart();

    /** Tells the search that the method has given up a path and begun another. */
    default void countRestart() {}

    /** Whether a call of the energy is so costly that much arithmetic is worth spending to save one. */
    boolean costly();

    /** How many threads the search may use. */
    int threads();

    /** Seeded random numbers. The sequence depends on the seed and the step number alone. */
    RandomGenerator random();

    /** The last accepted point. */
    Point current();

    /** The spare point, for the next position. After a move it holds the previous point. */
    Point trial();

    /** Makes the trial point, evaluated and finite, the current one. */
    void accept();

    /**
     * Evaluates the trial point, accepts it and lets the chosen eigen-solver update the directions there. If the point
     * is not finite, the search ends instead.
     */
    void advance();

    /** The k orthonormal uphill directions, as a block. An integrator may change them. */
    double[] directions();

    /** The latest estimates of the curvature along the directions. An integrator may change them. */
    double[] curvatures();

    /** Whether the caller supplied the first directions; they are then in {@link #directions} from the start. */
    boolean directionsGiven();

    /** Whether those directions were chosen, and are not merely random. */
    default boolean directionsChosen() {
        return directionsGiven();
    }

    /** What the caller believes the Hessian to be at the start, in working coordinates; empty once the walk has moved. */
    default Optional<LinearOperator> hessianEstimate() {
        return Optional.empty();
    }

    /** Sets the directions, unless they were given, to the k lowest eigenvectors at the current point. */
    void initialiseDirections();

    /** Says which step the method takes. It is reported, and is the default for the eigen-solver's own step. */
    void useStep(double beta);

    /** Whether the user named an eigen-solver. */
    boolean eigenSolverChosen();

    /** Runs the chosen eigen-solver on the directions at the current point; see {@link EigenIteration#refine}. */
    boolean refineDirections(int sweeps, double residual);

    /** Ends the search as diverged, with advice for the user. */
    void giveUp(String advice);

    /** Ends the search as out of steps, because more would not help, with advice for the user. */
    void stall(String advice);
}
