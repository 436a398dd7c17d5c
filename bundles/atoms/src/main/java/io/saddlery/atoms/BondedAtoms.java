package io.saddlery.atoms;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.Fragments;
import io.saddlery.geometry.Symmetries;
import java.util.List;
import java.util.Optional;

/** Atoms held together by a pair potential with a well. */
final class BondedAtoms extends PairEnergy implements ModelHessian, Admissibility {
    // Bending is soft but not free; this also keeps the model from having zero modes of its own.
    private static final double ACROSS = 0.003;

    private final Bonding bonding;
    private final Symmetries symmetries;

    BondedAtoms(Structure structure, PairPotential potential, double cutoff, Bonding bonding, Symmetries symmetries) {
        super(structure, potential, cutoff, bonding.length(), symmetries);
        this.bonding = bonding;
        this.symmetries = symmetries;
    }

    @Override
    public Energy forSearch(int threads) {
        return new BondedAtoms(structure, potential, cutoff, bonding, symmetries);
    }

    @Override
    public List<double[]> zeroModes(double[] x) {
        return symmetries.zeroModes(x);
    }

    /** From the geometry alone: a spring for each near pair, which softens exponentially with its length. */
    @Override
    public LinearOperator modelHessian(double[] x) {
        Springs model = new Springs(x.length);
        visitPairs(x, bonding.reach(), (i, j, separation, squared) -> {
            double stiffness = Math.exp(-bonding.steepness() * (Math.sqrt(squared) / bonding.length() - 1));
            if (stiffness > 1e-4) {
                model.add(i, j, separation, squared, stiffness, ACROSS * stiffness);
            }
        });
        return model;
    }

    @Override
    public Optional<String> objection(double[] x) {
        Fragments fragments = new Fragments(structure.atoms());
        visitPairs(x, bonding.reach(), (i, j, separation, squared) -> fragments.join(i, j));
        fragments.joinFixed(structure.fixed());
        return fragments.objection(Fragments.whole(structure.atoms()), (i, j) -> Math.min(bonding.reach(), cutoff));
    }
}
