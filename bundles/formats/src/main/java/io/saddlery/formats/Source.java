package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import java.util.Locale;

/** Where input comes from, so that every error can name it. */
record Source(String name) {
    private static final int QUOTED_LENGTH = 40;

    InvalidInputException error(String cause) {
        return new InvalidInputException(name + ": " + cause + ".");
    }

    /** Line 0 stands for text that has no lines, such as an option's value. */
    InvalidInputException error(int line, String cause) {
        return line == 0 ? error(cause) : new InvalidInputException(name + ", line " + line + ": " + cause + ".");
    }

    /** Returns {@code count} if that many numbers may be read. */
    int allow(long count) {
        if (count > Limits.NUMBERS) {
            throw error(String.format(Locale.ROOT, "it holds more than the limit of %,d numbers", Limits.NUMBERS));
        }
        return (int) count;
    }

    /** A piece of the input, short and harmless enough for a terminal. */
    static String quote(String text) {
        String shown = text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }
}
