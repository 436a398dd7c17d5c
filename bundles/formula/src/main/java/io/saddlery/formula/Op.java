package io.saddlery.formula;

/** What an expression does. Those with a {@link #method} are calls of a static method on doubles. */
enum Op {
    CONSTANT,
    /** The variable of a sum. */
    COUNTER,
    /** The unknown whose number, from 1, is the operand. */
    UNKNOWN,
    /** The same entry of the vector that the Hessian is applied to. */
    DIRECTION,
    /** The entry whose number, from 1, is the operand, in the table that the node's value names. */
    TABLE,
    /** Operands: counter, first, last, body. */
    SUM,
    /** The field that the node's value names. This and the next four last only until an integral is discretised. */
    FIELD,
    /** The coordinate along the axis that the node's value names. */
    COORDINATE,
    /** The table that the node's value names, with one entry for each node of the grid. */
    SAMPLE,
    /** A first derivative. Operands: axis, expression. */
    SLOPE,
    /** A second derivative along one axis. Operands: axis, expression. */
    BEND,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    MOD(Functions.class, "mod", 2),
    POW(Math.class, "pow", 2),
    ATAN2(Math.class, "atan2", 2),
    MIN(Math.class, "min", 2),
    MAX(Math.class, "max", 2),
    SQRT(Math.class, "sqrt", 1),
    CBRT(Math.class, "cbrt", 1),
    EXP(Math.class, "exp", 1),
    EXPM1(Math.class, "expm1", 1),
    LOG(Math.class, "log", 1),
    LOG1P(Math.class, "log1p", 1),
    SIN(Math.class, "sin", 1),
    COS(Math.class, "cos", 1),
    TAN(Math.class, "tan", 1),
    ASIN(Math.class, "asin", 1),
    ACOS(Math.class, "acos", 1),
    ATAN(Math.class, "atan", 1),
    SINH(Math.class, "sinh", 1),
    COSH(Math.class, "cosh", 1),
    TANH(Math.class, "tanh", 1),
    ASINH(Functions.class, "asinh", 1),
    ACOSH(Functions.class, "acosh", 1),
    ATANH(Functions.class, "atanh", 1),
    ERF(Functions.class, "erf", 1),
    ERFC(Functions.class, "erfc", 1),
    GAMMA(Functions.class, "gamma", 1),
    LOG_GAMMA(Functions.class, "logGamma", 1),
    DIGAMMA(Functions.class, "digamma", 1),
    TRIGAMMA(Functions.class, "trigamma", 1),
    ABS(Math.class, "abs", 1),
    SIGN(Math.class, "signum", 1),
    HEAVISIDE(Functions.class, "heaviside", 1),
    FLOOR(Math.class, "floor", 1),
    ROUND(Math.class, "rint", 1),
    CEIL(Math.class, "ceil", 1);

    final Class<?> owner;
    final String method;
    final int arity;

    Op() {
        this(Op.class, "", 0);
    }

    Op(Class<?> owner, String method, int arity) {
        this.owner = owner;
        this.method = method;
        this.arity = arity;
    }

    /** The value for known operands; {@code b} is ignored where there is only one. */
    double apply(double a, double b) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case NEGATE -> -a;
            case MOD -> Functions.mod(a, b);
            default -> call(a, b);
        };
    }

    private double call(double a, double b) {
        try {
            return arity == 1
                    ? (double) owner.getMethod(method, double.class).invoke(null, a)
                    : (double)
                            owner.getMethod(method, double.class, double.class).invoke(null, a, b);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(this + " is not a function of numbers", e);
        }
    }
}
