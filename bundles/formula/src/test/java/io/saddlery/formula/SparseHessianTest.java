package io.saddlery.formula;

import static io.saddlery.formula.Formulas.assertDerivatives;
import static io.saddlery.formula.Formulas.energy;
import static io.saddlery.formula.Formulas.randomPoint;
import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.HessianEntries;
import io.saddlery.api.energy.SparseHessian;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseHessianTest {
    private static final class Pattern implements HessianEntries {
        final List<List<Integer>> places = new ArrayList<>();
        int outerTerms;

        Pattern(Energy energy, double[] x) {
            ((SparseHessian) energy).hessianEntries(x, this);
        }

        @Override
        public void add(int row, int column, double value) {
            places.add(List.of(row, column));
        }

        @Override
        public void addOuter(double[] a, double[] b) {
            outerTerms++;
        }
    }

    @Test
    void aMeanLeavesTheMatrixSparse() {
        Energy energy = energy(Formulas.flat("cahn-hilliard"), "n=12", "kappa=0.001", "m=-0.65");
        double[] x = randomPoint(144, 1);
        Pattern pattern = new Pattern(energy, x);
        assertThat(pattern.outerTerms).isBetween(1, 3);
        assertThat(pattern.places)
                .allMatch(place -> List.of(0, 1, 12).contains(Math.abs(place.get(0) - place.get(1))))
                .isEqualTo(new Pattern(energy, new double[144]).places);
        assertDerivatives(energy, x, "Cahn-Hilliard");
    }

    @Test
    void aShortSumBecomesEntries() {
        assertThat(new Pattern(energy("sum(i=1..3, x[i]^2)^2"), new double[3]).outerTerms)
                .isZero();
    }

    @Test
    void thereAreNoEntriesWhereTheyWouldCostTooMuch() {
        String means = IntStream.rangeClosed(1, 17)
                .mapToObj(k -> "sum(i=1..d, sin(" + k + "*x[i]))^2")
                .collect(Collectors.joining("+"));
        String dense =
                IntStream.rangeClosed(1, 1000).mapToObj(k -> "x" + k + "^2").collect(Collectors.joining("+"));
        assertThat(((SparseHessian) energy(means, "d=50")).hasEntries()).isFalse();
        assertThat(((SparseHessian) energy("log(" + dense + ")")).hasEntries()).isFalse();
        assertThat(((SparseHessian) energy(dense)).hasEntries()).isTrue();
        assertThat(new FieldFactory().create(Formulas.request("y; -x"))).isNotInstanceOf(SparseHessian.class);
    }
}
