package io.saddlery.energies;

import static io.saddlery.support.Samples.AUTO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.Preconditioned;
import io.saddlery.support.Samples;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraTest extends WiredTest {
    @Test
    void spectraAtThePapersSaddles() {
        assertThat(spectrum(builtIn("powell", "case", "3").start(0, 0, 0, 0), AUTO)
                        .eigenvalues())
                .containsExactly(new double[] {-19.887792, -4.180340, 18.180340, 193.887792}, within(1e-6));
        assertThat(spectrum(builtIn("biggs").start(1, 10, 1, 5, 4, 3), AUTO).eigenvalues())
                .containsExactly(
                        new double[] {-26.339961, -15.988928, -15.511864, -7.194158, 5.603198, 9.134317}, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 12, 32})
    void thePreconditionerInvertsTheScreenedLaplacianOnAnyGrid(int n) {
        Energy energy = builtIn("allen-cahn", "n", "" + n).energy();
        double[] unitCurvature = new double[n * n];
        Arrays.fill(unitCurvature, Math.sqrt(2.0 / 3));
        double[] v = Samples.jitter(new double[n * n], 1, n);
        double[] product = new double[n * n];
        double[] back = new double[n * n];

        ((ExactHessian) energy).hessian(unitCurvature).apply(v, product, 1);
        ((Preconditioned) energy).preconditioner(unitCurvature).apply(product, back, 1);

        assertThat(Arrays.stream(back).map(value -> value * n * n).toArray()).containsExactly(v, within(1e-11));
    }
}
