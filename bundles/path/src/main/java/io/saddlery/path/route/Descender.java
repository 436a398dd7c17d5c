package io.saddlery.path.route;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.path.Departure;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.path.Flows;
import io.saddlery.api.path.Leg;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Status;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import io.saddlery.path.flow.ModelFlowRun;
import io.saddlery.path.model.ModelFlow;
import io.saddlery.path.space.Well;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Follows one side of a saddle down, and tells which minimum it met. */
final class Descender {
    /** How often a descent goes on from a saddle on which symmetry held it. */
    private static final int ESCAPES = 4;

    /** A descent is plainly in a minimum's well within these shares of the saddle's distance and height, and of the length. */
    private static final double NEAR = 0.3;

    private static final double LOW = 0.3;
    private static final double WITHIN = 0.6;

    private final Terrain terrain;
    private final Flows flows;
    private final List<Well> minima;
    private final Saddle saddle;
    private final boolean brisk;
    private final Trail trail;
    private Leg.Descent kind;
    private Leg.Arrival arrival = Leg.Arrival.NONE;
    private int met = -1;

    /** A new minimum is added to {@code minima}. A {@code brisk} descent of a costly energy stops short of a known one. */
    Descender(Terrain terrain, Flows flows, List<Well> minima, Saddle saddle, boolean brisk) {
        this.terrain = terrain;
        this.flows = flows;
        this.minima = minima;
        this.saddle = saddle;
        this.brisk = brisk;
        trail = new Trail(saddle.mode().length);
        kind = terrain.costly ? Leg.Descent.MODEL_FLOW : Leg.Descent.GRADIENT_FLOW;
    }

    /** The first side of the saddle that has not been followed. */
    Saddle.Side nextSide() {
        double[] start = saddle.point().position();
        double[] direction = Vectors.scaled(saddle.sides().isEmpty() ? 1 : -1, saddle.mode());
        for (int escapes = 0; escapes <= ESCAPES; escapes++) {
            SearchResult end = follow(start, direction).orElse(null);
            if (end != null) {
                trail.add(new Frame(end.position(), end.energy()));
                if (terrain.isMinimum(end) && end.energy() < saddle.point().energy()) {
                    identify(end);
                }
            }
            if (met >= 0) {
                return new Saddle.Side(met, kind, arrival, trail.frames());
            }
            if (end == null || end.status() != Status.WRONG_INDEX || Terrain.endedAtIndexZero(end)) {
                break;
            }
            // Any disturbance would lead on from here, so the path does too.
            start = end.position();
            direction = end.spectrum().orElseThrow().eigenvectors().get(0);
        }
        return Saddle.Side.LOST;
    }

    private Optional<SearchResult> follow(double[] start, double[] direction) {
        Problem there = terrain.flowFrom(start);
        Departure departure = Departure.along(direction).withMasses(terrain.masses);
        try {
            FlowResult flow = terrain.costly
                    ? onModel(there, departure)
                    : flows.follow(there, terrain.settings, departure, this::stopsAt);
            kind = flow.ending() == FlowResult.Ending.HANDED_OVER ? Leg.Descent.QUASI_NEWTON : kind;
            return flow.end().map(terrain::counted);
        } catch (InvalidInputException | NotFiniteException e) {
            // The saddle was sound, so the energy has refused a point of this path alone.
            return Optional.empty();
        }
    }

    /** Unlike the flow service, this run knows the calls that found and verified the saddle. */
    private FlowResult onModel(Problem there, Departure departure) {
        boolean charted = terrain.chart(Terrain.evaluated(terrain.objective, there.start()))
                .isPresent();
        return new ModelFlowRun(terrain.search, there, terrain.settings)
                .run(
                        departure,
                        brisk && !terrain.space.hasManyWays() ? ModelFlow.Pace.BRISK : ModelFlow.Pace.FINE,
                        charted ? terrain.recentCalls() : List.of(),
                        this::stopsAt);
    }

    private boolean stopsAt(double[] position, double energy, double toGo) {
        trail.add(new Frame(position, energy));
        for (int k = 0; brisk && terrain.costly && k < minima.size() && met < 0; k++) {
            Well minimum = minima.get(k);
            if (isNear(position, energy, minimum)) {
                meet(k, Leg.Arrival.NEAR);
            } else if (trail.size() > 1 && energy > minimum.energy() && terrain.space.hasBondsOf(position, minimum)) {
                meet(k, Leg.Arrival.SAME_BONDS);
            }
        }
        return met >= 0;
    }

    private boolean isNear(double[] position, double energy, Well minimum) {
        double above = energy - minimum.energy();
        if (above < -minimum.gradientNorm() * terrain.length
                || above > LOW * (saddle.point().energy() - minimum.energy())) {
            return false;
        }
        UnaryOperator<double[]> onto = terrain.space.matching(position, minimum.position());
        double fromSaddle = terrain.space.apart(onto.apply(saddle.point().position()), minimum.position());
        return terrain.space.apart(onto.apply(position), minimum.position())
                < Math.min(NEAR * fromSaddle, WITHIN * terrain.length);
    }

    private void identify(SearchResult end) {
        Well reached = terrain.well(end);
        for (int k = 0; brisk && k < minima.size() && met < 0; k++) {
            Leg.Arrival how = terrain.space.arrival(reached, minima.get(k));
            if (how != Leg.Arrival.NONE) {
                meet(k, how);
            }
        }
        if (met < 0) {
            minima.add(reached);
            meet(minima.size() - 1, Leg.Arrival.CONVERGED);
        }
    }

    private void meet(int minimum, Leg.Arrival how) {
        met = minimum;
        arrival = how;
    }
}
