package io.saddlery.formats;

import java.util.regex.Pattern;

/** Numbers as C, Fortran and Mathematica print them. Java's own extras, such as 1f and 0x1p3, are not numbers. */
final class Numbers {
    /** What follows the # of a spreadsheet's error value, in several languages. */
    static final String SPREADSHEET_ERROR = "(?:N/A|(?:n/a|NA|NV|N/[BD]|I/T)\\b|[\u00a1\u00bf]?[\\p{Lu}/0]{1,9}[!?])";

    private static final Pattern MISSING =
            Pattern.compile("(?i)[-+]?(nan|inf|infinity|\u221e|n/?a|null|none|missing|#" + SPREADSHEET_ERROR + ")");
    /** Fortran leaves the letter out of a three-digit exponent. */
    private static final Pattern BARE_EXPONENT = Pattern.compile("([-+]?\\d?\\.\\d+)([-+]\\d{3})");

    private static final Pattern START = Pattern.compile("[-+]?\\.?\\d");

    private Numbers() {}

    static boolean beginsLikeOne(String word) {
        return START.matcher(word).lookingAt();
    }

    static boolean isNumber(String word) {
        return !Double.isNaN(valueOf(word));
    }

    /** Whether the word stands where a program had no finite number to write. */
    static boolean isMissing(String word) {
        return MISSING.matcher(word).matches();
    }

    static double parse(String word, Source source, int line) {
        double value = valueOf(word);
        if (Double.isFinite(value)) {
            return value;
        }
        throw source.error(line, fault(word));
    }

    /** Why the word is no finite number. */
    static String fault(String word) {
        if (word.isEmpty()) {
            return "a value is missing";
        }
        if (word.equals("...") || word.equals("\u2026")) {
            return "'...' stands for numbers that were left out of a printout; save the whole array";
        }
        if (word.length() > Limits.NUMBER_LENGTH
                && word.chars().limit(Limits.NUMBER_LENGTH).noneMatch(c -> c <= ' ')) {
            return Source.quote(word) + " is longer than the limit of " + Limits.NUMBER_LENGTH
                    + " characters in a number";
        }
        boolean special = Double.isInfinite(valueOf(word)) || isMissing(word);
        return Source.quote(word) + (special ? " is not a finite number" : " is not a number");
    }

    /** For formats separated by white space, where a comma can only be the decimal mark. */
    static double parseEitherMark(String word, Source source, int line) {
        String pointed = word.replace(',', '.');
        return parse(isNumber(pointed) ? pointed : word, source, line);
    }

    /** A count or an index: digits only. Returns -1 for anything else. */
    static long count(String word) {
        boolean digits = !word.isEmpty() && word.length() <= 18 && skipDigits(word, 0) == word.length();
        return digits ? Long.parseLong(word) : -1;
    }

    private static double valueOf(String word) {
        int length = word.length();
        int start = skipSign(word, 0);
        int end = skipDigits(word, start);
        int digits = end - start;
        if (end < length && word.charAt(end) == '.') {
            int point = end;
            end = skipDigits(word, point + 1);
            digits += end - point - 1;
        }
        if (digits == 0 || length > Limits.NUMBER_LENGTH) {
            return Double.NaN;
        }
        if (end == length) {
            return Double.parseDouble(word);
        }
        int marker = "eEdDqQ".indexOf(word.charAt(end)) >= 0 ? 1 : word.startsWith("*^", end) ? 2 : 0;
        if (marker == 0 && !BARE_EXPONENT.matcher(word).matches()) {
            return Double.NaN;
        }
        int exponent = skipSign(word, end + marker);
        if (exponent == length || skipDigits(word, exponent) != length) {
            return Double.NaN;
        }
        return Double.parseDouble(word.substring(0, end) + 'e' + word.substring(end + marker));
    }

    private static int skipSign(String word, int at) {
        return at < word.length() && (word.charAt(at) == '-' || word.charAt(at) == '+') ? at + 1 : at;
    }

    private static int skipDigits(String word, int from) {
        int at = from;
        while (at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
