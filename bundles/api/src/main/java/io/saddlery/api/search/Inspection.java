package io.saddlery.api.search;

/**
 * An energy at one point.
 *
 * @param energy the value; NaN for a field
 * @param gradientNorm the gradient's norm
 * @param spectrum the lowest eigenvalues and the index
 * @param evaluations what it cost
 */
public record Inspection(double energy, double gradientNorm, Spectrum spectrum, Evaluations evaluations) {}
