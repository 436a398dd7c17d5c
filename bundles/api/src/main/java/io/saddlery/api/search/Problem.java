package io.saddlery.api.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.LinearOperator;
import io.saddlery.api.Plugin;
import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.CurvedCoordinates;
import io.saddlery.api.energy.Defaults;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.FixedCoordinates;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An energy, a start and the index wanted. Immutable; arrays are shared, so do not change them.
 *
 * <p>Closing it closes an energy that holds a resource, such as a socket, for every problem on that energy.
 */
public final class Problem implements AutoCloseable {
    private final Energy energy;
    private final double[] start;
    private final int index;
    private final int[] fixed;
    private final List<double[]> directions;
    private final double[] lengths;
    private final @Nullable Constraint constraint;
    private final @Nullable EnergyRequest request;
    private final @Nullable Plugin<EnergyFactory> plugin;
    private final CallInterceptor interceptor;
    private final @Nullable LinearOperator hessianEstimate;

    private Problem(Builder builder, double[] start, int index) {
        this.energy = builder.energy;
        this.start = start;
        this.index = index;
        this.fixed = builder.fixed;
        this.directions = builder.directions;
        this.lengths = builder.lengths;
        this.constraint = builder.constraint;
        this.request = builder.request;
        this.plugin = builder.plugin;
        this.interceptor = builder.interceptor;
        this.hessianEstimate = builder.hessianEstimate;
    }

    /** Begins a problem on an energy. */
    public static Builder of(Energy energy) {
        Builder builder = new Builder(energy);
        builder.ownsEnergy = true;
        if (energy instanceof FixedCoordinates own) {
            builder.fix(own.fixedCoordinates());
        }
        if (energy instanceof Constrained own) {
            builder.constraint = own.constraint();
        }
        return builder;
    }

    /** Begins another problem like this one. */
    public Builder toBuilder() {
        Builder builder = new Builder(energy).start(start).index(index).directions(directions);
        builder.fixed = fixed;
        builder.lengths = lengths;
        builder.constraint = constraint;
        builder.request = request;
        builder.plugin = plugin;
        builder.interceptor = interceptor;
        builder.hessianEstimate = hessianEstimate;
        return builder;
    }

    /** The energy. */
    public Energy energy() {
        return energy;
    }

    /** The energy's defaults; all empty if it has none. */
    public Defaults defaults() {
        return defaultsOf(energy);
    }

    /** The start. */
    public double[] start() {
        return start;
    }

    /** The index wanted. */
    public int index() {
        return index;
    }

    /** All fixed coordinates, counted from 0, ascending. */
    public int[] fixed() {
        return fixed;
    }

    /** The first uphill directions, or an empty list for the lowest eigenvectors at the start. */
    public List<double[]> directions() {
        return directions;
    }

    /** The lengths that were stated with {@link Builder#lengths}; empty if each search is to find them. */
    public double[] lengths() {
        return lengths;
    }

    /** The manifold that the search stays on. */
    public Optional<Constraint> constraint() {
        return Optional.ofNullable(constraint);
    }

    /** The request that the catalog made the energy from, with defaults filled in. */
    public Optional<EnergyRequest> request() {
        return Optional.ofNullable(request);
    }

    /** The plug-in that made the energy. A search ends when it is removed. */
    public Optional<Plugin<EnergyFactory>> plugin() {
        return Optional.ofNullable(plugin);
    }

    /** What searches call the energy through. */
    public CallInterceptor interceptor() {
        return interceptor;
    }

    /** What the caller believes the Hessian to be at the start; see {@link Builder#hessianEstimate}. */
    public Optional<LinearOperator> hessianEstimate() {
        return Optional.ofNullable(hessianEstimate);
    }

    @Override
    public void close() {
        if (energy instanceof AutoCloseable resource) {
            try {
                resource.close();
            } catch (Exception e) {
                throw new IllegalStateException("The energy could not be closed: " + e.getMessage(), e);
            }
        }
    }

    private static Defaults defaultsOf(Energy energy) {
        return energy instanceof Defaults own ? own : new Defaults() {};
    }

    /** Collects the parts of a {@link Problem}. */
    public static final class Builder {
        private final Energy energy;
        private double @Nullable [] start;
        private OptionalInt index = OptionalInt.empty();
        private int[] fixed = new int[0];
        private List<double[]> directions = List.of();
        private double[] lengths = new double[0];
        private @Nullable Constraint constraint;
        private @Nullable EnergyRequest request;
        private @Nullable Plugin<EnergyFactory> plugin;
        private CallInterceptor interceptor = Energy::evaluate;
        private @Nullable LinearOperator hessianEstimate;
        /** Until a problem holds the energy, nobody else could close it. */
        private boolean ownsEnergy;

        private Builder(Energy energy) {
            this.energy = energy;
        }

        /** The energy. */
        public Energy energy() {
            return energy;
        }

        /** Sets the start. The default is the energy's. */
        public Builder start(double... position) {
            start = position;
            hessianEstimate = null;
            return this;
        }

        /** Sets the index. The default is the energy's, or 1. */
        public Builder index(int wanted) {
            index = OptionalInt.of(wanted);
            return this;
        }

        /** Fixes more coordinates, counted from 0. */
        public Builder fix(int... coordinates) {
            fixed = IntStream.concat(Arrays.stream(fixed), Arrays.stream(coordinates))
                    .distinct()
                    .sorted()
                    .toArray();
            return this;
        }

        /** Sets the first uphill directions, as many as the index. They need not be orthonormal. */
        public Builder directions(List<double[]> first) {
            directions = List.copyOf(first);
            return this;
        }

        /**
         * States the distance over which the energy changes its shape, so that no search needs to measure it: one length
         * for all unknowns, or one for each, as {@link SaddleSearch#lengths} gives them. One for each also replaces the
         * energy's inner product. Norms, steps and eigenvalues are then those of unknowns that have been rescaled to the
         * shortest of the lengths.
         */
        public Builder lengths(double... known) {
            lengths = known;
            return this;
        }

        /** Keeps the search on a manifold. */
        public Builder constraint(Constraint manifold) {
            if (energy instanceof Constrained) {
                InvalidInputException refusal = new InvalidInputException(
                        "This energy has a constraint of its own, so it cannot take another.");
                abandon(refusal);
                throw refusal;
            }
            constraint = manifold;
            return this;
        }

        /** Makes searches call the energy through an interceptor. It is not stored with the problem. */
        public Builder interceptor(CallInterceptor between) {
            interceptor = between;
            return this;
        }

        /**
         * Says what the Hessian at the start is believed to be, in the user's coordinates; another start clears it. A
         * search in {@link CurvedCoordinates} then spends no calls on measuring it. A wrong one costs calls and cannot
         * change the index. It is not stored with the problem.
         */
        public Builder hessianEstimate(LinearOperator believed) {
            hessianEstimate = believed;
            return this;
        }

        /** Records where the energy came from. */
        public Builder origin(Plugin<EnergyFactory> maker, EnergyRequest madeFrom) {
            plugin = maker;
            request = madeFrom;
            return this;
        }

        /**
         * Checks the parts against each other.
         *
         * @throws InvalidInputException if they do not fit; the builder is then {@linkplain #abandon abandoned}
         */
        public Problem build() {
            try {
                Problem problem = checked();
                ownsEnergy = false;
                return problem;
            } catch (RuntimeException refusal) {
                abandon(refusal);
                throw refusal;
            }
        }

        /**
         * Gives up on the problem, and closes an energy that holds a resource unless some problem already has it. A
         * failure to close is added to the reason.
         */
        public void abandon(Throwable reason) {
            if (ownsEnergy && energy instanceof AutoCloseable resource) {
                ownsEnergy = false;
                try {
                    resource.close();
                } catch (Exception e) {
                    reason.addSuppressed(e);
                }
            }
        }

        private Problem checked() {
            int d = energy.dimension();
            Defaults defaults = defaultsOf(energy);
            double[] first = start != null
                    ? start
                    : defaults.start()
                            .orElseThrow(() -> new InvalidInputException(
                                    "This energy has no default start: give its " + d + " coordinates with `start`."));
            checkVector("The start", first);
            directions.forEach(direction -> checkVector("A direction", direction));
            if (fixed.length > 0 && (fixed[0] < 0 || fixed[fixed.length - 1] >= d)) {
                throw new InvalidInputException("A fixed coordinate lies outside the energy's " + d + ".");
            }
            if ((lengths.length > 1 && lengths.length != d)
                    || !Arrays.stream(lengths).allMatch(length -> length > 0 && Double.isFinite(length))) {
                throw new InvalidInputException("The lengths must be positive: one in all, or one for each unknown.");
            }
            if (fixed.length == d) {
                throw new InvalidInputException("Every coordinate is fixed, so nothing can move.");
            }
            int k = index.orElse(defaults.index().orElse(1));
            int free = d - fixed.length;
            if (k < 0 || k > free) {
                throw new InvalidInputException(
                        "The index must be between 0 and the " + free + " free dimensions, not " + k + ".");
            }
            if (!directions.isEmpty() && directions.size() != k) {
                throw new InvalidInputException(
                        "Index " + k + " needs " + k + " first directions, not " + directions.size() + ".");
            }
            return new Problem(this, first, k);
        }

        private void checkVector(String what, double[] vector) {
            if (vector.length != energy.dimension()) {
                throw new InvalidInputException(what + " has " + vector.length + " coordinates, but the energy has "
                        + energy.dimension() + ".");
            }
            for (int i = 0; i < vector.length; i++) {
                if (!Double.isFinite(vector[i])) {
                    throw new InvalidInputException(what + " has " + vector[i] + " at coordinate " + (i + 1) + ".");
                }
            }
        }
    }
}
