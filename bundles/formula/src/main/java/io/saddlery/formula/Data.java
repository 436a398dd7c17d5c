package io.saddlery.formula;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.energy.Axis;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.io.DataArray;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The arrays that parameters {@code name=@FILE} give. Each is read when first used, and becomes a table. */
final class Data {
    /** For a factory that was made without a file service. */
    static final Function<Path, DataArray> NO_FILES = file -> {
        throw new InvalidInputException(file + " cannot be read, as formulas were set up without a file service.");
    };

    private final EnergyRequest request;
    private final Function<Path, DataArray> files;
    private final Names names;
    private final Algebra algebra;
    private final Map<String, Array> arrays = new HashMap<>();

    private record Array(List<Integer> shape, int length, int table) {
        /** Without lengths of 1, since a file does not tell a list from a table of one row or column. */
        List<Integer> squeezed() {
            return shape.stream().filter(n -> n != 1).toList();
        }
    }

    Data(EnergyRequest request, Function<Path, DataArray> files, Names names, Algebra algebra) {
        this.request = request;
        this.files = files;
        this.names = names;
        this.algebra = algebra;
    }

    static boolean isSize(Token function) {
        return function.isName("rows") || function.isName("columns") || function.isName("len");
    }

    boolean has(Token name) {
        return request.has(name.text()) && request.text(name.text()).startsWith("@");
    }

    Expr size(Token function, Token name) {
        if (!has(name)) {
            throw name.error(name.shown() + " is not an array; the parameter `" + name.text() + "=@FILE` gives one");
        }
        Array array = read(name);
        int dimension = function.isName("rows") ? 0 : 1;
        if (function.isName("len")) {
            return algebra.constant(array.length());
        }
        return algebra.constant(dimension < array.shape().size() ? array.shape().get(dimension) : 1);
    }

    /** The entry with these subscripts, which are noted for checking. */
    Expr entry(Token name, List<Expr> given, Subscripts subscripts, List<Range> ranges) {
        Array array = read(name);
        List<Integer> shape = new ArrayList<>(given.size() < array.shape().size() ? array.squeezed() : array.shape());
        while (shape.size() < given.size()) {
            shape.add(1);
        }
        if (shape.size() > given.size()) {
            throw name.error(name.shown() + " is " + show(shape) + ", so it takes " + shape.size() + " subscripts");
        }
        Expr number = algebra.constant(1);
        for (int i = 0; i < given.size(); i++) {
            subscripts.addArraySubscript(given.get(i), shape.get(i), ranges, name);
            Expr before = algebra.subtract(number, algebra.constant(1));
            number = algebra.add(algebra.multiply(shape.get(i), before), given.get(i));
        }
        return algebra.entry(array.table(), number);
    }

    /** The array as a coefficient with one value at each node. */
    Expr onNodes(Token name, Domain domain) {
        if (!domain.isDeclared()) {
            throw name.error(name.shown() + " is an array, so it needs a subscript, as in " + name.text() + "[i]");
        }
        Array array = read(name);
        List<Integer> needed = new ArrayList<>();
        for (Axis axis : domain.grid(name).axes()) {
            needed.add(0, axis.points());
        }
        int nodes = domain.grid(name).nodes();
        boolean fits = array.squeezed().size() <= 1
                || array.squeezed().equals(needed.stream().filter(n -> n != 1).toList());
        if (array.length() != nodes || !fits) {
            throw name.error(name.shown() + " is " + show(array.shape()) + ", but one value for each node takes "
                    + show(needed) + "; for a single entry write " + name.text() + "[i]");
        }
        return algebra.leaf(Op.SAMPLE, array.table());
    }

    private static String show(List<Integer> shape) {
        String lengths = shape.stream().map(String::valueOf).collect(Collectors.joining(" by "));
        return shape.size() == 1 ? "a list of " + lengths : lengths;
    }

    private Array read(Token name) {
        Array array = arrays.get(name.text());
        if (array == null) {
            names.noteUse(name);
            DataArray read;
            try {
                read = files.apply(Path.of(request.text(name.text()).substring(1)));
            } catch (InvalidPathException e) {
                throw name.error("the parameter " + name.shown() + " does not name a file");
            }
            array = new Array(read.shape(), read.values().length, algebra.addTable(read.values()));
            arrays.put(name.text(), array);
        }
        return array;
    }
}
