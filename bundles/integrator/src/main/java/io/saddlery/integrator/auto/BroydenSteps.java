package io.saddlery.integrator.auto;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.solver.Point;
import io.saddlery.integrator.Saved;
import io.saddlery.linalg.Blocks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Finishes a search on the factors of an earlier point, which Broyden's update corrects after each step. A step then costs
 * one gradient and one solve. It goes on only while each step is much shorter than the last.
 */
final class BroydenSteps {
    /** The next step may be this share of the last, and the gradient must fall to this share. */
    private static final double SHRINK = 0.4;

    private static final double FALL = 0.9;
    private static final int MOST_STEPS = 12;

    /** The least share of a step that the response to it must have along it. */
    private static final double ALONG = 0.3;

    private final Blocks blocks;
    /** The inverse is the factors' one times (I + u s') for each pair u, s in turn. */
    private final List<double[]> updates = new ArrayList<>();
    /** Minus the next step; empty unless the steps are under way. */
    private double[] ahead = new double[0];

    BroydenSteps(Blocks blocks) {
        this.blocks = blocks;
    }

    boolean isUnderWay() {
        return ahead.length > 0;
    }

    void clear() {
        updates.clear();
        ahead = new double[0];
    }

    /** Writes the next step, if there is one within the radius. */
    boolean propose(double radius, double[] step) {
        if (!isUnderWay() || blocks.norm(ahead, 0) > radius) {
            return false;
        }
        blocks.add(-1, ahead, 0, 0, step, 0);
        return true;
    }

    /** Learns from a step between two points, and returns whether to go on. */
    boolean follow(LinearOperator inverse, Point from, double[] step, Point to) {
        if (to.gradientNorm() > FALL * from.gradientNorm() || updates.size() == 2 * MOST_STEPS) {
            return false;
        }
        double[] behind = isUnderWay() ? ahead : solve(inverse, from.gradient());
        ahead = solve(inverse, to.gradient());
        double[] response = behind;
        blocks.add(1, ahead, 0, -1, response, 0);
        double length = blocks.norm(step, 0);
        double along = blocks.dot(step, response);
        // A response that is not along the step means that a curvature has changed its sign, and with it the index.
        if (!(along > ALONG * length * length)) {
            return false;
        }
        blocks.add(1 / along, step, 0, -1 / along, response, 0);
        blocks.add(blocks.dot(step, ahead), response, ahead);
        updates.add(response);
        updates.add(step.clone());
        return blocks.norm(ahead, 0) < SHRINK * length;
    }

    private double[] solve(LinearOperator inverse, double[] gradient) {
        double[] solution = blocks.allocate(1);
        inverse.apply(gradient, solution, 1);
        for (int at = 0; at < updates.size(); at += 2) {
            blocks.add(blocks.dot(updates.get(at + 1), solution), updates.get(at), solution);
        }
        return solution;
    }

    void save(Map<String, double[]> arrays) {
        double[] block = blocks.allocate(updates.size());
        for (int j = 0; j < updates.size(); j++) {
            blocks.copy(updates.get(j), 0, block, j, 1);
        }
        arrays.put("broyden", block);
        arrays.put("ahead", ahead.clone());
    }

    void restore(Map<String, double[]> arrays) {
        double[] block = Saved.array(arrays, "broyden");
        for (int j = 0; j < block.length / blocks.length(); j++) {
            updates.add(blocks.allocate(1));
            blocks.copy(block, j, updates.get(j), 0, 1);
        }
        ahead = Saved.array(arrays, "ahead", updates.isEmpty() ? 0 : blocks.length())
                .clone();
    }
}
