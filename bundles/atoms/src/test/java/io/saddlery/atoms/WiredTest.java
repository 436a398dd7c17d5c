package io.saddlery.atoms;

import io.saddlery.api.search.Catalog;
import io.saddlery.eigen.lobpcg.Lobpcg;
import io.saddlery.integrator.auto.Auto;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.search.PluginCatalog;
import io.saddlery.search.SearchEngine;
import io.saddlery.support.SearchTestBase;

/** The atomic energies, with the default method. */
abstract class WiredTest extends SearchTestBase {
    protected static final Kernels KERNELS = new ScalarKernels();

    WiredTest() {
        super(plugins(), catalog -> new SearchEngine(KERNELS, catalog));
    }

    private static Catalog plugins() {
        PluginCatalog catalog = new PluginCatalog();
        catalog.add("auto", new Auto(KERNELS));
        catalog.add("lobpcg", new Lobpcg(KERNELS));
        catalog.add("lennard-jones", new LennardJones());
        catalog.add("morse", new Morse());
        catalog.add("thomson", new Thomson());
        return catalog;
    }
}
