package io.saddlery.search;

import io.saddlery.api.solver.EigenProblem;
import io.saddlery.linalg.Blocks;
import io.saddlery.linalg.Eigenpairs;
import io.saddlery.linalg.Vectors;

/**
 * The step still to go from a point, by a reading of its spectrum.
 *
 * @param move the step
 * @param length its length, or a bound on it where the stiff modes were left out
 * @param drift the part of the gradient that no step removes, because it lies along zero modes
 */
record NewtonStep(double[] move, double length, double drift) {
    /** The modes that were not measured are solved for only if they could add more than {@code negligible}. */
    static NewtonStep from(
            EnergyObjective objective, EigenProblem hessian, WorkingPoint point, Reading reading, double negligible) {
        Blocks blocks = objective.blocks;
        Eigenpairs pairs = reading.pairs();
        int m = reading.count();
        double[] weights = new double[m];
        double[] move = blocks.allocate(1);
        if (m == 0 || point.gradientNorm == 0) {
            return new NewtonStep(move, 0, 0);
        }
        double[] rest = point.gradient.clone();
        hessian.restrict(rest, 1);
        blocks.gram(pairs.vectors(), m, rest, 1, weights);
        if (!hessian.symmetric()) {
            NewtonStep reduced = FieldNewton.step(hessian, blocks, pairs, weights, reading.threshold());
            blocks.combine(pairs.vectors(), m, reduced.move(), 0, move, 1);
            return new NewtonStep(move, reduced.length(), reduced.drift());
        }
        double drift = 0;
        for (int j = 0; j < m; j++) {
            drift = Math.hypot(drift, reading.sign(j) == 0 ? weights[j] : 0);
            weights[j] = reading.sign(j) == 0 ? 0 : -weights[j] / pairs.values()[j];
        }
        blocks.combine(pairs.vectors(), m, weights, 0, move, 1);
        double unseen = 0;
        if (m < hessian.freeDimension() && reading.sign(m - 1) > 0) {
            blocks.deflate(pairs.vectors(), m, rest, 1, weights);
            unseen = Vectors.norm(rest) / pairs.values()[m - 1];
            if (unseen > negligible) {
                new ComplementSolver(hessian, blocks, pairs.vectors(), m).addNewtonStep(rest, move, objective.costly);
                unseen = 0;
            }
        }
        return new NewtonStep(move, Math.hypot(Vectors.norm(move), unseen), drift);
    }
}
