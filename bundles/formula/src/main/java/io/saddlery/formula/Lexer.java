package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Splits a formula into tokens, and turns pasted typography into plain symbols. */
final class Lexer {
    private static final String SYMBOLS = "+-*/^%()[],;:=";
    /** Minus sign, hyphens and dashes, then times signs and dots, then division signs. */
    private static final String LOOKALIKES =
            "\u2212\u2010\u2011\u2012\u2013\u2014\uff0d" + "\u00d7\u00b7\u22c5\u2217\u2219" + "\u00f7\u2215";

    private static final String LOOKALIKE_MEANINGS = "-------" + "*****" + "//";
    private static final String SUPERSCRIPTS = "\u2070\u00b9\u00b2\u00b3\u2074\u2075\u2076\u2077\u2078\u2079\u207b";
    private static final String SUPERSCRIPT_MEANINGS = "0123456789-";
    private static final List<String> MODULES = List.of("np.", "numpy.", "sp.", "sympy.", "math.");

    private final Source source;
    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Lexer(Source source) {
        this.source = source;
        text = source.text();
    }

    /** The tokens, with an end token last. */
    static List<Token> tokens(Source source) {
        if (source.text().length() > Limits.CHARACTERS) {
            throw new InvalidInputException("A formula may have " + Limits.show(Limits.CHARACTERS)
                    + " characters at most; write a longer one with sum(i=1..d, ...).");
        }
        Lexer lexer = new Lexer(source);
        while (lexer.at < lexer.text.length()) {
            lexer.next();
        }
        lexer.tokens.add(
                new Token(Token.Kind.END, "", source, lexer.text.stripTrailing().length()));
        return lexer.tokens;
    }

    private void next() {
        char c = peek(0);
        int start = at;
        if (c == '#') {
            at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
        } else if (isBlank(c) || (c == '\\' && peek(1) == '\n')) {
            at++;
        } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            number();
        } else if (Character.isLetter(c) || c == '_') {
            name();
        } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
            superscript();
        } else if ((c == '*' || c == '.') && peek(1) == c) {
            at += 2;
            tokens.add(new Token(Token.Kind.SYMBOL, c == '*' ? "^" : "..", source, start));
        } else if (SYMBOLS.indexOf(c) >= 0) {
            at++;
            tokens.add(new Token(Token.Kind.SYMBOL, String.valueOf(c), source, start));
        } else {
            int code = text.codePointAt(at);
            String shown = code > ' ' && code < 127 ? "'" + c + "'" : String.format(Locale.ROOT, "U+%04X", code);
            throw source.error(at, "the character " + shown + " has no meaning here");
        }
    }

    private void number() {
        StringBuilder digits = new StringBuilder();
        int start = at;
        takeDigits(digits);
        if (peek(0) == '.' && peek(1) != '.') {
            take(digits);
            takeDigits(digits);
        }
        boolean signed = peek(1) == '-' || peek(1) == '+';
        if ((peek(0) == 'e' || peek(0) == 'E') && isDigit(peek(signed ? 2 : 1))) {
            take(digits);
            take(digits);
            takeDigits(digits);
        }
        tokens.add(new Token(Token.Kind.NUMBER, digits.toString(), source, start));
    }

    private void name() {
        int start = at;
        for (String module : MODULES) {
            if (text.startsWith(module, start) && Character.isLetter(peek(module.length()))) {
                at += module.length();
                break;
            }
        }
        StringBuilder name = new StringBuilder();
        while (Character.isLetter(peek(0)) || isDigit(peek(0)) || peek(0) == '_') {
            take(name);
        }
        tokens.add(new Token(Token.Kind.NAME, name.toString(), source, start));
    }

    private void superscript() {
        int start = at;
        StringBuilder exponent = new StringBuilder();
        while (SUPERSCRIPTS.indexOf(peek(0)) >= 0) {
            exponent.append(SUPERSCRIPT_MEANINGS.charAt(SUPERSCRIPTS.indexOf(text.charAt(at++))));
        }
        if (!exponent.toString().matches("-?\\d+")) {
            throw source.error(start, "this superscript is not a whole number");
        }
        tokens.add(new Token(Token.Kind.SYMBOL, "^", source, start));
        tokens.add(new Token(Token.Kind.NUMBER, exponent.toString(), source, start));
    }

    private void takeDigits(StringBuilder into) {
        while (isDigit(peek(0))) {
            take(into);
        }
    }

    private void take(StringBuilder into) {
        into.append(peek(0));
        at++;
    }

    private char peek(int ahead) {
        char c = at + ahead < text.length() ? text.charAt(at + ahead) : 0;
        if (c >= '\u2080' && c <= '\u2089') {
            return (char) (c - '\u2080' + '0');
        }
        int lookalike = c < 128 ? -1 : LOOKALIKES.indexOf(c);
        return lookalike < 0 ? c : LOOKALIKE_MEANINGS.charAt(lookalike);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\ufeff' || c == '\u200b';
    }
}
