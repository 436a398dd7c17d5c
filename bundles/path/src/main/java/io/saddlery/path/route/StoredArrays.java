package io.saddlery.path.route;

import io.saddlery.api.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The arrays of a snapshot whose names share a prefix. The names are stored in users' files, so they must stay. */
record StoredArrays(Map<String, double[]> arrays, String prefix) {
    void put(String name, double... values) {
        arrays.put(prefix + name, values);
    }

    double[] get(String name) {
        double[] values = arrays.get(prefix + name);
        if (values == null) {
            throw new InvalidInputException("The saved state is not that of a path: it lacks " + prefix + name + ".");
        }
        return values;
    }

    <T> void putAll(String name, List<T> items, BiConsumer<StoredArrays, T> writer) {
        put(name, items.size());
        for (int k = 0; k < items.size(); k++) {
            writer.accept(item(name, k), items.get(k));
        }
    }

    <T> List<T> getAll(String name, Function<StoredArrays, T> reader) {
        return IntStream.range(0, (int) get(name)[0])
                .mapToObj(k -> reader.apply(item(name, k)))
                .toList();
    }

    private StoredArrays item(String name, int k) {
        return new StoredArrays(arrays, prefix + name + "." + k + ".");
    }
}
