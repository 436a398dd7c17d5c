package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;

/**
 * The text of a formula, which can point at a place in itself.
 *
 * @param title what errors call it, such as "the formula"
 */
record Source(String title, String text) {
    private static final int CONTEXT = 35;

    Source {
        text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    /** An error that names the column, and shows it under the text. */
    InvalidInputException error(int position, String sentence) {
        int lineStart = text.lastIndexOf('\n', position - 1) + 1;
        int lineEnd = text.indexOf('\n', position);
        String place = "column " + (text.codePointCount(lineStart, position) + 1);
        if (text.strip().indexOf('\n') >= 0 || lineStart > 0) {
            place = "line "
                    + (text.substring(0, lineStart)
                                    .chars()
                                    .filter(c -> c == '\n')
                                    .count()
                            + 1) + ", " + place;
        }
        int from = Math.max(lineStart, position - CONTEXT);
        int to = Math.min(lineEnd < 0 ? text.length() : lineEnd, position + CONTEXT);
        String excerpt = text.substring(from, to).replaceAll("\\p{C}", " ").stripTrailing();
        return new InvalidInputException("At " + place + " of " + title + ": " + sentence + ".\n  " + excerpt + "\n  "
                + " ".repeat(text.codePointCount(from, position)) + "^");
    }
}
