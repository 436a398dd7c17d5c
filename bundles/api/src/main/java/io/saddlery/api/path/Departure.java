package io.saddlery.api.path;

/** How a flow leaves its saddle. Immutable; arrays are shared. */
public final class Departure {
    private final double[] direction;
    private final double[] masses;

    private Departure(double[] direction, double[] masses) {
        this.direction = direction;
        this.masses = masses;
    }

    /** Along an unstable direction, in the user's coordinates. */
    public static Departure along(double... direction) {
        return new Departure(direction, new double[0]);
    }

    /** The direction. */
    public double[] direction() {
        return direction;
    }

    /** One mass for each unknown, by which its velocity is divided; empty for the flow in the problem's own norm. */
    public double[] masses() {
        return masses;
    }

    /** Sets the masses. */
    public Departure withMasses(double... ofUnknowns) {
        return new Departure(direction, ofUnknowns);
    }
}
