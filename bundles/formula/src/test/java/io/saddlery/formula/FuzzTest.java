package io.saddlery.formula;

import static io.saddlery.formula.Formulas.assertDerivatives;
import static io.saddlery.formula.Formulas.energy;
import static io.saddlery.formula.Formulas.randomPoint;
import static io.saddlery.formula.Formulas.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.SparseHessian;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FuzzTest {
    private static final int D = 4;
    private static final String[] PIECES =
            ("x y x1 x0 x[ ] ( ) (( )) , ; : = .. . + - * ** / ^ % 1 0 2.5 1e 1e308 1e-320 9999999"
                            + " i j d pi sum( sum(i=1..d, sum(j=i..3, i=1..d: x[i] sin( gamma( max( log( np. # \n \r \\ \u2212 \u00b2"
                            + " \u207b \u2081 \ud83d \u0000 \u0663 a=1\n")
                    .split(" ");

    private final SplittableRandom random = new SplittableRandom(20);

    /** A formula, and its value worked out beside it from the unknowns and the counters. */
    private record Sample(String text, java.util.function.ToDoubleBiFunction<double[], int[]> value) {
        double at(double[] x, int[] counters) {
            return value.applyAsDouble(x, counters);
        }
    }

    @Test
    void randomFormulasHaveTheRightValueAndDerivatives() {
        for (int round = 0; round < 400; round++) {
            Sample sample = sample(5, 0);
            Energy energy = energy("x[1] + " + sample.text(), "d=" + D);
            double[] x = randomPoint(D, round);
            double expected = x[0] + sample.at(x, new int[3]);
            assertThat(value(energy, x))
                    .as(sample.text())
                    .isCloseTo(expected, within(1e-11 * (1 + Math.abs(expected))));
            assertDerivatives(energy, x, sample.text());
        }
    }

    /** With 10 unknowns some sums are long enough to become outer terms, and others are not. */
    @Test
    void entriesAgreeWithProductsWhereSumsAreLong() {
        int withEntries = 0;
        for (int round = 0; round < 300; round++) {
            String text =
                    "x[1] + " + sample(5, 0).text().replace("k=1..d", "k=1..3").replace(")/4", ")/10");
            Energy energy = energy(text, "d=10");
            assertDerivatives(energy, randomPoint(10, round), text);
            withEntries += ((SparseHessian) energy).hasEntries() ? 1 : 0;
        }
        assertThat(withEntries).isGreaterThan(280);
    }

    @Test
    void anyTextIsCompiledOrRefusedAsBadInput() {
        int compiled = 0;
        int rounds = 20_000;
        for (int round = 0; round < rounds; round++) {
            StringBuilder text =
                    new StringBuilder(round % 2 == 0 ? "" : sample(2, 0).text());
            for (int edits = random.nextInt(1, round % 2 == 0 ? 8 : 3); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(2), PIECES[random.nextInt(PIECES.length)]);
            }
            EnergyFactory factory = round % 3 == 0 ? new FieldFactory() : new FormulaFactory();
            try {
                Energy energy = factory.create(Formulas.request(text.toString(), "d=" + D));
                double[] x = randomPoint(energy.dimension(), round);
                energy.evaluate(x, new double[x.length]);
                ((ExactHessian) energy).hessian(x).apply(x, new double[x.length], 1);
                compiled++;
            } catch (InvalidInputException refused) {
                assertThat(refused.getMessage()).isNotBlank();
            } catch (RuntimeException | LinkageError e) {
                throw new AssertionError(text.toString(), e);
            }
        }
        assertThat(compiled).isBetween(rounds / 100, rounds / 2);
    }

    private Sample sample(int depth, int sums) {
        if (depth == 0) {
            return leaf(sums);
        }
        int kind = random.nextInt(sums < 3 ? 9 : 7);
        if (kind >= 7) {
            return sum(sample(depth - 1, sums + 1), sums);
        }
        Sample a = sample(depth - 1, sums);
        Sample b = sample(random.nextInt(depth), sums);
        return switch (kind) {
            case 0 -> new Sample("(" + a.text() + "+" + b.text() + ")", (x, c) -> a.at(x, c) + b.at(x, c));
            case 1 -> new Sample("(" + a.text() + "-" + b.text() + ")", (x, c) -> a.at(x, c) - b.at(x, c));
            case 2 -> new Sample(a.text() + "*" + b.text(), (x, c) -> a.at(x, c) * b.at(x, c));
            case 3 ->
                new Sample(a.text() + "/(2+cos(" + b.text() + "))", (x, c) -> a.at(x, c) / (2 + Math.cos(b.at(x, c))));
            case 4 -> new Sample("tanh(" + a.text() + ")^2", (x, c) -> Math.pow(Math.tanh(a.at(x, c)), 2));
            case 5 -> new Sample("-" + a.text(), (x, c) -> -a.at(x, c));
            default -> new Sample("atan(" + a.text() + ")", (x, c) -> Math.atan(a.at(x, c)));
        };
    }

    private Sample sum(Sample body, int depth) {
        boolean triangular = depth > 0 && random.nextBoolean();
        String first = triangular ? "ijk".charAt(depth - 1) + "+1" : "1";
        return new Sample("sum(" + "ijk".charAt(depth) + "=" + first + "..d, " + body.text() + ")/4", (x, c) -> {
            double total = 0;
            for (int i = triangular ? c[depth - 1] + 1 : 1; i <= D; i++) {
                c[depth] = i;
                total += body.at(x, c);
            }
            return total / 4;
        });
    }

    private Sample leaf(int sums) {
        int n = random.nextInt(D);
        int counter = random.nextInt(Math.max(1, sums));
        return switch (random.nextInt(sums == 0 ? 2 : 5)) {
            case 0 -> new Sample(Double.toString(n / 2.0), (x, c) -> n / 2.0);
            case 1 -> new Sample("x" + (n + 1), (x, c) -> x[n]);
            case 2 -> new Sample("(" + "ijk".charAt(counter) + "/4)", (x, c) -> c[counter] / 4.0);
            default -> new Sample("x[" + "ijk".charAt(counter) + "]", (x, c) -> x[c[counter] - 1]);
        };
    }
}
