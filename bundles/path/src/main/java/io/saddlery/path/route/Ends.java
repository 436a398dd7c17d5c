package io.saddlery.path.route;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.VectorField;
import io.saddlery.api.path.PathGoal;
import io.saddlery.api.search.Problem;
import io.saddlery.path.space.AtomFrame;
import io.saddlery.path.space.EndOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Checks what a path is asked to join. */
final class Ends {
    private Ends() {}

    /** The start, and for a connection the other end laid over it. */
    static List<double[]> of(Problem problem, PathGoal goal) {
        if (problem.energy() instanceof VectorField) {
            throw new InvalidInputException("A path needs an energy, and a vector field has none.");
        }
        double[] to = goal.to().orElse(null);
        if (to == null) {
            return List.of(problem.start());
        }
        Optional<AtomFrame> atoms = AtomFrame.of(problem);
        boolean listed = atoms.isPresent() && 3 * goal.species().size() == to.length;
        if (to.length != problem.start().length && !listed) {
            throw new InvalidInputException("The other end has " + to.length + " coordinates, but the energy has "
                    + problem.start().length + ".");
        }
        if (!Arrays.stream(to).allMatch(Double::isFinite)) {
            throw new InvalidInputException("The other end has a coordinate that is not a finite number.");
        }
        if (atoms.isPresent()) {
            double[] from = atoms.get().inOnePiece(problem.start());
            return List.of(from, new EndOrder(atoms.get(), from).placed(goal));
        }
        for (int at : problem.fixed()) {
            if (to[at] != problem.start()[at]) {
                throw new InvalidInputException("Coordinate " + (at + 1) + " is fixed, but it is " + problem.start()[at]
                        + " at one end and " + to[at] + " at the other.");
            }
        }
        return List.of(problem.start(), to);
    }
}
