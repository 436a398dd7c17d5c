package io.saddlery.atoms;

/**
 * The lengths that describe a pair potential with a well.
 *
 * @param length where the well is deepest
 * @param reach where the attraction has fallen to 2% of that depth
 * @param steepness minus the slope of log(stiffness) against log(r), for the repulsive wall at the well
 */
record Bonding(double length, double reach, double steepness) {}
