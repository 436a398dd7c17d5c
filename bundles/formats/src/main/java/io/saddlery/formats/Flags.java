package io.saddlery.formats;

import java.util.Locale;
import java.util.Set;

/** Truth values as programs and people write them. */
final class Flags {
    private static final Set<String> TRUE = Set.of("t", "true", ".true.", ".t.", "yes", "1");
    private static final Set<String> FALSE = Set.of("f", "false", ".false.", ".f.", "no", "none", "0");

    private Flags() {}

    static boolean parse(String word, Source source, int line) {
        if (!isFlag(word)) {
            throw source.error(line, Source.quote(word) + " is neither T nor F");
        }
        return isTrue(word);
    }

    static boolean isTrue(String word) {
        return TRUE.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean isFlag(String word) {
        return isTrue(word) || FALSE.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Whether it is a flag that could not as well be a number. */
    static boolean isSpelt(String word) {
        return !Character.isDigit(word.charAt(0)) && isFlag(word);
    }
}
