package io.saddlery.eigen.exact;

import io.saddlery.support.EigenSolverSuite;

class ExactEigenSolverTest extends EigenSolverSuite {
    ExactEigenSolverTest() {
        super(new ExactEigenSolver());
    }
}
