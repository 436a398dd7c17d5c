package io.saddlery.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Decoded input.
 *
 * @param content with typographic signs, spaces and quotes in their ASCII forms
 * @param verbatim with those left alone, for formats that quote text
 */
record Text(Source source, String content, String verbatim) {
    /** A line and its number, counted from 1. */
    record Line(int number, String text) {}

    static Text of(Source source, String raw) {
        if (raw.chars().allMatch(c -> plain((char) c) == c && !invisible((char) c))) {
            return new Text(source, raw, raw);
        }
        StringBuilder cleaned = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); i++) {
            if (!invisible(raw.charAt(i))) {
                cleaned.append(plain(raw.charAt(i)));
            }
        }
        return new Text(
                source,
                cleaned.toString(),
                raw.replace("\ufeff", "").replace("\0", "").replace("\u001a", ""));
    }

    /** Byte-order marks, zero-width characters, padding and the end-of-file mark of DOS. */
    private static boolean invisible(char c) {
        return c == 0 || c == 0x1a || (c > 0x7f && Character.getType(c) == Character.FORMAT);
    }

    private static char plain(char c) {
        if (c < 0x80) {
            return c;
        }
        if (c >= '\uff01' && c <= '\uff5e') {
            return (char) (c - '\uff01' + '!');
        }
        return switch (c) {
            case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013' -> '-';
            case '\u201c', '\u201d', '\u201e' -> '"';
            case '\u2018', '\u2019' -> '\'';
            case '\u2028', '\u2029' -> '\n';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }

    /** The lines without the white space round them, made as they are asked for. */
    Stream<Line> lines() {
        AtomicInteger number = new AtomicInteger();
        return content.lines().map(line -> new Line(number.incrementAndGet(), line.strip()));
    }

    /** Splits at runs of white space. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= line.length(); i++) {
            if (i == line.length() || line.charAt(i) <= ' ') {
                if (i > start) {
                    words.add(line.substring(start, i));
                }
                start = i + 1;
            }
        }
        return words;
    }
}
