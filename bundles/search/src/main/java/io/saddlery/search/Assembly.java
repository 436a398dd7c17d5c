package io.saddlery.search;

import io.saddlery.api.LinearOperator;
import io.saddlery.linalg.NotFiniteException;
import io.saddlery.linalg.Vectors;
import io.saddlery.linalg.sparse.Assembler;
import java.util.Arrays;

/**
 * The Hessian's entries at one position, in working coordinates.
 *
 * @param floor no eigenvalue is below this
 * @param size none is larger than this in size
 * @param roundOff the norm of the gradient that the rounding of the position alone may cause
 */
record Assembly(double[] position, Assembler.Parts parts, double floor, double size, double roundOff)
        implements LinearOperator {
    static Assembly of(double[] position, Assembler.Parts parts) {
        double[] bounds = parts.sparse().bounds();
        double floor = bounds[0] + Arrays.stream(parts.dense().values()).reduce(0, Math::min);
        double ceiling = bounds[1] + Arrays.stream(parts.dense().values()).reduce(0, Math::max);
        if (!Double.isFinite(ceiling - floor)) {
            throw new NotFiniteException();
        }
        double roundOff = Math.ulp(1.0) / 2 * Vectors.norm(parts.sparse().sizesWith(position));
        return new Assembly(position.clone(), parts, floor, Math.max(-floor, ceiling), roundOff);
    }

    @Override
    public void apply(double[] block, double[] result, int count) {
        for (int at = 0; at < count * position.length; at += position.length) {
            parts.sparse().multiply(block, result, at);
            parts.dense().addProduct(block, result, at);
        }
    }
}
