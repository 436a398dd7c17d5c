package io.saddlery.formats;

import java.util.regex.Pattern;

/** Counts the numbers of a large table in its bytes, so that too many are refused before they fill the heap. */
final class NumberCount {
    private static final Pattern DECIMAL_COMMAS = Pattern.compile("[;\t|\"]");
    private static final Pattern INDEX_HEADER = Pattern.compile("(?m)^(?:\"\")?[,;]");

    private NumberCount() {}

    /** Where the head of the file leaves a doubt this counts too few, and the reader then finds the rest. */
    static long atLeast(byte[] bytes, Text head) {
        boolean commasSeparate = !DECIMAL_COMMAS.matcher(head.content()).find();
        int unreadColumns = INDEX_HEADER.matcher(head.content()).find() ? 1 : 0;
        long total = 0;
        int inLine = 0;
        boolean inWord = false;
        boolean inComment = false;
        for (byte c : bytes) {
            if (c == '\n' || c == '\r') {
                total += Math.max(0, inLine - unreadColumns);
                inLine = 0;
                inWord = false;
                inComment = false;
            } else if (c == '#' || c == '%' || c == '!' || c == '/') {
                inComment = true;
            } else if (c == ' ' || c == '\t' || c == ';' || c == '|' || c == '"' || (c == ',' && commasSeparate)) {
                inWord = false;
            } else if (c != 0 && !inWord && !inComment) {
                inWord = true;
                inLine += (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.' ? 1 : 0;
            }
        }
        return total + Math.max(0, inLine - unreadColumns);
    }
}
