package io.saddlery.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The lines {@code name = number} before a formula, which give parameters their defaults.
 *
 * @param length how many tokens they take
 */
record Preamble(Map<String, Double> defaults, int length) {
    static Preamble of(Source source, List<Token> tokens) {
        Map<String, Double> defaults = new LinkedHashMap<>();
        int at = 0;
        while (tokens.get(at).kind() == Token.Kind.NAME && tokens.get(at + 1).is("=")) {
            boolean negative = tokens.get(at + 2).is("-");
            int last = at + (negative ? 3 : 2);
            Token number = tokens.get(last);
            if (number.kind() != Token.Kind.NUMBER || !endsLine(source, number, tokens.get(last + 1))) {
                break;
            }
            double value = Parser.number(source, number);
            defaults.put(tokens.get(at).text(), negative ? -value : value);
            at = last + 1;
        }
        return new Preamble(defaults, at);
    }

    private static boolean endsLine(Source source, Token token, Token next) {
        return source.text().substring(token.position(), next.position()).indexOf('\n') >= 0;
    }
}
