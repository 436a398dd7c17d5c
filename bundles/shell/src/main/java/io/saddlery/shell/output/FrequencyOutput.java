package io.saddlery.shell.output;

import io.saddlery.api.analysis.Frequencies;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.Units;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Harmonic frequencies as JSON and as text. */
public final class FrequencyOutput {
    private static final int IN_A_ROW = 8;
    private static final int MOST_SHOWN = 160;

    private FrequencyOutput() {}

    /** Adds to a result, and to its member that counts the calls. */
    public static void put(Json result, Json evaluations, Frequencies frequencies) {
        result.put("frequencies", frequencies.wavenumbers())
                .put("imaginaryModes", frequencies.imaginary())
                .put("zeroPointEnergy", frequencies.zeroPointEnergy());
        evaluations.put("frequencies", SearchOutput.json(frequencies.evaluations()));
    }

    public static void add(TextBlock text, Energy energy, Frequencies frequencies) {
        double[] all = frequencies.wavenumbers();
        text.row("whole Hessian", SearchOutput.cost(frequencies.evaluations(), frequencies.seconds()));
        text.row("zero-point", zeroPoint(energy, frequencies));
        text.row("frequencies", all.length + " in 1/cm, " + frequencies.imaginary() + " imaginary (shown as negative)");
        for (int first = 0; first < Math.min(all.length, MOST_SHOWN); first += IN_A_ROW) {
            text.row(
                    "",
                    Arrays.stream(all, first, Math.min(all.length, first + IN_A_ROW))
                            .mapToObj(wavenumber -> String.format(Locale.ROOT, "%7.1f", wavenumber))
                            .collect(Collectors.joining(" ")));
        }
        if (all.length > MOST_SHOWN) {
            text.row("", "... and " + (all.length - MOST_SHOWN) + " more; --json gives all");
        }
    }

    /** The gist, for a row among many. */
    static String line(Energy energy, Frequencies frequencies) {
        double[] imaginary = Arrays.copyOf(frequencies.wavenumbers(), frequencies.imaginary());
        return (imaginary.length == 0 ? "" : TextBlock.vector(imaginary, 5) + " 1/cm  ") + "zero-point "
                + zeroPoint(energy, frequencies);
    }

    private static String zeroPoint(Energy energy, Frequencies frequencies) {
        return TextBlock.number(frequencies.zeroPointEnergy(), 6)
                + (frequencies.unitsAssumed() ? " eV" : Units.suffix(energy, Units::energyUnit));
    }
}
