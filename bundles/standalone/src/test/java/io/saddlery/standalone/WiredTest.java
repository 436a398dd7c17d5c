package io.saddlery.standalone;

import io.saddlery.support.SearchTestBase;

/** All of the built-in plug-ins. */
abstract class WiredTest extends SearchTestBase {
    private static final Saddlery SADDLERY = Saddlery.create();

    WiredTest() {
        super(SADDLERY.catalog(), catalog -> SADDLERY.search());
    }
}
