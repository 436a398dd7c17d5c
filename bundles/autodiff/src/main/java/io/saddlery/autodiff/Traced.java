package io.saddlery.autodiff;

import java.util.function.UnaryOperator;
import org.hipparchus.CalculusFieldElement;
import org.hipparchus.Field;
import org.hipparchus.analysis.differentiation.UnivariateDerivative2;
import org.jspecify.annotations.Nullable;

/** A number that writes what is done with it on a {@link Tape}. A constant has no tape. */
final class Traced implements CalculusFieldElement<Traced> {
    private static final Field<Traced> FIELD = new Field<>() {
        @Override
        public Traced getZero() {
            return constant(0);
        }

        @Override
        public Traced getOne() {
            return constant(1);
        }

        @Override
        public Class<Traced> getRuntimeClass() {
            return Traced.class;
        }
    };

    private final @Nullable Tape tape;
    private final int node;
    private final double value;

    Traced(@Nullable Tape tape, int node, double value) {
        this.tape = tape;
        this.node = node;
        this.value = value;
    }

    int node() {
        return node;
    }

    private static Traced constant(double value) {
        return new Traced(null, Tape.NONE, value);
    }

    /** The result f of an operation on this, a, and {@code b}, with f's first and second partial derivatives. */
    private Traced with(Traced b, double f, double da, double db, double daa, double dab, double dbb) {
        Tape shared = tape != null ? tape : b.tape;
        return shared == null ? constant(f) : new Traced(shared, shared.record(node, b.node, da, db, daa, dab, dbb), f);
    }

    private Traced map(double f, double first, double second) {
        return tape == null ? constant(f) : new Traced(tape, tape.record(node, Tape.NONE, first, 0, second, 0, 0), f);
    }

    /** Hipparchus knows the derivatives of the functions of one argument. */
    private Traced map(UnaryOperator<UnivariateDerivative2> function) {
        UnivariateDerivative2 f = function.apply(new UnivariateDerivative2(value, 1, 0));
        return map(f.getValue(), f.getFirstDerivative(), f.getSecondDerivative());
    }

    @Override
    public double getReal() {
        return value;
    }

    @Override
    public Field<Traced> getField() {
        return FIELD;
    }

    @Override
    public Traced newInstance(double real) {
        return constant(real);
    }

    @Override
    public Traced getAddendum() {
        return map(0, 1, 0);
    }

    @Override
    public Traced add(Traced b) {
        return with(b, value + b.value, 1, 1, 0, 0, 0);
    }

    @Override
    public Traced subtract(Traced b) {
        return with(b, value - b.value, 1, -1, 0, 0, 0);
    }

    @Override
    public Traced multiply(Traced b) {
        return with(b, value * b.value, b.value, value, 0, 1, 0);
    }

    @Override
    public Traced divide(Traced b) {
        double f = value / b.value;
        double inverse = 1 / b.value;
        return with(b, f, inverse, -f * inverse, 0, -inverse * inverse, 2 * f * inverse * inverse);
    }

    @Override
    public Traced negate() {
        return map(-value, -1, 0);
    }

    @Override
    public Traced abs() {
        return map(Math.abs(value), Math.copySign(1, value), 0);
    }

    @Override
    public Traced copySign(Traced sign) {
        return abs().multiply(Math.copySign(1, sign.value));
    }

    @Override
    public Traced scalb(int n) {
        return multiply(Math.scalb(1.0, n));
    }

    @Override
    public Traced remainder(double b) {
        return remainder(constant(b));
    }

    @Override
    public Traced remainder(Traced b) {
        double f = Math.IEEEremainder(value, b.value);
        return with(b, f, 1, -Math.rint((value - f) / b.value), 0, 0, 0);
    }

    @Override
    public Traced hypot(Traced b) {
        double r = Math.hypot(value, b.value);
        double c = value / r;
        double s = b.value / r;
        return with(b, r, c, s, s * s / r, -c * s / r, c * c / r);
    }

    @Override
    public Traced atan2(Traced x) {
        double square = value * value + x.value * x.value;
        double dy = x.value / square;
        double dx = -value / square;
        return with(x, Math.atan2(value, x.value), dy, dx, 2 * dx * dy, dx * dx - dy * dy, -2 * dx * dy);
    }

    @Override
    public Traced pow(Traced exponent) {
        return exponent.tape == null
                ? pow(exponent.value)
                : log().multiply(exponent).exp();
    }

    @Override
    public Traced pow(double p) {
        double first = p == 0 ? 0 : p * Math.pow(value, p - 1);
        return map(Math.pow(value, p), first, p == 0 || p == 1 ? 0 : p * (p - 1) * Math.pow(value, p - 2));
    }

    @Override
    public Traced pow(int n) {
        return n == 2 ? multiply(this) : pow((double) n);
    }

    @Override
    public Traced reciprocal() {
        return map(UnivariateDerivative2::reciprocal);
    }

    @Override
    public Traced sqrt() {
        return map(UnivariateDerivative2::sqrt);
    }

    @Override
    public Traced cbrt() {
        return map(UnivariateDerivative2::cbrt);
    }

    @Override
    public Traced exp() {
        return map(UnivariateDerivative2::exp);
    }

    @Override
    public Traced expm1() {
        return map(UnivariateDerivative2::expm1);
    }

    @Override
    public Traced log() {
        return map(UnivariateDerivative2::log);
    }

    @Override
    public Traced log1p() {
        return map(UnivariateDerivative2::log1p);
    }

    @Override
    public Traced log10() {
        return map(UnivariateDerivative2::log10);
    }

    @Override
    public Traced cos() {
        return map(UnivariateDerivative2::cos);
    }

    @Override
    public Traced sin() {
        return map(UnivariateDerivative2::sin);
    }

    @Override
    public Traced acos() {
        return map(UnivariateDerivative2::acos);
    }

    @Override
    public Traced asin() {
        return map(UnivariateDerivative2::asin);
    }

    @Override
    public Traced atan() {
        return map(UnivariateDerivative2::atan);
    }

    @Override
    public Traced cosh() {
        return map(UnivariateDerivative2::cosh);
    }

    @Override
    public Traced sinh() {
        return map(UnivariateDerivative2::sinh);
    }

    @Override
    public Traced tanh() {
        double f = Math.tanh(value);
        return map(f, 1 - f * f, -2 * f * (1 - f * f));
    }

    @Override
    public Traced acosh() {
        return map(UnivariateDerivative2::acosh);
    }

    @Override
    public Traced asinh() {
        return map(UnivariateDerivative2::asinh);
    }

    @Override
    public Traced atanh() {
        return map(UnivariateDerivative2::atanh);
    }

    @Override
    public Traced linearCombination(Traced[] a, Traced[] b) {
        Traced sum = constant(0);
        for (int i = 0; i < a.length; i++) {
            sum = sum.add(a[i].multiply(b[i]));
        }
        return sum;
    }

    @Override
    public Traced linearCombination(Traced a1, Traced b1, Traced a2, Traced b2) {
        return a1.multiply(b1).add(a2.multiply(b2));
    }

    @Override
    public Traced linearCombination(Traced a1, Traced b1, Traced a2, Traced b2, Traced a3, Traced b3) {
        return linearCombination(a1, b1, a2, b2).add(a3.multiply(b3));
    }

    @Override
    public Traced linearCombination(
            Traced a1, Traced b1, Traced a2, Traced b2, Traced a3, Traced b3, Traced a4, Traced b4) {
        return linearCombination(a1, b1, a2, b2, a3, b3).add(a4.multiply(b4));
    }
}
