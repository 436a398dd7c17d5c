package io.saddlery.formula;

import io.saddlery.api.energy.EnergyRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Cuts a text into defaults, statements and the body, which is the energy or the system. A statement begins a line or
 * follows a ';'. Its first word is a keyword only where it could not be a parameter.
 */
final class Outline {
    static final String AXIS = "axis";
    static final String FIELD = "field";
    static final String LET = "let";
    static final String CONSTRAINT = "constraint";
    static final String PERIOD = "period";

    private static final Set<String> FOLLOWED_BY_A_NAME = Set.of(AXIS, FIELD, LET, PERIOD);

    private final List<Token> tokens;
    private final Map<String, Double> defaults = new LinkedHashMap<>();
    private final List<Line> lines = new ArrayList<>();
    private final List<Token> body = new ArrayList<>();
    private int at;

    /** A statement's tokens after its keyword, with an end token last. */
    private record Line(String keyword, List<Token> tokens) {}

    Outline(Source source) {
        tokens = Lexer.tokens(source);
        while (tokens.get(at).kind() != Token.Kind.END) {
            boolean begins = at == 0 || tokens.get(at - 1).is(";") || breaksAfter(at - 1);
            if (!begins || !(takeDefault() || takeStatement())) {
                body.add(tokens.get(at++));
            }
        }
        body.add(tokens.get(at));
    }

    /** Whether a request's parameter holds a statement, as {@code constraint.1} does. */
    static boolean isStatement(String parameter) {
        return parameter.startsWith(CONSTRAINT + ".") || parameter.startsWith(PERIOD + ".");
    }

    /** Adds the statements that a request holds. */
    void addStatements(EnergyRequest request) {
        for (Map.Entry<String, String> parameter : request.parameters().entrySet()) {
            String key = parameter.getKey();
            if (isStatement(key)) {
                String keyword = key.substring(0, key.indexOf('.'));
                lines.add(new Line(keyword, Lexer.tokens(new Source("the " + keyword, parameter.getValue()))));
            }
        }
    }

    Map<String, Double> defaults() {
        return defaults;
    }

    Tokens body() {
        return new Tokens(body);
    }

    /** The statements with these keywords, in the order of the text. */
    List<Tokens> statements(String... keywords) {
        List<Tokens> found = new ArrayList<>();
        for (Line line : lines) {
            if (List.of(keywords).contains(line.keyword())) {
                found.add(new Tokens(line.tokens()));
            }
        }
        return found;
    }

    /** The statements that a system cannot have. */
    List<Tokens> energyStatements() {
        return statements(AXIS, FIELD, CONSTRAINT, PERIOD);
    }

    boolean looksLikeASystem() {
        return energyStatements().isEmpty() && body.stream().anyMatch(token -> token.is(";") || token.is(":"));
    }

    /** Whether {@code x[} occurs anywhere. */
    boolean hasSubscriptedUnknowns() {
        boolean found = hasSubscriptedUnknowns(body);
        for (Line line : lines) {
            found |= hasSubscriptedUnknowns(line.tokens());
        }
        return found;
    }

    private static boolean hasSubscriptedUnknowns(List<Token> tokens) {
        for (int i = 1; i < tokens.size(); i++) {
            if (tokens.get(i).is("[") && tokens.get(i - 1).isName("x")) {
                return true;
            }
        }
        return false;
    }

    private boolean takeDefault() {
        if (tokens.get(at).kind() != Token.Kind.NAME || !tokens.get(at + 1).is("=")) {
            return false;
        }
        boolean negative = tokens.get(at + 2).is("-");
        int last = at + (negative ? 3 : 2);
        if (tokens.get(last).kind() != Token.Kind.NUMBER) {
            return false;
        }
        Token next = tokens.get(last + 1);
        // Within the body, this may be the range of a sum that goes on in the next line.
        boolean endsLine = breaksAfter(last) && (body.isEmpty() || next.kind() != Token.Kind.SYMBOL);
        if (!endsLine && !next.is(";") && next.kind() != Token.Kind.END) {
            return false;
        }
        double value = tokens.get(last).number();
        defaults.put(tokens.get(at).text(), negative ? -value : value);
        at = last + (next.is(";") ? 2 : 1);
        return true;
    }

    private boolean takeStatement() {
        Token keyword = tokens.get(at);
        if (!beginsStatement(keyword, tokens.get(at + 1))) {
            return false;
        }
        int end = endOfStatement();
        List<Token> own = new ArrayList<>(tokens.subList(at + 1, end));
        own.add(tokens.get(end - 1).endAfter());
        lines.add(new Line(keyword.text(), own));
        at = tokens.get(end).is(";") ? end + 1 : end;
        return true;
    }

    private boolean beginsStatement(Token keyword, Token next) {
        if (!keyword.isName(CONSTRAINT)) {
            return keyword.kind() == Token.Kind.NAME
                    && FOLLOWED_BY_A_NAME.contains(keyword.text())
                    && next.kind() == Token.Kind.NAME
                    && !breaksAfter(at);
        }
        if (!next.is("-") && !next.is("+")) {
            return next.beginsOperand() && !breaksAfter(at);
        }
        int depth = 0;
        for (int i = at + 1; i < tokens.size() && depth >= 0 && !tokens.get(i).isName(CONSTRAINT); i++) {
            depth += tokens.get(i).depthChange();
            if (depth == 0 && tokens.get(i).is("=")) {
                return i < endOfStatement();
            }
        }
        return false;
    }

    /** A statement goes on past a line's end after an operator, a comma or a backslash, and within brackets. */
    private int endOfStatement() {
        int depth = 0;
        int end = at;
        while (tokens.get(end).kind() != Token.Kind.END && !tokens.get(end).is(";")) {
            Token token = tokens.get(end);
            depth += token.depthChange();
            boolean complete = depth <= 0 && (token.kind() != Token.Kind.SYMBOL || token.depthChange() < 0);
            String gap = textFrom(end++);
            if (complete && gap.contains("\n") && (gap.contains("#") || !gap.contains("\\\n"))) {
                break;
            }
        }
        return end;
    }

    private boolean breaksAfter(int token) {
        return textFrom(token).contains("\n");
    }

    /** The text from a token up to the next. */
    private String textFrom(int token) {
        Token first = tokens.get(token);
        return first.source()
                .text()
                .substring(first.position(), tokens.get(token + 1).position());
    }
}
