package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;

/**
 * One word of a formula.
 *
 * @param text a symbol in its plain spelling, or a name or number as typed
 * @param position where it starts in the source
 */
record Token(Kind kind, String text, Source source, int position) {
    enum Kind {
        NUMBER,
        NAME,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    boolean isName(String name) {
        return kind == Kind.NAME && text.equals(name);
    }

    boolean beginsOperand() {
        return kind == Kind.NAME || kind == Kind.NUMBER || is("(");
    }

    /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
    int depthChange() {
        return is("(") || is("[") ? 1 : is(")") || is("]") ? -1 : 0;
    }

    double number() {
        double value = Double.parseDouble(text);
        if (Double.isInfinite(value)) {
            throw error("this number is too large");
        }
        return value;
    }

    /** An end token that follows this one. */
    Token endAfter() {
        return new Token(
                Kind.END,
                "",
                source,
                Math.min(position + text.length(), source.text().length()));
    }

    /** An error that points here. */
    InvalidInputException error(String sentence) {
        return source.error(position, sentence);
    }

    /** How an error mentions it. */
    String shown() {
        return kind == Kind.END ? "the end" : "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
    }
}
