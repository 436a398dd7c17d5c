package io.saddlery.linalg;

/** A Hessian product was NaN or infinite. The search turns this into a result. */
public final class NotFiniteException extends ArithmeticException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception. */
    public NotFiniteException() {
        super("a Hessian product is not finite");
    }
}
