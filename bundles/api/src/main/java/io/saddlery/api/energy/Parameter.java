package io.saddlery.api.energy;

/**
 * One parameter of an energy, given as text.
 *
 * @param name the key
 * @param type what the value must be
 * @param defaultValue the value as a user would type it, or the empty string if there is none
 * @param help one line
 */
public record Parameter(String name, Type type, String defaultValue, String help) {
    /** The kinds of value. */
    public enum Type {
        /** A whole number. */
        INTEGER,
        /** A finite number. */
        REAL,
        /** Finite numbers between commas. */
        REALS,
        /** Any text. */
        TEXT,
        /** The path of a file. */
        FILE
    }
}
