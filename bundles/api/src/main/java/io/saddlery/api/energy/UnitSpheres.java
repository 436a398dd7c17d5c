package io.saddlery.api.energy;

import io.saddlery.api.InvalidInputException;

record UnitSpheres(int size) implements Constraint {
    UnitSpheres {
        if (size < 2) {
            throw new InvalidInputException("A sphere needs at least 2 coordinates, not " + size + ".");
        }
    }

    @Override
    public int equations(int dimension) {
        if (dimension % size != 0) {
            throw new InvalidInputException(dimension + " coordinates do not split into spheres of " + size + ".");
        }
        return dimension / size;
    }

    @Override
    public void retract(double[] x) {
        for (int from = 0; from < x.length; from += size) {
            double length = Math.sqrt(dot(x, x, from));
            if (Math.abs(length - 1) > 4 * Math.ulp(1.0)) {
                for (int i = from; i < from + size; i++) {
                    x[i] /= length;
                }
            }
        }
    }

    @Override
    public void project(double[] x, double[] vector) {
        for (int from = 0; from < x.length; from += size) {
            double normal = dot(x, vector, from) / dot(x, x, from);
            for (int i = from; i < from + size; i++) {
                vector[i] -= normal * x[i];
            }
        }
    }

    @Override
    public boolean curvatureEntries(double[] x, double[] gradient, HessianEntries entries) {
        for (int from = 0; from < x.length; from += size) {
            double multiplier = dot(x, gradient, from) / dot(x, x, from);
            for (int i = from; i < from + size; i++) {
                entries.add(i, i, -multiplier);
            }
        }
        return true;
    }

    private double dot(double[] a, double[] b, int from) {
        double sum = 0;
        for (int i = from; i < from + size; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
