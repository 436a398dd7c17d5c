package io.saddlery.api.energy;

import io.saddlery.api.LinearOperator;
import java.util.Arrays;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Capability: the Hessian's entries, where most are zero. A search factors the matrix, or builds a multigrid from it, so
 * that its calls do not grow as a grid is refined.
 */
@ConsumerType
public interface SparseHessian extends ExactHessian {
    /** Gives the Hessian at {@code x}. It is fastest to name the same places at every x, even where they hold 0. */
    void hessianEntries(double[] x, HessianEntries entries);

    /** False if this instance has no entries to give, so that only its products may be used. */
    default boolean hasEntries() {
        return true;
    }

    /** Each product goes through the entries once. */
    @Override
    default LinearOperator hessian(double[] x) {
        return (block, result, count) -> {
            Arrays.fill(result, 0, count * x.length, 0);
            hessianEntries(x, new EntryProducts(block, result, count, x.length));
        };
    }
}
