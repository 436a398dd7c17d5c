package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.EnergyRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Reads a formula by recursive descent, with Python's precedence.
 *
 * <pre>
 * field   = part {";" part} [";"]         part   = [range ":"] terms
 * terms   = product {("+"|"-") product}   range  = name "=" terms ".." terms
 * product = signed {("*"|"/"|"%") signed} signed = ("+"|"-") signed | atom ["^" signed]
 * atom    = number | name | "x[" terms "]" | "(" terms ")" | name "(" terms {"," terms} ")" | "sum(" range "," terms ")"
 * </pre>
 */
final class Parser {
    private final Source source;
    private final List<Token> tokens;
    private final Algebra algebra;
    private final Names names;
    private final Subscripts subscripts;
    private final List<Range> ranges = new ArrayList<>();
    private final List<String> counterNames = new ArrayList<>();
    private int at;
    private int nesting;

    /** One component of a field, or one for each value of a counter. */
    record Part(Optional<Range> range, Expr value) {}

    Parser(Source source, EnergyRequest request, Algebra algebra) {
        this.source = source;
        this.algebra = algebra;
        tokens = Lexer.tokens(source);
        Preamble preamble = Preamble.of(source, tokens);
        at = preamble.length();
        boolean subscripted = false;
        for (Token token : tokens) {
            subscripted |= token.is("[");
        }
        names = new Names(source, request, preamble.defaults(), subscripted);
        subscripts = new Subscripts(source);
    }

    Names names() {
        return names;
    }

    Subscripts subscripts() {
        return subscripts;
    }

    Expr energy() {
        Expr energy = terms();
        if (peek().is(";")) {
            throw source.error(peek().position(), "an energy is one expression; for a system use `field`");
        }
        expectEnd();
        return energy;
    }

    List<Part> field() {
        List<Part> parts = new ArrayList<>();
        do {
            if (peek().kind() == Token.Kind.NAME && tokens.get(at + 1).is("=")) {
                Range range = enterRange();
                expect(":");
                parts.add(new Part(Optional.of(range), terms()));
                leaveRange();
            } else {
                parts.add(new Part(Optional.empty(), terms()));
            }
        } while (accept(";") && peek().kind() != Token.Kind.END);
        expectEnd();
        return parts;
    }

    static double number(Source source, Token token) {
        double value = Double.parseDouble(token.text());
        if (Double.isInfinite(value)) {
            throw source.error(token.position(), "this number is too large");
        }
        return value;
    }

    private Expr terms() {
        Expr total = product();
        while (peek().is("+") || peek().is("-")) {
            Token sign = take();
            Expr term = product();
            total = finite(sign.is("+") ? algebra.add(total, term) : algebra.subtract(total, term), sign);
        }
        return total;
    }

    private Expr product() {
        Expr product = signed();
        while (peek().is("*") || peek().is("/") || peek().is("%")) {
            Token sign = take();
            Expr factor = signed();
            if (sign.is("*")) {
                product = finite(algebra.multiply(product, factor), sign);
            } else if (factor.is(0)) {
                throw source.error(sign.position(), "this divides by zero");
            } else {
                product = finite(
                        sign.is("/") ? algebra.divide(product, factor) : algebra.apply(Op.MOD, product, factor), sign);
            }
        }
        return product;
    }

    private Expr signed() {
        if (nesting++ > Limits.NESTING) {
            throw source.error(peek().position(), "this is nested more than " + Limits.NESTING + " deep");
        }
        Expr result;
        if (accept("-")) {
            result = algebra.negate(signed());
        } else if (accept("+")) {
            result = signed();
        } else {
            result = atom();
            if (peek().is("^")) {
                Token sign = take();
                result = finite(algebra.power(result, signed()), sign);
            }
        }
        nesting--;
        return result;
    }

    private Expr atom() {
        Token token = peek();
        if (accept("(")) {
            Expr inside = terms();
            expect(")");
            return inside;
        }
        if (token.kind() == Token.Kind.NUMBER) {
            return algebra.constant(number(source, take()));
        }
        if (token.kind() != Token.Kind.NAME) {
            throw source.error(token.position(), "expected a number, a name or '(', but found " + token.shown());
        }
        at++;
        if (accept("(")) {
            return token.text().equalsIgnoreCase("sum") ? sum() : call(token);
        }
        return accept("[") ? subscripted(token) : named(token);
    }

    private Expr named(Token name) {
        int depth = counterNames.indexOf(name.text());
        if (depth >= 0) {
            return ranges.get(depth).counter();
        }
        OptionalInt number = names.unknown(name);
        return number.isPresent()
                ? unknown(algebra.constant(number.getAsInt()), name)
                : algebra.constant(names.value(name));
    }

    private Expr subscripted(Token name) {
        if (!name.text().equals("x")) {
            throw source.error(name.position(), "only x takes a subscript");
        }
        names.noteStyle(name, false);
        Expr number = terms();
        expect("]");
        return unknown(number, name);
    }

    private Expr unknown(Expr number, Token name) {
        subscripts.addSubscript(number, ranges, name.position());
        return algebra.unknown(number);
    }

    private Expr call(Token name) {
        List<Expr> arguments = new ArrayList<>();
        do {
            arguments.add(terms());
        } while (accept(","));
        expect(")");
        Optional<Expr> call = Library.call(algebra, name.text(), arguments);
        if (call.isEmpty()) {
            throw source.error(
                    name.position(),
                    Library.arity(name.text())
                            .map(arity -> name.text() + " takes " + arity)
                            .orElse("there is no function " + name.shown() + "; a product needs '*'"));
        }
        return finite(call.get(), name);
    }

    private Expr sum() {
        Range range = enterRange();
        expect(",");
        Expr body = terms();
        expect(")");
        leaveRange();
        Expr sum = algebra.sum(range, body);
        subscripts.endSum(range, sum);
        return sum;
    }

    private Range enterRange() {
        Token name = peek();
        if (name.kind() != Token.Kind.NAME || !tokens.get(at + 1).is("=")) {
            throw source.error(name.position(), "a sum looks like sum(i=1..d, x[i]^2)");
        }
        if (counterNames.contains(name.text()) || Names.isUnknown(name.text())) {
            throw source.error(name.position(), name.shown() + " is in use, so it cannot count here");
        }
        at += 2;
        Expr first = terms();
        expect("..");
        Expr last = terms();
        if (ranges.size() == Limits.SUM_DEPTH) {
            throw source.error(name.position(), "sums are nested more than " + Limits.SUM_DEPTH + " deep");
        }
        Range range = new Range(algebra.counter(ranges.size()), first, last);
        ranges.add(range);
        counterNames.add(name.text());
        subscripts.addRange(ranges, name.position());
        return range;
    }

    private void leaveRange() {
        ranges.remove(ranges.size() - 1);
        counterNames.remove(counterNames.size() - 1);
    }

    private Expr finite(Expr result, Token cause) {
        if (result.isConstant() && !Double.isFinite(result.value)) {
            throw source.error(cause.position(), "this has no finite real value");
        }
        return result;
    }

    private void expect(String symbol) {
        if (!accept(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    private void expectEnd() {
        if (peek().kind() != Token.Kind.END) {
            throw unexpected("an operator or the end");
        }
    }

    private InvalidInputException unexpected(String expected) {
        Token found = peek();
        boolean operand = found.kind() == Token.Kind.NAME || found.kind() == Token.Kind.NUMBER || found.is("(");
        String hint = operand ? "; a product needs '*'" : found.is(",") ? "; decimals take a point" : "";
        return source.error(found.position(), "expected " + expected + ", but found " + found.shown() + hint);
    }

    private boolean accept(String symbol) {
        boolean present = peek().is(symbol);
        if (present) {
            at++;
        }
        return present;
    }

    private Token take() {
        return tokens.get(at++);
    }

    private Token peek() {
        return tokens.get(at);
    }
}
