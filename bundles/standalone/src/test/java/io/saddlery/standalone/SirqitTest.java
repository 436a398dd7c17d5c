package io.saddlery.standalone;

class SirqitTest extends EigenSolverSuite {
    SirqitTest() {
        super("sirqit");
    }
}
