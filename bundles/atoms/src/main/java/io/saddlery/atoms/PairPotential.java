package io.saddlery.atoms;

/** The energy of two atoms as a function of their distance. */
interface PairPotential {
    /** Writes the value, its first derivative over r, and its second derivative into the first three places. */
    void evaluate(double squaredDistance, double[] out);
}
