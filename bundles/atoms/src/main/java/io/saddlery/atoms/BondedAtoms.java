package io.saddlery.atoms;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Admissibility;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ModelHessian;
import io.saddlery.api.energy.Structure;
import io.saddlery.geometry.Symmetries;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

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
        int[] leader = IntStream.range(0, structure.atoms()).toArray();
        visitPairs(x, bonding.reach(), (i, j, separation, squared) -> leader[find(leader, i)] = find(leader, j));
        for (int coordinate : structure.fixed()) {
            leader[find(leader, coordinate / 3)] = find(leader, structure.fixed()[0] / 3);
        }
        return IntStream.range(1, leader.length)
                .filter(i -> find(leader, i) != find(leader, 0))
                .mapToObj(i -> String.format(
                        Locale.ROOT,
                        "This is not a saddle: the cluster has come apart, and no chain of atoms closer than %.3g joins atom 1 to atom %d.",
                        Math.min(bonding.reach(), cutoff),
                        i + 1))
                .findFirst();
    }

    private static int find(int[] leader, int atom) {
        int at = atom;
        while (leader[at] != at) {
            leader[at] = leader[leader[at]];
            at = leader[at];
        }
        return at;
    }
}
