package io.saddlery.path.space;

import io.saddlery.api.energy.Atomic;
import io.saddlery.api.energy.Structure;
import io.saddlery.api.energy.ZeroModes;
import io.saddlery.api.search.Problem;
import io.saddlery.geometry.Aligner;
import io.saddlery.geometry.AtomDistances;
import io.saddlery.geometry.AtomModel;
import io.saddlery.geometry.Molecules;
import java.util.Optional;

/** A problem's atoms, with the motions that its energy leaves free. */
public final class AtomFrame {
    final Structure structure;
    final Aligner.Freedom freedom;
    final Aligner aligner;
    final double spacing;
    private final AtomModel inCell;
    private final boolean inVacuum;

    private AtomFrame(Problem problem, Structure given) {
        Structure atoms = given.withPositions(problem.start()).withFixed(problem.fixed());
        freedom = freedom(problem);
        inCell = new AtomModel(atoms);
        inVacuum = freedom.turns() && atoms.isPeriodic();
        structure = inVacuum ? Structure.cluster(atoms.species(), inOnePiece(problem.start())) : atoms;
        aligner = new Aligner(structure, freedom);
        spacing = AtomDistances.spacing(structure, structure.positions());
    }

    /** Empty unless the unknowns are two or more atoms. */
    public static Optional<AtomFrame> of(Problem problem) {
        return problem.energy() instanceof Atomic atoms && atoms.structure().atoms() > 1
                ? Optional.of(new AtomFrame(problem, atoms.structure()))
                : Optional.empty();
    }

    /** Rigid motions come as three shifts and up to three turns, or as the turns alone on a sphere. */
    private static Aligner.Freedom freedom(Problem problem) {
        int modes = problem.energy() instanceof ZeroModes free && problem.fixed().length == 0
                ? free.zeroModes(problem.start()).size()
                : 0;
        if (modes == 0) {
            return Aligner.Freedom.NONE;
        }
        if (problem.constraint().isPresent()) {
            return Aligner.Freedom.TURN_ABOUT_ORIGIN;
        }
        return modes >= 5 ? Aligner.Freedom.RIGID : Aligner.Freedom.SHIFT;
    }

    /** A cluster in a box of vacuum may lie across the box's faces. */
    public double[] inOnePiece(double[] x) {
        return inVacuum ? inCell.inOnePiece(x) : x;
    }

    /** The molecules at x, if the atoms make up any. */
    Optional<Molecules> molecules(double[] x) {
        Structure there = structure.withPositions(x);
        return Molecules.makeUp(there) ? Optional.of(new Molecules(there)) : Optional.empty();
    }

    double[] inOrder(double[] x, double[] onto) {
        return aligner.inOrder(x, onto).apply(x);
    }
}
