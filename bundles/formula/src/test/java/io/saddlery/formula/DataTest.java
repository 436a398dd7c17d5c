package io.saddlery.formula;

import static io.saddlery.formula.Formulas.assertDerivatives;
import static io.saddlery.formula.Formulas.gradient;
import static io.saddlery.formula.Formulas.randomPoint;
import static io.saddlery.formula.Formulas.request;
import static io.saddlery.formula.Formulas.start;
import static io.saddlery.formula.Formulas.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.io.DataArray;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataTest {
    private static final int SAMPLES = 20_000;
    private static final Map<String, DataArray> ARRAYS = Map.of(
            "list", new DataArray(List.of(3), new double[] {2, 3, 1}),
            "table", new DataArray(List.of(3, 2), new double[] {1, 2, 3, 4, 5, 6}),
            "samples", new DataArray(List.of(SAMPLES, 3), randomPoint(3 * SAMPLES, 1)));

    private static Energy withData(String text, String... parameters) {
        return new FormulaFactory(Formulas.files(ARRAYS)).create(request(text, parameters));
    }

    @Test
    void aLossRunsOverSamples() {
        Energy loss = withData(
                "sum(k=1..rows(y), (sum(j=1..columns(y) - 1, y[k, j]*x[j]) - y[k, 3])^2)*3/len(y)", "y=@samples");
        double[] values = randomPoint(3 * SAMPLES, 1);
        double expected = IntStream.range(0, SAMPLES)
                .mapToDouble(k -> Math.pow(values[3 * k] - 2 * values[3 * k + 1] - values[3 * k + 2], 2))
                .average()
                .orElseThrow();
        assertThat(value(loss, 1, -2)).isCloseTo(expected, within(1e-12));
        assertDerivatives(loss, new double[] {1, -2}, "the loss");
    }

    @Test
    void dataMayBeSubscriptsAndBounds() {
        assertThat(gradient(withData("sum(k=1..3, k*x[a[k]])", "a=@list"), 0, 0, 0))
                .containsExactly(3, 1, 2);
        assertThat(value(withData("sum(k=1..3, sum(j=1..a[k, 1], x))", "a=@list"), 1))
                .isEqualTo(6);
    }

    @Test
    void anArrayThatFitsTheGridIsACoefficient() {
        String grid = "axis x from 0 to 2, 2 points, neumann; axis y from 0 to 3, 3 points, neumann; field u; ";
        Energy energy = withData(grid + "integral(a*u)", "a=@table");
        assertThat(gradient(energy, new double[6])).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(start(energy, "a*a[3, 2]")).containsExactly(6, 12, 18, 24, 30, 36);
        assertThat(value(withData(grid + "integral(a*dx(u)^2)", "a=@table"), 0, 1, 0, 0, 0, 0))
                .isEqualTo(1.5);
        assertThatThrownBy(() -> withData(grid + "integral(a*u)", "a=@list")).hasMessageContaining("takes 3 by 2");
        assertThatThrownBy(() -> withData(grid + "integral(u*sin(a[4]*x))", "a=@list"))
                .hasMessageContaining("reaches 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(k=1..3, a[1, k]*x)            | column 13 | reaches 3, but must be a whole number from 1 to 2
            sum(k=1..4, sum(j=1..a[k, 1], x)) | column 17 | whole number
            sum(k=1..3, x[a[k, 1]/2])         | column 13 | unknown 0.5
            a[1]*x                            | column 1  | 2 subscripts
            a*x                               | column 1  | needs a subscript
            a[x, 1]                           | column 1  | may not hold
            rows(b)*x                         | column 6  | not an array
            """)
    void everySubscriptIsCheckedBeforehand(String text, String column, String cause) {
        assertThatThrownBy(() -> withData(text, "a=@table"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(column + " ", cause);
    }
}
