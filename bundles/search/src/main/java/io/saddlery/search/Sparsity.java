package io.saddlery.search;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.SparseHessian;
import io.saddlery.api.search.HessianMode;
import io.saddlery.api.solver.ShiftedInverse;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import io.saddlery.linalg.sparse.Assembler;
import io.saddlery.linalg.sparse.EliminationPlan;
import io.saddlery.linalg.sparse.Multigrid;
import io.saddlery.linalg.sparse.Pattern;
import io.saddlery.linalg.sparse.ShiftInvert;
import io.saddlery.linalg.sparse.SparseFactors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one search makes of an energy's {@link SparseHessian}: its entries, the plan for factoring them, and a multigrid. */
final class Sparsity {
    /** In fewer unknowns, a dense model learns the Hessian from its steps for less than assembling it costs. */
    private static final int FEWEST_UNKNOWNS = 32;
    /** Assembling pays if it takes no more products than this share of the unknowns. */
    private static final double MOST_COLOURS = 0.25;
    /** Each equation of a constraint is a dense row of the factors. */
    private static final int MOST_EQUATIONS = 16;
    /**
     * In this many unknowns a factorisation takes as long as a hundred gradients. A search then does without, if few rows
     * are tied to their neighbours by this share of their diagonal: the Hessian is not stiff, and products will do.
     */
    private static final int LARGE = 20_000;

    private static final double TIED = 0.85;
    private static final double FEW_ROWS = 0.1;
    /** How far a search may move before its multigrid is made again, in lengths of the problem. */
    private static final double MULTIGRID_REACH = 2;

    private final EnergyObjective objective;
    private boolean usable;
    private boolean steering = true;
    private boolean judged;

    private @Nullable Assembler assembler;
    private @Nullable Assembly latest;
    private int colours;
    private @Nullable Factored factored;
    private @Nullable Pattern planned;
    private @Nullable EliminationPlan plan;
    private @Nullable LinearOperator multigrid;
    private double[] multigridAt = new double[0];

    Sparsity(EnergyObjective objective) {
        this.objective = objective;
        usable = objective.energy instanceof SparseHessian
                && objective.hasEnergy()
                && objective.dimension() >= FEWEST_UNKNOWNS
                && (objective.manifold == null || objective.manifold.equations() <= MOST_EQUATIONS);
    }

    private boolean isUsable() {
        return usable && objective.mode == HessianMode.EXACT;
    }

    /** The entries at this point if they are at hand. */
    @Nullable
    Assembly known(WorkingPoint point) {
        return isUsable() && latest != null && Arrays.equals(latest.position(), point.position) ? latest : null;
    }

    /** The entries at an evaluated point, counted as the products that colouring would need; nothing if they do not pay. */
    Optional<Assembly> at(WorkingPoint point) {
        if (isUsable() && known(point) == null) {
            factored = null;
            latest = latest == null ? assembleFirst(point) : assemble(point);
            usable = latest != null;
        }
        return Optional.ofNullable(isUsable() ? latest : null);
    }

    /** An infinite curvature at the start, as |u|^1.5 has at 0, need not stop a search that works with products. */
    private @Nullable Assembly assembleFirst(WorkingPoint point) {
        try {
            Assembly first = assemble(point);
            if (first != null && !judged) {
                steering &=
                        objective.dimension() <= LARGE || first.parts().sparse().shareOfRowsTied(TIED) >= FEW_ROWS;
                judged = true;
            }
            return first;
        } catch (NotFiniteException e) {
            return null;
        }
    }

    private @Nullable Assembly assemble(WorkingPoint point) {
        SparseHessian energy = (SparseHessian) objective.energy;
        if (!energy.hasEntries()) {
            return null;
        }
        if (assembler == null) {
            assembler = new Assembler(objective.coordinates.places(), objective.coordinates.units());
        }
        objective.energyWasUsed();
        Manifold manifold = objective.manifold;
        Assembler.Parts parts = assembler
                .assemble(entries -> {
                    usable = manifold == null
                            || manifold.curvatureEntries(point.userPosition, point.userGradient, entries);
                    energy.hessianEntries(point.userPosition, entries);
                })
                .orElse(null);
        if (parts == null || !usable) {
            return null;
        }
        if (latest == null
                || !latest.parts().sparse().pattern().equals(parts.sparse().pattern())) {
            colours = parts.sparse().pattern().colours();
        }
        int products = colours + parts.dense().values().length;
        if (latest == null && products > MOST_COLOURS * objective.dimension()) {
            return null;
        }
        objective.calls.countProducts(products);
        objective.interceptor.beforeProducts(products);
        return Assembly.of(point.position, parts);
    }

    /** The first assembly may show that the search does better without. */
    private Optional<Assembly> usedAt(WorkingPoint point) {
        return isInUse() ? at(point).filter(entries -> isInUse()) : Optional.empty();
    }

    private boolean isInUse() {
        return isUsable() && (steering || objective.isVerifying());
    }

    /** The entries at an evaluated point, if factoring them is affordable and pays. */
    Optional<Assembly> factorableAt(WorkingPoint point) {
        return usedAt(point).filter(entries -> plan(entries).isPresent());
    }

    private Optional<EliminationPlan> plan(Assembly assembly) {
        Pattern pattern = assembly.parts().sparse().pattern();
        if (!pattern.equals(planned)) {
            plan = EliminationPlan.ifAffordable(pattern).orElse(null);
            planned = pattern;
        }
        return Optional.ofNullable(plan);
    }

    /** The factors of entries that have a plan, on the complement of an orthonormal block. The last are remembered. */
    ShiftedInverse factors(Assembly assembly, double[] excluded, double shift) {
        if (factored == null || !factored.isOf(assembly, excluded, shift)) {
            factored = null;
            int n = objective.dimension();
            List<double[]> directions = IntStream.range(0, excluded.length / n)
                    .mapToObj(j -> Arrays.copyOfRange(excluded, j * n, (j + 1) * n))
                    .toList();
            factored = new Factored(
                    assembly,
                    excluded,
                    shift,
                    new SparseFactors(
                            plan(assembly).orElseThrow(), assembly.parts(), directions, shift, objective.threads()));
        }
        return factored.inverse();
    }

    private record Factored(Assembly assembly, double[] excluded, double shift, ShiftedInverse inverse) {
        boolean isOf(Assembly other, double[] otherExcluded, double otherShift) {
            return assembly.equals(other) && shift == otherShift && Arrays.equals(excluded, otherExcluded);
        }
    }

    /** An operator that brings out the soft modes at an evaluated point: what a search from there needs first anyway. */
    Optional<LinearOperator> smoother(WorkingPoint point) {
        return usedAt(point)
                .filter(entries -> steering && entries.size() > 0)
                .flatMap(entries -> plan(entries).isPresent()
                        ? Optional.of(factors(entries, new double[0], -ShiftInvert.LEAST * entries.size()))
                        : multigrid(point));
    }

    /** The gradient norm that is round-off, by the latest entries; 0 if there are none from near the point. */
    double roundOff(WorkingPoint point) {
        return latest != null && 2 * Vectors.distance(latest.position(), point.position) < Vectors.norm(point.position)
                ? latest.roundOff()
                : 0;
    }

    /** Leaves the entries to verification, so that a method with fixed steps runs as the paper states it. */
    void keepForVerification() {
        steering = false;
    }

    /**
     * A multigrid for the Hessian at this point, in working coordinates. One from an earlier point serves a search until
     * it has moved far, since the stiff part of a field's Hessian changes little.
     */
    Optional<LinearOperator> multigrid(WorkingPoint point) {
        if (!isInUse()) {
            return Optional.empty();
        }
        double allowed = objective.isVerifying() ? Verifier.NEAR : MULTIGRID_REACH;
        if (multigrid == null
                || Vectors.distance(multigridAt, point.position)
                        > allowed * objective.knownLength().orElse(0)) {
            multigrid = usedAt(point)
                    .map(entries -> Multigrid.of(entries.parts().sparse()))
                    .orElse(null);
            multigridAt = multigrid == null ? new double[0] : point.position.clone();
        }
        return Optional.ofNullable(multigrid);
    }

    /** Saves where the matrices were made, from which {@link #restore} makes them again. */
    void save(Map<String, double[]> arrays) {
        if (latest != null) {
            arrays.put("assembled-at", latest.position().clone());
            arrays.put("multigrid-at", multigridAt.clone());
            arrays.put("steering", new double[] {steering ? 1 : 0});
        }
    }

    /** Comes before the method starts, which chooses its model by this. */
    void restoreJudgement(Map<String, double[]> arrays) {
        judged = arrays.containsKey("steering");
        steering &= arrays.getOrDefault("steering", new double[] {1})[0] > 0;
    }

    void restore(Map<String, double[]> arrays) {
        pointAt(arrays.get("multigrid-at")).ifPresent(this::multigrid);
        pointAt(arrays.get("assembled-at")).ifPresent(this::at);
    }

    private Optional<WorkingPoint> pointAt(double @Nullable [] position) {
        if (position == null || position.length != objective.dimension()) {
            return Optional.empty();
        }
        WorkingPoint point = objective.newPoint();
        objective.blocks.copy(position, 0, point.position, 0, 1);
        return Optional.of(point).filter(objective::evaluate);
    }
}
