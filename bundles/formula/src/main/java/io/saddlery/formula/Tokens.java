package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import java.util.List;

/** A reader's place in a list of tokens that has an end token last. */
final class Tokens {
    private final List<Token> tokens;
    private int at;

    Tokens(List<Token> tokens) {
        this.tokens = tokens;
    }

    /** Those not yet taken. */
    List<Token> rest() {
        return tokens.subList(at, tokens.size());
    }

    Token peek() {
        return tokens.get(at);
    }

    Token take() {
        return tokens.get(at++);
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    /** Whether a name and '=' come next. */
    boolean atAssignment() {
        return peek().kind() == Token.Kind.NAME && tokens.get(at + 1).is("=");
    }

    /** Takes this symbol or word if it comes next. */
    boolean accept(String text) {
        boolean present = peek().is(text) || peek().isName(text);
        if (present) {
            at++;
        }
        return present;
    }

    void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    /** Takes a symbol or word of a statement, and shows the statement's form if it is missing. */
    void expect(String text, String form) {
        if (!accept(text)) {
            throw misshapen("'" + text + "'", form);
        }
    }

    Token name(String form) {
        if (peek().kind() != Token.Kind.NAME) {
            throw misshapen("a name", form);
        }
        return take();
    }

    void expectEnd() {
        if (!atEnd()) {
            throw unexpected("an operator or the end");
        }
    }

    InvalidInputException misshapen(String expected, String form) {
        return peek().error(
                        "expected " + expected + ", but found " + peek().shown() + "; it looks like '" + form + "'");
    }

    private InvalidInputException unexpected(String expected) {
        Token found = peek();
        String hint = found.beginsOperand() ? "; a product needs '*'" : found.is(",") ? "; decimals take a point" : "";
        return found.error("expected " + expected + ", but found " + found.shown() + hint);
    }
}
