package io.saddlery.ipi;

import java.util.Arrays;

/** What a client computed, in eV and eV/A. */
record Answer(double energy, double[] gradient) {
    boolean isFinite() {
        return Double.isFinite(energy) && Arrays.stream(gradient).allMatch(Double::isFinite);
    }
}
