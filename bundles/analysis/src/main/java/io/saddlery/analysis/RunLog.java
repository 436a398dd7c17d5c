package io.saddlery.analysis;

import io.saddlery.api.analysis.RateBound;
import io.saddlery.api.analysis.RateResult.Coverage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * A run, condensed so that the bound can be checked afterwards in bounded memory. Which bound applies is known only at
 * the end, since it depends on the largest alpha still to come. So the run is cut into stretches, each 0.2% longer than
 * the last, and each keeps the worst contraction of its steps.
 */
final class RunLog {
    private static final int STRETCHES_PER_E_FOLD = 500;

    private final Theorems theorems;
    private final double step;
    private final double floor;
    private final double quadratic;
    private final List<Stretch> stretches = new ArrayList<>();
    private double lastDistance;

    private static final class Stretch {
        final long firstStep;
        final double distance;
        final double sine;
        double leastContraction = Double.POSITIVE_INFINITY;
        long worstStep;

        Stretch(long firstStep, double distance, double sine) {
            this.firstStep = firstStep;
            this.distance = distance;
            this.sine = sine;
        }
    }

    /** The sine that holds from the covered step on; if there is no such step, the one that came nearest. */
    record Verdict(double sine, Optional<Coverage> coverage) {}

    RunLog(Theorems theorems, double step, double floor) {
        this.theorems = theorems;
        this.step = step;
        this.floor = floor;
        quadratic = theorems.bound(step, 0).c();
    }

    /** Adds the next step. The sine is NaN where it was not measured. */
    void add(long n, double distance, double sine) {
        long due = 0;
        if (!stretches.isEmpty()) {
            Stretch open = stretches.get(stretches.size() - 1);
            double contraction = 1 - (distance - floor) / lastDistance + quadratic * lastDistance;
            if (contraction < open.leastContraction) {
                open.leastContraction = contraction;
                open.worstStep = n;
            }
            due = open.firstStep + 1 + open.firstStep / STRETCHES_PER_E_FOLD;
        }
        if (n >= due || !Double.isNaN(sine)) {
            stretches.add(new Stretch(n, distance, sine));
        }
        lastDistance = distance;
    }

    Verdict verdict() {
        double[] sines = sinesFromEachStretchOn();
        for (int i = 0; i < sines.length; i++) {
            RateBound bound = theorems.bound(step, sines[i]);
            Stretch first = stretches.get(i);
            // At the last point alone there would be nothing left to bound.
            if (first.distance < bound.radius() && (i < sines.length - 1 || i == 0)) {
                return new Verdict(
                        sines[i], Optional.of(new Coverage(first.firstStep, first.distance, breach(i, bound))));
            }
        }
        return new Verdict(sines.length == 0 ? 0 : sines[Math.max(0, sines.length - 2)], Optional.empty());
    }

    /** A stretch that begins between two measurements answers for the earlier one too. */
    private double[] sinesFromEachStretchOn() {
        double[] sines = new double[stretches.size()];
        for (int i = 0; i < sines.length; i++) {
            sines[i] = Double.isNaN(stretches.get(i).sine) ? sines[i - 1] : stretches.get(i).sine;
        }
        for (int i = sines.length - 2; i >= 0; i--) {
            sines[i] = Math.max(sines[i], sines[i + 1]);
        }
        return sines;
    }

    /** By Lemma 3.1, the bound holds at every step if its one-step form does. */
    private OptionalLong breach(int from, RateBound bound) {
        // Where the one-step form is sharp, as for a quadratic, the last digits of the constants must not break it.
        double least = bound.q() * (1 - 1e-6) - 1e-12;
        return stretches.subList(from, stretches.size()).stream()
                .filter(stretch -> stretch.leastContraction < least)
                .mapToLong(stretch -> stretch.worstStep)
                .findFirst();
    }
}
