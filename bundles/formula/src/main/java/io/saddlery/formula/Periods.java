package io.saddlery.formula;

import io.saddlery.api.energy.Energy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;

/** Reads which unknowns are angles, and tests that the formula really has those periods. */
final class Periods {
    static final String FORM = "period x = 2*pi";

    /** How far the trial points are from uniform. On a fine grid, a rough point's gradient term hides the others. */
    private static final double[] ROUGHNESS = {1, 0.1, 1e-3};
    /** Far above round-off, and below the error of a period typed with a few digits. */
    private static final double TOLERANCE = 1e-9;

    private Periods() {}

    /** The period of the unknowns from one, counted from 0, up to but without another. */
    record Claim(Token name, int from, int to, double period) {}

    static double length(Tokens statement, Scope scope) {
        Token first = statement.peek();
        double period = scope.parser(statement).constant("a period");
        if (!(period > 0)) {
            throw first.error("a period must be above 0");
        }
        return period;
    }

    /** Reads a statement {@code period} of a formula without fields. */
    static List<Claim> read(Tokens statement, Scope scope, int dimension) {
        List<Claim> targets = new ArrayList<>();
        do {
            targets.add(target(statement, scope, dimension));
        } while (statement.accept(","));
        statement.expect("=", FORM);
        double period = length(statement, scope);
        statement.expectEnd();
        return targets.stream()
                .map(t -> new Claim(t.name(), t.from(), t.to(), period))
                .toList();
    }

    private static Claim target(Tokens statement, Scope scope, int dimension) {
        Token name = statement.name(FORM);
        double number;
        if (name.isName("x") && statement.accept("[")) {
            number = scope.parser(statement).constant("this subscript");
            statement.expect("]");
        } else if (name.isName("x") && scope.names.areNumbered()) {
            return new Claim(name, 0, dimension, 0);
        } else {
            OptionalInt unknown =
                    scope.lets.has(name) || scope.data.has(name) ? OptionalInt.empty() : scope.names.unknown(name);
            number = unknown.orElseThrow(() -> name.error(name.shown() + " is not an unknown, so it has no period"));
        }
        if (number != Math.rint(number) || number < 1 || number > dimension) {
            throw name.error(
                    "this is unknown " + Subscripts.show(number) + ", but they are numbered 1 to " + dimension);
        }
        return new Claim(name, (int) number - 1, (int) number, 0);
    }

    /** The period of each unknown, or 0. A later claim replaces an earlier one. */
    static double[] ofUnknowns(List<Claim> claims, int dimension) {
        double[] periods = new double[dimension];
        for (Claim claim : claims) {
            Arrays.fill(periods, claim.from(), claim.to(), claim.period());
        }
        return periods;
    }

    /** Refuses a period that a function lacks, since it would merge different points. */
    static void verify(List<Claim> claims, Energy function, String title) {
        int d = function.dimension();
        double[] periods = ofUnknowns(claims, d);
        double[] gradient = new double[d];
        SplittableRandom random = new SplittableRandom(1);
        for (double roughness : ROUGHNESS) {
            double level = random.nextDouble(0.2, 0.6);
            double[] x = random.doubles(d, level, level + roughness / 2).toArray();
            double value = function.evaluate(x, gradient);
            double slope = Arrays.stream(gradient).map(Math::abs).sum();
            for (Claim claim : claims) {
                double[] shifted = x.clone();
                // Unequal turns, since a formula of differences alone allows any equal shift.
                for (int i = claim.from(); i < claim.to(); i++) {
                    shifted[i] += periods[i] * random.nextInt(1, 8);
                }
                int single = random.nextInt(claim.from(), claim.to());
                shifted[single] = x[single] + periods[single];
                double allowed = TOLERANCE * (Math.abs(value) + slope * claim.period());
                if (Double.isFinite(allowed) && !(Math.abs(function.evaluate(shifted, gradient) - value) <= allowed)) {
                    throw claim.name()
                            .error(title + " changes when " + claim.name().shown() + " grows by "
                                    + Subscripts.show(claim.period()) + ", so that is not a period");
                }
            }
        }
    }
}
