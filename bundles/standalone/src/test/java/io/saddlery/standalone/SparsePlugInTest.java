package io.saddlery.standalone;

import static io.saddlery.support.Samples.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Constraint;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.HessianEntries;
import io.saddlery.api.energy.SparseHessian;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchResult;
import io.saddlery.api.search.Spectrum;
import io.saddlery.api.search.Status;
import io.saddlery.support.Samples;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparsePlugInTest extends WiredTest {
    private static final int D = 220;

    /** Double wells on a ring, with a pull on their mean. Its entries may be wrong by a constant on the diagonal. */
    private record Wells(double coupling, double error) implements Energy, SparseHessian {
        @Override
        public int dimension() {
            return D;
        }

        @Override
        public double evaluate(double[] x, double[] gradient) {
            double mean = Arrays.stream(x).sum() / D;
            double energy = D * mean * mean / 20;
            for (int i = 0; i < D; i++) {
                double rise = x[(i + 1) % D] - x[i];
                energy += Math.pow(x[i] * x[i] - 1, 2) / 4 + coupling * rise * rise / 2;
                gradient[i] = x[i] * (x[i] * x[i] - 1) + coupling * (x[i] - x[(i + D - 1) % D] - rise) + mean / 10;
            }
            return energy;
        }

        @Override
        public void hessianEntries(double[] x, HessianEntries entries) {
            for (int i = 0; i < D; i++) {
                entries.add(i, i, 3 * x[i] * x[i] - 1 + 2 * coupling + error);
                entries.add(i, (i + 1) % D, -coupling);
            }
            double[] even = new double[D];
            Arrays.fill(even, Math.sqrt(0.1 / D));
            entries.addOuter(even, even);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void differencesOfTheGradientConfirmWhatThePivotsCount(int seed) {
        Problem.Builder problem = Problem.of(new Wells(0.3, 0))
                .start(Samples.jitter(new double[D], 1, seed))
                .index(seed % 4);
        if (seed % 3 == 1) {
            problem.fix(0, 17, 18);
        }
        SearchResult result = converged(problem, AUTO);
        Spectrum counted = result.spectrum().orElseThrow();
        Spectrum measured = spectrum(problem.start(result.position()), AUTO.withHessian(HessianMode.DIMER));
        assertThat(counted.details().missChance()).isZero();
        assertThat(measured.index()).isEqualTo(seed % 4);
        assertThat(counted.eigenvalues()[0]).isCloseTo(measured.eigenvalues()[0], within(1e-4));
    }

    /** Gross-Pitaevskii with flat subscripts. The values were computed with SciPy. */
    @Test
    void theCurvatureOfASphereIsAmongTheEntries() {
        double[] start = new double[1000];
        Arrays.setAll(start, i -> (i - 499.5) * Math.exp(-Math.pow(i - 499.5, 2) / 8000));
        Problem flat = formula(
                "((d+1)/16)^2/2*(x[1]^2 + x[d]^2 + sum(i=1..d-1, (x[i+1] - x[i])^2))"
                        + " + sum(i=1..d, (16*i/(d+1) - 8)^2/2*x[i]^2 + 5*(d+1)/16*x[i]^4)",
                1,
                start);
        SearchResult result = converged(flat.toBuilder().constraint(Constraint.unitSpheres(1000)), AUTO);
        assertThat(result.spectrum().orElseThrow().eigenvalues())
                .containsExactly(new double[] {-0.44029086, 4.5306837}, within(1e-5));
        assertThat(result.search().total()).isLessThan(50);
    }

    @Test
    void wrongEntriesGiveNoWrongIndex() {
        // At 0 the constant has the curvature -0.9, and the entries make every curvature positive.
        Problem.Builder problem =
                Problem.of(new Wells(2000, 1)).start(new double[D]).index(0);
        assertThat(search.checkDerivatives(problem.build(), AUTO).agrees()).isFalse();
        assertThat(find(problem, AUTO.withRestarts(false)).status()).isEqualTo(Status.WRONG_INDEX);
    }

    @Test
    void aDenseFormulaIsSearchedWithProducts() {
        Problem pairs = formula(
                "sum(i=1..d, (x[i]^2 - 1)^2 + sum(j=i+1..d, 0.01*cos(x[i] - x[j])))",
                0,
                Samples.jitter(new double[D], 1, 1));
        assertThat(converged(pairs.toBuilder(), AUTO)
                        .spectrum()
                        .orElseThrow()
                        .details()
                        .missChance())
                .isPositive();
    }
}
