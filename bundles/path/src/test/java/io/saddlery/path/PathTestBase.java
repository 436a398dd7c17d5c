package io.saddlery.path;

import io.saddlery.api.energy.Structure;
import io.saddlery.api.path.Leg;
import io.saddlery.api.path.PathResult;
import io.saddlery.api.path.PathSearch;
import io.saddlery.api.path.RoutePoint;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SearchSettings;
import io.saddlery.atoms.LennardJones;
import io.saddlery.eigen.lobpcg.Lobpcg;
import io.saddlery.energies.AllenCahn;
import io.saddlery.energies.MuellerBrown;
import io.saddlery.formula.FormulaFactory;
import io.saddlery.integrator.auto.Auto;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.path.flow.FlowService;
import io.saddlery.search.PluginCatalog;
import io.saddlery.search.SearchEngine;
import io.saddlery.support.OutsideAtoms;
import io.saddlery.support.Samples;
import io.saddlery.support.SearchTestBase;
import java.util.List;

/** The path service over the energies that its tests use. */
abstract class PathTestBase extends SearchTestBase {
    private static final Kernels KERNELS = new ScalarKernels();

    static final SearchSettings DEFAULT = SearchSettings.DEFAULT;

    final PathSearch paths = new PathService(search, new FlowService(KERNELS, search));

    PathTestBase() {
        super(plugins(), catalog -> new SearchEngine(KERNELS, catalog));
    }

    private static Catalog plugins() {
        PluginCatalog catalog = new PluginCatalog();
        catalog.add("auto", new Auto(KERNELS));
        catalog.add("lobpcg", new Lobpcg(KERNELS));
        catalog.add("formula", new FormulaFactory());
        catalog.add("mueller-brown", new MuellerBrown());
        catalog.add("allen-cahn", new AllenCahn());
        catalog.add("lennard-jones", new LennardJones());
        return catalog;
    }

    static double[] energies(PathResult result) {
        return result.route().stream().mapToDouble(RoutePoint::energy).toArray();
    }

    static long calls(PathResult result) {
        return result.search().total()
                + result.verification().total()
                + result.descent().total();
    }

    static List<Leg.Frame> frames(PathResult result) {
        return result.legs().stream().flatMap(leg -> leg.frames().stream()).toList();
    }

    Problem lennardJones(Structure atoms) {
        return (atoms.isPeriodic() ? atoms("lennard-jones", atoms, "cutoff", "2.5") : atoms("lennard-jones", atoms))
                .start(atoms.positions())
                .build();
    }

    /** The same atoms as an outside force code would serve them. */
    Problem outside(Structure atoms) {
        return Problem.of(new OutsideAtoms(atoms, lennardJones(atoms).energy())).build();
    }

    /** A minimum of seven atoms below a random arrangement. */
    Structure lj7(long seed) {
        Problem start = lennardJones(Samples.cluster(Samples.jitter(Samples.lj7(), 0.35, seed)));
        return Samples.cluster(converged(start.toBuilder().index(0), DEFAULT).position());
    }
}
