package io.saddlery.integrator;

import io.saddlery.api.solver.Walk;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Kernels;
import io.saddlery.linalg.Passes;

/** The force of the saddle dynamics, -(I - 2VV')g: downhill, except along the k directions. */
final class Reflection {
    private static final double[] NONE = new double[0];
    private static final double[] ONE = {1};

    private final Walk walk;
    private final Blocks blocks;
    private final double[] along;

    private final Passes.Pass movePass = this::movePiece;
    private double step;
    private double[] base = NONE;
    private double[] out = NONE;

    Reflection(Kernels kernels, Walk walk) {
        this.walk = walk;
        blocks = new Blocks(kernels, walk.objective().dimension(), walk.threads());
        along = new double[walk.index()];
    }

    Blocks blocks() {
        return blocks;
    }

    /** result = from + beta * force at the current point; an empty {@code from} stands for zero. */
    void move(double[] from, double beta, double[] result) {
        blocks.gram(walk.directions(), along.length, walk.current().gradient(), 1, along);
        for (int i = 0; i < along.length; i++) {
            along[i] *= 2 * beta;
        }
        step = beta;
        base = from;
        out = result;
        blocks.passes().run(movePass, 0);
    }

    void force(double[] result) {
        move(NONE, 1, result);
    }

    /** The step is formed first and added once, so that the position is rounded only once. */
    @SuppressWarnings("UnusedVariable") // The signature is Pass's.
    private void movePiece(int from, int length, double[] lanes) {
        Kernels kernels = blocks.kernels();
        int n = blocks.length();
        kernels.combine(
                walk.directions(),
                from,
                n,
                along.length,
                along,
                0,
                -step,
                walk.current().gradient(),
                from,
                out,
                from,
                length);
        if (base.length > 0) {
            kernels.combine(base, from, n, 1, ONE, 0, 1, out, from, length);
        }
    }
}
