package io.saddlery.standalone;

import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.path.Flows;
import io.saddlery.api.path.PathSearch;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.api.solver.EigenSolver;
import io.saddlery.api.solver.Integrator;
import io.saddlery.atoms.LennardJones;
import io.saddlery.atoms.Morse;
import io.saddlery.atoms.Thomson;
import io.saddlery.eigen.exact.ExactEigenSolver;
import io.saddlery.eigen.lobpcg.Lobpcg;
import io.saddlery.eigen.sirqit.Sirqit;
import io.saddlery.energies.AllenCahn;
import io.saddlery.energies.Biggs;
import io.saddlery.energies.MuellerBrown;
import io.saddlery.energies.Powell;
import io.saddlery.energies.Quadratic;
import io.saddlery.energies.Rosenbrock;
import io.saddlery.formats.StandardFormats;
import io.saddlery.formula.FieldFactory;
import io.saddlery.formula.FormulaFactory;
import io.saddlery.integrator.BarzilaiBorwein;
import io.saddlery.integrator.Euler;
import io.saddlery.integrator.HeavyBall;
import io.saddlery.integrator.Nesterov;
import io.saddlery.integrator.auto.Auto;
import io.saddlery.landscape.LandscapeService;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.linalg.vector.TieredKernels;
import io.saddlery.path.PathService;
import io.saddlery.path.flow.FlowService;
import io.saddlery.search.PluginCatalog;
import io.saddlery.search.SearchEngine;

/** The built-in energies, eigen-solvers and methods, and a search service over them, on the plain class path. */
public final class Saddlery {
    private final Kernels kernels = bestKernels();
    private final PluginCatalog catalog = new PluginCatalog();
    private final SaddleSearch search = new SearchEngine(kernels, catalog);
    private final Flows flows = new FlowService(kernels, search);

    private final Landscapes landscapes = new LandscapeService(kernels, catalog, search, flows);

    private final PathSearch paths = new PathService(search, flows);

    private Saddlery() {
        catalog.add("lobpcg", new Lobpcg(kernels));
        catalog.add("sirqit", new Sirqit(kernels));
        catalog.add("exact", new ExactEigenSolver());
        catalog.add("auto", new Auto(kernels));
        catalog.add("euler", new Euler(kernels));
        catalog.add("heavy-ball", new HeavyBall(kernels));
        catalog.add("nesterov", new Nesterov(kernels));
        catalog.add("bb", new BarzilaiBorwein(kernels));
        catalog.add("powell", new Powell());
        catalog.add("biggs", new Biggs());
        catalog.add("rosenbrock", new Rosenbrock(kernels));
        catalog.add("mueller-brown", new MuellerBrown());
        catalog.add("quadratic", new Quadratic(new StandardFormats()));
        catalog.add("allen-cahn", new AllenCahn());
        catalog.add("lennard-jones", new LennardJones());
        catalog.add("morse", new Morse());
        catalog.add("thomson", new Thomson());
        catalog.add("formula", new FormulaFactory(new StandardFormats()));
        catalog.add("field", new FieldFactory(new StandardFormats()));
    }

    /** Wires the services. The vector kernels are used if Java runs with {@code --add-modules jdk.incubator.vector}. */
    public static Saddlery create() {
        return new Saddlery();
    }

    private static Kernels bestKernels() {
        return ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                ? new TieredKernels()
                : new ScalarKernels();
    }

    /** The plug-ins by name. */
    public Catalog catalog() {
        return catalog;
    }

    /** The search service. */
    public SaddleSearch search() {
        return search;
    }

    /** The service of descents and connections. */
    public PathSearch paths() {
        return paths;
    }

    /** The landscape service. */
    public Landscapes landscapes() {
        return landscapes;
    }

    /** Adds an energy, in place of any of the same name. */
    public Saddlery register(String name, EnergyFactory factory) {
        catalog.add(name, factory);
        return this;
    }

    /** Adds an eigen-solver, in place of any of the same name. */
    public Saddlery registerEigenSolver(String name, EigenSolver solver) {
        catalog.add(name, solver);
        return this;
    }

    /** Adds a method, in place of any of the same name. */
    public Saddlery registerMethod(String name, Integrator integrator) {
        catalog.add(name, integrator);
        return this;
    }
}
