package io.saddlery.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A molecule's start, with its row of the {@code results.csv} beside it. */
record RecordedStart(Path folder, Map<String, String> columns) {
    private static final double SAME_ENERGY = 2e-3;

    static List<RecordedStart> readAll(Path folder) throws IOException {
        Path table = folder.resolve("results.csv");
        if (!Files.isRegularFile(table)) {
            throw new IOException(table + " is missing");
        }
        List<String[]> rows = Files.readAllLines(table).stream()
                .filter(line -> !line.isBlank())
                .map(line -> line.split(",", -1))
                .toList();
        List<RecordedStart> starts = new ArrayList<>();
        for (int row = 1; row < rows.size(); row++) {
            Map<String, String> columns = new HashMap<>();
            for (int i = 0; i < Math.min(rows.get(0).length, rows.get(row).length); i++) {
                columns.put(rows.get(0)[i], rows.get(row)[i].strip());
            }
            starts.add(new RecordedStart(folder, columns));
        }
        return starts;
    }

    String name() {
        return column("name");
    }

    Path file() {
        return folder.resolve(name() + ".xyz").toAbsolutePath();
    }

    boolean hasReference() {
        return !column("reference_eV").isEmpty();
    }

    boolean isReachedBy(IpiSearch search) {
        return search.converged()
                && Math.abs(search.energy() - Double.parseDouble(column("reference_eV"))) <= SAME_ENERGY;
    }

    /** Empty where the table has none. */
    String column(String title) {
        return columns.getOrDefault(title, "");
    }
}
