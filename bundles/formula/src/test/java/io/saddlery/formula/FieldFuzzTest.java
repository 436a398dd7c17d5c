package io.saddlery.formula;

import static io.saddlery.formula.Formulas.assertDerivatives;
import static io.saddlery.formula.Formulas.randomPoint;
import static io.saddlery.formula.Formulas.request;
import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Constrained;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.SparseHessian;
import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.DataFiles;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The fuzzing of {@link FuzzTest}, for statements, fields and arrays. */
class FieldFuzzTest {
    private static final String[] PIECES =
            ("u v w x y t n a a[ a[1] k ] ( ) , ; = \n \n # .. + - * / ^ ^2 0 1 2 0.5 1e308 axis_ field_ let_"
                            + " constraint_ period_ _from_ _to_ _points _boundary_ dirichlet neumann periodic integral( grad( grad(u) dx("
                            + " dz( dot( abs( laplacian( rows( len(a) sum(k=1..2, \nlet_w=u\n \nconstraint_integral(u)=1\n"
                            + " \nperiod_u=1\n \nn=1\n \\\n")
                    .split(" ");
    private static final List<String> ENDS = List.of("dirichlet", "neumann", "periodic");

    private final SplittableRandom random = new SplittableRandom(15);
    private final DataFiles files = Formulas.files(Map.of("a", new DataArray(List.of(3), new double[] {2, 3, 1})));

    @Test
    void randomIntegralsHaveExactDerivatives() {
        for (int round = 0; round < 30; round++) {
            String text = formula(3);
            Energy energy = new FormulaFactory(files).create(request(text, "a=@a"));
            assertDerivatives(energy, randomPoint(energy.dimension(), round), text);
        }
    }

    @Test
    void anyTextIsCompiledOrRefusedAsBadInput() {
        int compiled = 0;
        int rounds = 2_500;
        for (int round = 0; round < rounds; round++) {
            String flat = "let w = x1*a[2]\nsum(k=1..3, cos(x[a[k]]))*sin(w)\nconstraint cos(x2) = 0\nperiod x3 = 2*pi";
            String text = edited(round % 4 == 0 ? flat : formula(1));
            String start = edited("u = sin(x); v = a[1]");
            try {
                Energy energy = new FormulaFactory(files).create(request(text, "a=@a"));
                compiled++;
                exercise(energy, start);
            } catch (InvalidInputException refused) {
                assertThat(refused.getMessage()).isNotBlank();
            } catch (RuntimeException | LinkageError e) {
                throw new AssertionError(text + "\nfrom " + start, e);
            }
        }
        assertThat(compiled).isBetween(rounds / 100, rounds / 2);
    }

    private static void exercise(Energy energy, String start) {
        double[] x = randomPoint(energy.dimension(), 1);
        SparseHessian exact = (SparseHessian) energy;
        energy.evaluate(x, new double[x.length]);
        exact.hessian(x).apply(x, new double[x.length], 1);
        if (exact.hasEntries()) {
            Formulas.byEntries(exact, x).apply(x, new double[x.length], 1);
        }
        if (energy instanceof Constrained constrained) {
            constrained.constraint().retract(x);
        }
        if (energy instanceof Fields fields) {
            fields.boundaryValue(0, new double[fields.grid().axes().size()]);
            assertThat(fields.parseStart(start)).hasSize(x.length);
        }
    }

    private String edited(String original) {
        StringBuilder text = new StringBuilder(original);
        for (int edits = random.nextInt(1, 3); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(2), PIECES[random.nextInt(PIECES.length)].replace('_', ' '));
        }
        return text.toString();
    }

    private String formula(int depth) {
        StringBuilder text = new StringBuilder("field u, v, boundary x/2\naxis x from 1 to 9, 3 points, dirichlet\n");
        for (String axis : List.of("y", "z").subList(0, random.nextInt(3))) {
            text.append("axis %s from 0 to 9, %d points, %s\n"
                    .formatted(axis, random.nextInt(1, 5), ENDS.get(random.nextInt(3))));
        }
        return text + "let w = " + integrand(depth - 1) + "\nintegral(a[1]*u^2 + w*" + integrand(depth) + ")/100";
    }

    private String integrand(int depth) {
        if (depth == 0) {
            List<String> leaves =
                    List.of("u", "v", "sin(x)", "dx(u)", "dx(x*v)", "grad(u)^2", "grad(u)*grad(v)", "laplacian(u*v)");
            return leaves.get(random.nextInt(leaves.size()));
        }
        String a = integrand(depth - 1);
        return switch (random.nextInt(5)) {
            case 0 -> "(" + a + " - " + integrand(depth - 1) + ")";
            case 1 -> a + "*" + integrand(depth - 1);
            case 2 -> "atan(" + a + ")";
            case 3 -> "tanh(integral(" + a + ")/100)";
            default -> a + "/(2 + u^2)";
        };
    }
}
