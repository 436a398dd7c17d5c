package io.saddlery.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.ExactHessian;
import io.saddlery.api.energy.Fields;
import io.saddlery.api.energy.HessianEntries;
import io.saddlery.api.energy.SparseHessian;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.io.DataArray;
import io.saddlery.api.io.DataFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;

/** Builds formulas for tests, and holds their derivatives against differences. */
final class Formulas {
    private Formulas() {}

    static EnergyRequest request(String text, String... parameters) {
        EnergyRequest request = EnergyRequest.of("formula").with("text", text);
        for (String parameter : parameters) {
            String[] pair = parameter.split("=", 2);
            request = request.with(pair[0], pair[1]);
        }
        return request;
    }

    static Energy energy(String text, String... parameters) {
        return new FormulaFactory().create(request(text, parameters));
    }

    /** A field problem written with flat subscripts. */
    static String flat(String name) {
        return read(Path.of("src/test/resources/flat", name + ".formula"));
    }

    static String example(String name) {
        return read(Path.of("../../docs/examples", name + ".formula"));
    }

    static double[] start(Energy energy, String text) {
        return ((Fields) energy).parseStart(text);
    }

    /** A file service that holds these arrays under their names. */
    static DataFiles files(Map<String, DataArray> arrays) {
        return (DataFiles) Proxy.newProxyInstance(
                DataFiles.class.getClassLoader(),
                new Class<?>[] {DataFiles.class},
                (proxy, method, arguments) -> arrays.get(arguments[0].toString()));
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double value(Energy energy, double... x) {
        assertThat(energy.dimension()).isEqualTo(x.length);
        return energy.evaluate(x, new double[x.length]);
    }

    static double[] gradient(Energy energy, double... x) {
        double[] gradient = new double[x.length];
        Arrays.fill(gradient, 7);
        energy.evaluate(x, gradient);
        return gradient;
    }

    static double[] randomPoint(int d, long seed) {
        return new SplittableRandom(seed).doubles(d, 0.2, 0.8).toArray();
    }

    /** Checks the gradient along two random directions, and the product with both as one block, also from the entries. */
    static void assertDerivatives(Energy energy, double[] x, String what) {
        int d = x.length;
        double h = 1e-5;
        double[] block = new SplittableRandom(5).doubles(2L * d, -1, 1).toArray();
        double[] products = new double[2 * d];
        Arrays.fill(products, 7);
        ((ExactHessian) energy).hessian(x).apply(block, products, 2);
        if (energy instanceof SparseHessian sparse && sparse.hasEntries()) {
            double[] fromEntries = new double[2 * d];
            byEntries(sparse, x).apply(block, fromEntries, 2);
            double size = Arrays.stream(products).map(Math::abs).max().orElseThrow();
            assertThat(fromEntries).as(what).containsExactly(products, within(1e-11 * (1 + size)));
        }
        double[] gradient = gradient(energy, x);
        for (int j = 0; j < 2; j++) {
            double[] ahead = x.clone();
            double[] behind = x.clone();
            double slope = 0;
            for (int i = 0; i < d; i++) {
                ahead[i] += h * block[j * d + i];
                behind[i] -= h * block[j * d + i];
                slope += gradient[i] * block[j * d + i];
            }
            if (!(energy instanceof VectorField)) {
                assertClose(slope, (value(energy, ahead) - value(energy, behind)) / (2 * h), what);
            }
            double[] gradientAhead = gradient(energy, ahead);
            double[] gradientBehind = gradient(energy, behind);
            for (int i = 0; i < d; i++) {
                assertClose(products[j * d + i], (gradientAhead[i] - gradientBehind[i]) / (2 * h), what);
            }
        }
    }

    /** Products that go through the entries, in place of the energy's own. */
    static LinearOperator byEntries(SparseHessian energy, double[] x) {
        return new SparseHessian() {
            @Override
            public void hessianEntries(double[] at, HessianEntries entries) {
                energy.hessianEntries(at, entries);
            }
        }.hessian(x);
    }

    private static void assertClose(double exact, double differenced, String what) {
        assertThat(exact).as(what).isFinite().isCloseTo(differenced, within(1e-5 * (1 + Math.abs(differenced))));
    }
}
