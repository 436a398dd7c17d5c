package io.saddlery.energies;

import io.saddlery.api.search.Catalog;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.ScalarKernels;
import io.saddlery.search.PluginCatalog;
import io.saddlery.search.SearchEngine;
import io.saddlery.support.SearchTestBase;

/** The energies that are inspected here, with no method. */
abstract class WiredTest extends SearchTestBase {
    protected static final Kernels KERNELS = new ScalarKernels();

    WiredTest() {
        super(plugins(), catalog -> new SearchEngine(KERNELS, catalog));
    }

    private static Catalog plugins() {
        PluginCatalog catalog = new PluginCatalog();
        catalog.add("powell", new Powell());
        catalog.add("biggs", new Biggs());
        catalog.add("allen-cahn", new AllenCahn());
        return catalog;
    }
}
