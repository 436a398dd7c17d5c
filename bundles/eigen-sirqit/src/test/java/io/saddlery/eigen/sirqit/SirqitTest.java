package io.saddlery.eigen.sirqit;

import io.saddlery.linalg.ScalarKernels;
import io.saddlery.support.EigenSolverSuite;

class SirqitTest extends EigenSolverSuite {
    SirqitTest() {
        super(new Sirqit(new ScalarKernels()));
    }
}
