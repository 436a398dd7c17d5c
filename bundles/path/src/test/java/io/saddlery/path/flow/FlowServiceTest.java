package io.saddlery.path.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.path.Departure;
import io.saddlery.api.path.FlowObserver;
import io.saddlery.api.path.FlowResult;
import io.saddlery.api.path.Flows;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.eigen.exact.ExactEigenSolver;
import io.saddlery.eigen.lobpcg.Lobpcg;
import io.saddlery.formula.FormulaFactory;
import io.saddlery.integrator.auto.Auto;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.search.PluginCatalog;
import io.saddlery.search.SearchEngine;
import io.saddlery.support.SearchTestBase;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowServiceTest extends SearchTestBase {
    private static final Kernels KERNELS = new ScalarKernels();
    private static final FlowObserver TO_THE_END = (position, energy, toGo) -> false;

    private final Flows flows = new FlowService(KERNELS, search);
    /** From the saddle at the origin, a curved valley leads to the minimum at (1, 1). */
    private final Problem valley = formula("(x^2 - 1)^2 + 2*(y - x^2)^2", 0, 0, 0);

    FlowServiceTest() {
        super(plugins(), catalog -> new SearchEngine(KERNELS, catalog));
    }

    private static Catalog plugins() {
        PluginCatalog catalog = new PluginCatalog();
        catalog.add("auto", new Auto(KERNELS));
        catalog.add("lobpcg", new Lobpcg(KERNELS));
        catalog.add("exact", new ExactEigenSolver());
        catalog.add("formula", new FormulaFactory());
        return catalog;
    }

    /** Where Euler's method with tiny steps first reaches an energy. */
    private double[] byTinySteps(double massOfY, double energy) {
        double[] x = {1e-4, 0};
        double[] gradient = new double[2];
        while (valley.energy().evaluate(x, gradient) > energy) {
            x[0] -= 1e-4 * gradient[0];
            x[1] -= 1e-4 * gradient[1] / massOfY;
        }
        return x;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 12, 0.1})
    void thePathIsTheSteepestForTheMasses(double massOfY) {
        List<Double> strays = new ArrayList<>();
        FlowResult flow = flows.follow(
                valley,
                SearchSettings.DEFAULT,
                Departure.along(1, 0).withMasses(1, massOfY),
                (position, energy, toGo) -> {
                    double[] exact = byTinySteps(massOfY, energy);
                    strays.add(Math.hypot(position[0] - exact[0], position[1] - exact[1]));
                    return false;
                });

        assertThat(strays).hasSizeGreaterThan(10).allMatch(distance -> distance < 5e-3);
        assertThat(flow.ending()).isEqualTo(FlowResult.Ending.RESTED);
        assertThat(flow.end().orElseThrow().position()).containsExactly(new double[] {1, 1}, within(1e-7));
    }

    @Test
    void anObserverStopsItAboutAsFarFromTheEndAsItWasTold() {
        double[] left = new double[1];
        FlowResult stopped =
                flows.follow(valley, SearchSettings.DEFAULT, Departure.along(-1, 0), (position, energy, toGo) -> {
                    left[0] = Math.hypot(position[0] + 1, position[1] - 1) / toGo;
                    return toGo < 0.02;
                });

        assertThat(stopped.ending()).isEqualTo(FlowResult.Ending.STOPPED);
        assertThat(stopped.end()).isEmpty();
        assertThat(left[0]).isBetween(0.8, 1.25);
    }

    @Test
    void aPathWithoutAFloorIsLostAndMisuseIsRefused() {
        Problem bottomless = formula("y^2 - x^2", 0, 0, 0);

        assertThat(flows.follow(bottomless, SearchSettings.DEFAULT, Departure.along(1, 0), TO_THE_END)
                        .ending())
                .isEqualTo(FlowResult.Ending.LOST);
        assertThatThrownBy(() -> flows.follow(valley, SearchSettings.DEFAULT, Departure.along(1), TO_THE_END))
                .isInstanceOf(InvalidInputException.class);
    }
}
