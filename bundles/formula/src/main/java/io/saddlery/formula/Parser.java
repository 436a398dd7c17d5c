package io.saddlery.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Reads expressions by recursive descent, with Python's precedence.
 *
 * <pre>
 * system  = part {";" part} [";"]         part   = [range ":"] terms
 * terms   = product {("+"|"-") product}   range  = name "=" terms ".." terms
 * product = signed {("*"|"/"|"%") signed} signed = ("+"|"-") signed | atom ["^" signed]
 * atom    = number | name | name "[" list "]" | "(" terms ")" | name "(" list ")" | "sum(" range "," terms ")"
 * list    = terms {"," terms}
 * </pre>
 */
final class Parser {
    private final Tokens tokens;
    private final Scope scope;
    private final Algebra algebra;
    private final Subscripts subscripts;
    private final Operators operators;
    private final List<Range> ranges = new ArrayList<>();
    private final List<String> counterNames = new ArrayList<>();
    private int nesting;
    /** Where the latest thing that differs from node to node was read, outside any integral that has closed. */
    private Token pointwise;

    /** One component of a system, or one for each value of a counter. */
    record Part(Optional<Range> range, Expr value) {}

    Parser(Tokens tokens, Scope scope, Subscripts subscripts) {
        this.tokens = tokens;
        this.scope = scope;
        this.subscripts = subscripts;
        algebra = scope.algebra;
        operators = new Operators(algebra, scope.domain);
        pointwise = tokens.peek();
        scope.lets.readThoseIn(tokens);
    }

    /** An expression that is one number for the whole grid. */
    Expr total() {
        Expr total = terms();
        if (total.pointwise) {
            throw pointwise.error(
                    pointwise.shown() + " has a value at each node, so it must stand inside integral(...)");
        }
        return total;
    }

    /** An expression of numbers and parameters. */
    double constant(String what) {
        Token first = tokens.peek();
        Expr constant = terms();
        if (!constant.isConstant()) {
            throw first.error(what + " may hold only numbers and parameters");
        }
        return constant.value;
    }

    List<Part> system() {
        List<Part> parts = new ArrayList<>();
        do {
            if (tokens.atAssignment()) {
                Token name = tokens.peek();
                Range range = enterRange();
                if (!range.first().isConstant() || !range.last().isConstant()) {
                    throw name.error("the bounds of a run of components may hold only numbers and parameters");
                }
                tokens.expect(":");
                parts.add(new Part(Optional.of(range), terms()));
                leaveRange();
            } else {
                parts.add(new Part(Optional.empty(), terms()));
            }
        } while (tokens.accept(";") && !tokens.atEnd());
        tokens.expectEnd();
        return parts;
    }

    Expr terms() {
        Expr total = product();
        while (tokens.peek().is("+") || tokens.peek().is("-")) {
            total = operators.apply(total, tokens.take(), product());
        }
        return total;
    }

    private Expr product() {
        Expr product = signed();
        while (tokens.peek().is("*") || tokens.peek().is("/") || tokens.peek().is("%")) {
            product = operators.apply(product, tokens.take(), signed());
        }
        return product;
    }

    private Expr signed() {
        if (nesting++ > Limits.NESTING) {
            throw tokens.peek().error("this is nested more than " + Limits.NESTING + " deep");
        }
        Expr result;
        if (tokens.accept("-")) {
            result = algebra.negate(signed());
        } else if (tokens.accept("+")) {
            result = signed();
        } else {
            result = atom();
            if (tokens.peek().is("^")) {
                result = operators.apply(result, tokens.take(), signed());
            }
        }
        nesting--;
        return result;
    }

    private Expr atom() {
        Token token = tokens.peek();
        if (tokens.accept("(")) {
            Expr inside = terms();
            tokens.expect(")");
            return inside;
        }
        if (token.kind() == Token.Kind.NUMBER) {
            return algebra.constant(tokens.take().number());
        }
        if (token.kind() != Token.Kind.NAME) {
            throw token.error("expected a number, a name or '(', but found " + token.shown());
        }
        tokens.take();
        if (tokens.accept("(")) {
            return call(token);
        }
        Expr named = tokens.accept("[") ? subscripted(token) : named(token);
        if (named.pointwise) {
            pointwise = token;
        }
        return named;
    }

    private Expr named(Token name) {
        int depth = counterNames.indexOf(name.text());
        if (depth >= 0) {
            return ranges.get(depth).counter();
        }
        Optional<Expr> declared = scope.declared(name, !ranges.isEmpty());
        if (declared.isPresent()) {
            return declared.get();
        }
        OptionalInt number = scope.names.unknown(name);
        return number.isPresent()
                ? unknown(algebra.constant(number.getAsInt()), name)
                : algebra.constant(scope.names.value(name));
    }

    private Expr subscripted(Token name) {
        if (scope.data.has(name)) {
            return scope.data.entry(name, list("]"), subscripts, ranges);
        }
        if (!name.text().equals("x") || scope.domain.isDeclared()) {
            throw name.error((scope.domain.isDeclared() ? "only an array takes" : "only x and arrays take")
                    + " a subscript; the parameter `" + name.text() + "=@FILE` gives an array");
        }
        scope.names.noteStyle(name, false);
        Expr number = terms();
        tokens.expect("]");
        return unknown(number, name);
    }

    private Expr unknown(Expr number, Token name) {
        subscripts.addSubscript(number, ranges, name);
        return algebra.unknown(number);
    }

    private Expr call(Token name) {
        if (name.text().equalsIgnoreCase("sum")) {
            return sum(name);
        }
        if (name.text().equalsIgnoreCase("integral")) {
            return integral(name);
        }
        if (Data.isSize(name)) {
            Expr size = scope.data.size(name, tokens.name(name.text() + "(samples)"));
            tokens.expect(")");
            return size;
        }
        return operators.call(name, list(")"));
    }

    private List<Expr> list(String closing) {
        List<Expr> items = new ArrayList<>();
        do {
            items.add(terms());
        } while (tokens.accept(","));
        tokens.expect(closing);
        return items;
    }

    private Expr integral(Token name) {
        scope.domain.requireAxes(name);
        Token outside = pointwise;
        Expr integrand = operators.scalar(terms(), name);
        tokens.expect(")");
        pointwise = outside;
        // Parts of the integrand are computed at once, and may read arrays.
        subscripts.checkLatest();
        return Operators.bounded(scope.domain.integral(integrand, name), name);
    }

    private Expr sum(Token name) {
        Range range = enterRange();
        tokens.expect(",");
        Expr body = terms();
        tokens.expect(")");
        leaveRange();
        Expr sum = algebra.sum(range, body);
        subscripts.endSum(range, sum);
        return scope.domain.isDeclared() ? Operators.bounded(sum, name) : sum;
    }

    private Range enterRange() {
        Token name = tokens.peek();
        if (!tokens.atAssignment()) {
            throw name.error("a sum looks like sum(i=1..d, x[i]^2)");
        }
        if (counterNames.contains(name.text()) || scope.isTaken(name)) {
            throw name.error(name.shown() + " is in use, so it cannot count here");
        }
        tokens.take();
        tokens.take();
        Expr first = terms();
        tokens.expect("..");
        Expr last = terms();
        if (ranges.size() == Limits.SUM_DEPTH) {
            throw name.error("sums are nested more than " + Limits.SUM_DEPTH + " deep");
        }
        Range range = new Range(algebra.counter(ranges.size()), first, last);
        ranges.add(range);
        counterNames.add(name.text());
        subscripts.addRange(ranges, name);
        return range;
    }

    private void leaveRange() {
        ranges.remove(ranges.size() - 1);
        counterNames.remove(counterNames.size() - 1);
    }
}
