package io.saddlery.search;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a search's result tells the user, beside what verification says. */
final class Endings {
    /** A point this many of the problem's lengths from the start is not one beside it. */
    private static final double FAR = 7;

    private Endings() {}

    /** For atoms, the largest move of one. */
    static double distance(Problem problem, SearchWalk walk) {
        EnergyObjective plain = walk.objective().plain();
        double[] position = walk.objective().toUser(walk.current().position);
        return plain.energy instanceof Atomic
                ? AtomDistances.largestMove(problem.start(), position)
                : Vectors.distance(plain.start(), plain.toWorking(position));
    }

    static String converged(Problem problem, SearchSettings settings, SearchWalk walk, Verdict verdict) {
        List<String> sentences = new ArrayList<>(List.of(verdict.remark()));
        NetForce.remark(walk).ifPresent(sentences::add);
        double distance = distance(problem, walk);
        if (walk.restarts() > 0 && !settings.anyIndex()) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "The path from the start led to no point of index %d, so the search restarted %s. This point is %.3g from"
                            + " the start, and need not be the one beside it.",
                    walk.index(),
                    walk.restarts() == 1 ? "once" : walk.restarts() + " times",
                    distance));
        } else if (problem.energy() instanceof Atomic && distance > FAR * walk.length()) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "An atom has moved by %.3g, more than the length of a bond, so this point is not one beside the start.",
                    distance));
        }
        // An energy's own tolerance is as fine as its forces allow, and leaves soft modes less well settled.
        if (verdict.toGo() > Verifier.NEAR * (settings.tolerance().isPresent() ? 1 : 40)) {
            sentences.add(String.format(
                    Locale.ROOT,
                    "The gradient is within the tolerance, but the point is far from converged: the stationary point is about"
                            + " %.2g further on. Give a smaller `tolerance` to reach it.",
                    verdict.toGo() * verdict.objective().length()));
        }
        return String.join(" ", sentences).strip();
    }

    static String outOfSteps(SearchWalk walk) {
        return String.format(
                Locale.ROOT,
                "The gradient norm is %.3g after the %d steps allowed; raise `maxSteps` to go further.",
                walk.objective().plainGradientNorm(walk.current()),
                walk.steps());
    }

    static String metRoundOff(SearchWalk walk) {
        return String.format(
                Locale.ROOT,
                "The gradient norm has met round-off at %.2g, and more steps cannot lower it. Give a larger `tolerance`, or none.",
                walk.objective().plainGradientNorm(walk.current()));
    }

    static String thrown(Throwable thrown) {
        String text = thrown.getMessage() == null ? "" : ": " + thrown.getMessage();
        String where = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getModuleName() == null)
                .findFirst()
                .map(frame -> " in " + frame.getClassName() + "." + frame.getMethodName())
                .orElse("");
        return "The search ended at its last good point after "
                + thrown.getClass().getSimpleName() + where + text;
    }
}
