package io.saddlery.formula;

/**
 * One word of a formula.
 *
 * @param text a symbol in its plain spelling, or a name or number as typed
 * @param position where it starts in the source
 */
record Token(Kind kind, String text, int position) {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    /** How an error mentions it. */
    String shown() {
        return kind == Kind.END ? "the end" : "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
    }
}
