package io.saddlery.autodiff;

import io.saddlery.api.LinearOperator;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.ExactHessian;
import org.hipparchus.CalculusFieldElement;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An energy given by its value alone. The gradient and each Hessian product come from reverse-mode differentiation, so
 * they are exact and cost a fixed multiple of the value, whatever the dimension.
 *
 * <p>Declarative Services does not see inherited interfaces: register a subclass with {@code service = Energy.class}.
 */
@ConsumerType
public abstract class AutoDiffEnergy implements Energy, ExactHessian {
    /** For subclasses. */
    protected AutoDiffEnergy() {}

    /**
     * The value at {@code x}; called from several threads at once. It may branch on {@code getReal()}. Make a constant
     * with {@code x[0].newInstance(c)}, and keep no element from one call to the next.
     */
    protected abstract <T extends CalculusFieldElement<T>> T value(T[] x);

    @Override
    public final double evaluate(double[] x, double[] gradient) {
        Tape tape = new Tape(x.length);
        Traced value = value(tape.variables(x));
        System.arraycopy(tape.adjoints(value), 0, gradient, 0, x.length);
        return value.getReal();
    }

    @Override
    public final LinearOperator hessian(double[] x) {
        Tape tape = new Tape(x.length);
        return tape.hessian(value(tape.variables(x)));
    }
}
