package io.saddlery.integrator;

import io.saddlery.api.search.Catalog;
import io.saddlery.eigen.exact.ExactEigenSolver;
import io.saddlery.eigen.lobpcg.Lobpcg;
import io.saddlery.eigen.sirqit.Sirqit;
import io.saddlery.energies.Biggs;
import io.saddlery.energies.MuellerBrown;
import io.saddlery.energies.Powell;
import io.saddlery.energies.Rosenbrock;
import io.saddlery.formula.FormulaFactory;
import io.saddlery.integrator.auto.Auto;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.search.PluginCatalog;
import io.saddlery.search.SearchEngine;
import io.saddlery.support.SearchTestBase;

/** The methods, with the eigen-solvers and energies that they are tested on. */
abstract class WiredTest extends SearchTestBase {
    protected static final Kernels KERNELS = new ScalarKernels();

    WiredTest() {
        super(plugins(), catalog -> new SearchEngine(KERNELS, catalog));
    }

    private static Catalog plugins() {
        PluginCatalog catalog = new PluginCatalog();
        catalog.add("lobpcg", new Lobpcg(KERNELS));
        catalog.add("sirqit", new Sirqit(KERNELS));
        catalog.add("exact", new ExactEigenSolver());
        catalog.add("auto", new Auto(KERNELS));
        catalog.add("euler", new Euler(KERNELS));
        catalog.add("heavy-ball", new HeavyBall(KERNELS));
        catalog.add("nesterov", new Nesterov(KERNELS));
        catalog.add("bb", new BarzilaiBorwein(KERNELS));
        catalog.add("powell", new Powell());
        catalog.add("biggs", new Biggs());
        catalog.add("rosenbrock", new Rosenbrock(KERNELS));
        catalog.add("mueller-brown", new MuellerBrown());
        catalog.add("formula", new FormulaFactory());
        return catalog;
    }
}
