package io.saddlery.standalone;

class ExactEigenSolverTest extends EigenSolverSuite {
    ExactEigenSolverTest() {
        super("exact");
    }
}
