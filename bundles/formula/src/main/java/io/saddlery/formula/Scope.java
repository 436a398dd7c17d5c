package io.saddlery.formula;

import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.io.DataArray;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Everything that the statements of one formula share. Once it is compiled, lock {@link #algebra} to use any of it. */
final class Scope {
    final Algebra algebra;
    final Subscripts subscripts;
    final Names names;
    final Data data;
    final Domain domain;
    final Lets lets = new Lets(this);

    private final Set<String> defaults;
    private final Set<String> declared = new HashSet<>();

    Scope(Outline outline, EnergyRequest request, Function<Path, DataArray> files) {
        defaults = outline.defaults().keySet();
        boolean onGrid = !outline.statements(Outline.AXIS, Outline.FIELD).isEmpty();
        algebra = new Algebra(onGrid);
        subscripts = new Subscripts(algebra);
        names = new Names(request, outline.defaults(), onGrid, !onGrid && outline.hasSubscriptedUnknowns());
        data = new Data(request, files, names, algebra);
        domain = new Domain(algebra, onGrid);
        for (Tokens statement : outline.statements(Outline.LET)) {
            lets.declare(statement);
        }
    }

    Parser parser(Tokens tokens) {
        return new Parser(tokens, this, subscripts);
    }

    /** Reserves the name of an axis, a field or a {@code let}. */
    Token declare(Token name) {
        if (defaults.contains(name.text()) || !declared.add(name.text())) {
            throw name.error(name.shown() + " is defined twice");
        }
        if (names.isGiven(name.text())) {
            throw name.error(name.shown() + " is defined here, so no parameter can set it; a line such as '"
                    + name.text() + " = 1' makes a parameter");
        }
        return name;
    }

    /** Whether the name is barred from counting in a sum. */
    boolean isTaken(Token name) {
        return declared.contains(name.text()) || (!domain.isDeclared() && Names.isUnknown(name.text()));
    }

    /** What a name stands for if it is an axis, a field, a {@code let} or an array without subscripts. */
    Optional<Expr> declared(Token name, boolean inSum) {
        if (declared.contains(name.text())) {
            return Optional.of(lets.has(name) ? lets.use(name, inSum) : domain.named(name));
        }
        return data.has(name) ? Optional.of(data.onNodes(name, domain)) : Optional.empty();
    }
}
