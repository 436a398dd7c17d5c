package io.saddlery.landscape;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscape;
import io.saddlery.api.landscape.LandscapeSettings;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.StationaryPoint;
import io.saddlery.api.path.Flows;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.atoms.LennardJones;
import io.saddlery.atoms.Thomson;
import io.saddlery.eigen.exact.ExactEigenSolver;
import io.saddlery.eigen.lobpcg.Lobpcg;
import io.saddlery.eigen.sirqit.Sirqit;
import io.saddlery.energies.AllenCahn;
import io.saddlery.energies.MuellerBrown;
import io.saddlery.formula.FieldFactory;
import io.saddlery.formula.FormulaFactory;
import io.saddlery.integrator.Euler;
import io.saddlery.integrator.auto.Auto;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.path.flow.FlowService;
import io.saddlery.search.PluginCatalog;
import io.saddlery.search.SearchEngine;
import io.saddlery.support.SearchTestBase;
import java.util.stream.IntStream;

/** The landscape service, over real searches. */
abstract class WiredTest extends SearchTestBase {
    protected static final Kernels KERNELS = new ScalarKernels();

    static final String BUTTERFLY = "x1**4 - 1.5*x1**2*x2**2 + x2**4 - 2*x2**3 + x2**2 + x1**2*x2 - 2*x1**2";
    static final String HYPERCUBE = "sum(i=1..d, i*(x[i]^2 - 1)^2)";

    final Flows flows = new FlowService(KERNELS, search);
    final Landscapes landscapes = new LandscapeService(KERNELS, catalog, search, flows);

    WiredTest() {
        super(plugins(), catalog -> new SearchEngine(KERNELS, catalog));
    }

    private static Catalog plugins() {
        PluginCatalog catalog = new PluginCatalog();
        catalog.add("auto", new Auto(KERNELS));
        catalog.add("euler", new Euler(KERNELS));
        catalog.add("lobpcg", new Lobpcg(KERNELS));
        catalog.add("sirqit", new Sirqit(KERNELS));
        catalog.add("exact", new ExactEigenSolver());
        catalog.add("mueller-brown", new MuellerBrown());
        catalog.add("allen-cahn", new AllenCahn());
        catalog.add("lennard-jones", new LennardJones());
        catalog.add("thomson", new Thomson());
        catalog.add("formula", new FormulaFactory());
        catalog.add("field", new FieldFactory());
        return catalog;
    }

    Problem.Builder builder(EnergyRequest request) {
        return catalog.problem(request);
    }

    Exploration begin(Problem problem) {
        return landscapes.begin(problem, SearchSettings.DEFAULT, LandscapeSettings.DEFAULT);
    }

    Landscape explore(Problem problem) {
        return begin(problem).run(2, progress -> {});
    }

    static long[] counts(Landscape landscape) {
        int highest = landscape.points().stream()
                .mapToInt(StationaryPoint::index)
                .max()
                .orElse(-1);
        return IntStream.rangeClosed(0, highest)
                .mapToLong(index -> energies(landscape, index).length)
                .toArray();
    }

    static double[] energies(Landscape landscape, int index) {
        return landscape.points().stream()
                .filter(point -> point.index() == index)
                .mapToDouble(StationaryPoint::energy)
                .sorted()
                .toArray();
    }

    /** The same to the last bit, in all but the time taken. */
    static void assertIdentical(Landscape actual, Landscape expected) {
        assertThat(actual).usingRecursiveComparison().ignoringFields("seconds").isEqualTo(expected);
    }
}
