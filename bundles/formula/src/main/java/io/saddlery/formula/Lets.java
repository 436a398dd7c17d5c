package io.saddlery.formula;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Named expressions. Each is read once, when first needed, so they may stand in any order, and all uses share it. */
final class Lets {
    private static final String FORM = "let r2 = x^2 + y^2";

    private final Scope scope;
    private final Map<String, Let> lets = new LinkedHashMap<>();
    private final Set<String> beingRead = new HashSet<>();
    private long usedSize;

    private static final class Let {
        final Token name;
        final Tokens tokens;

        @Nullable
        Expr value;

        int size;
        boolean hasPointwiseSum;

        Let(Token name, Tokens tokens) {
            this.name = name;
            this.tokens = tokens;
        }
    }

    Lets(Scope scope) {
        this.scope = scope;
    }

    void declare(Tokens statement) {
        Token name = scope.declare(statement.name(FORM));
        statement.expect("=", FORM);
        if (lets.size() == Limits.LETS) {
            throw name.error("there may be " + Limits.show(Limits.LETS) + " lets at most");
        }
        lets.put(name.text(), new Let(name, statement));
    }

    boolean has(Token name) {
        return name.kind() == Token.Kind.NAME && lets.containsKey(name.text());
    }

    /** Reads all, so that a mistake is reported even in one that nothing uses. */
    void readAll() {
        for (Let let : lets.values()) {
            read(let.name);
        }
    }

    /** Reads those that these tokens use. This comes before parsing them, so that no let is read inside a sum. */
    void readThoseIn(Tokens tokens) {
        for (Token token : tokens.rest()) {
            if (has(token)) {
                read(token);
            }
        }
    }

    /** Each start is a text of its own, with the whole allowance. */
    void resetCount() {
        usedSize = 0;
    }

    Expr use(Token name, boolean inSum) {
        Let let = read(name);
        // Each loop computes its own copy, so it is the uses that make code.
        usedSize += let.size;
        if (usedSize > Limits.LET_OPERATIONS) {
            throw name.error(
                    "the uses of lets add up to more than " + Limits.show(Limits.LET_OPERATIONS) + " operations");
        }
        if (inSum && let.hasPointwiseSum) {
            throw name.error(
                    name.shown() + " holds a sum at each node, so it cannot stand in a sum; write it out here");
        }
        return Objects.requireNonNull(let.value);
    }

    private Let read(Token use) {
        Let let = Objects.requireNonNull(lets.get(use.text()));
        if (let.value != null) {
            return let;
        }
        if (!beingRead.add(use.text())) {
            throw use.error(use.shown() + " is defined in terms of itself");
        }
        if (beingRead.size() > Limits.NESTING) {
            throw use.error("lets wait for later ones more than " + Limits.NESTING + " deep; put those first");
        }
        Expr value = scope.parser(let.tokens).terms();
        let.tokens.expectEnd();
        Operators.shallow(value, let.name);
        for (Expr node : value.below(n -> true, n -> n.pointwise || n.op != Op.SUM)) {
            let.size++;
            let.hasPointwiseSum |= node.op == Op.SUM && node.pointwise;
        }
        let.value = value;
        beingRead.remove(use.text());
        return let;
    }
}
