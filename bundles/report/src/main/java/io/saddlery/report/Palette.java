package io.saddlery.report;

import java.awt.Color;
import java.util.List;
import java.util.Locale;

/** Okabe and Ito's colours, which colour-blind readers can tell apart, and a ramp that stays ordered in grey. */
final class Palette {
    static final Color BLUE = new Color(0x0072b2);
    static final Color VERMILION = new Color(0xd55e00);
    static final Color GREEN = new Color(0x009e73);
    static final Color PURPLE = new Color(0xcc79a7);
    static final Color INK = new Color(0x222222);
    static final Color GRID = new Color(0xe4e4e4);

    private static final List<Color> SERIES = List.of(BLUE, VERMILION, GREEN, PURPLE);

    private static final List<Color> RAMP =
            List.of(new Color(0x4f81b0), new Color(0x8fc1d0), new Color(0xd5e8d6), new Color(0xfdf7dc));

    private Palette() {}

    static Color series(int number) {
        return SERIES.get(number % SERIES.size());
    }

    /** From low ground at 0 to high ground at 1. */
    static Color ramp(double share) {
        double place = share * (RAMP.size() - 1);
        int below = Math.min((int) place, RAMP.size() - 2);
        float[] mixed = RAMP.get(below).getRGBColorComponents(null);
        float[] above = RAMP.get(below + 1).getRGBColorComponents(null);
        for (int i = 0; i < mixed.length; i++) {
            mixed[i] += (float) (place - below) * (above[i] - mixed[i]);
        }
        return new Color(mixed[0], mixed[1], mixed[2]);
    }

    static String hex(Color color) {
        return String.format(Locale.ROOT, "#%06x", color.getRGB() & 0xffffff);
    }
}
