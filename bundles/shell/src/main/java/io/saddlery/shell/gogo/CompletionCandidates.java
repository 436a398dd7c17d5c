package io.saddlery.shell.gogo;

import io.saddlery.api.Plugin;
import io.saddlery.api.search.Catalog;
import java.util.List;
import java.util.Optional;

/** What Tab offers after a command's name, other than options. */
final class CompletionCandidates {
    private CompletionCandidates() {}

    /** The candidates that may follow {@code words}, whose first is the command; none where a file name belongs. */
    static Optional<List<String>> after(List<String> words, Catalog catalog) {
        String previous = words.get(words.size() - 1);
        return switch (previous.substring(previous.indexOf(':') + 1)) {
            case "--from", "--to", "--out", "--dir", "resume" -> Optional.empty();
            case "--method" -> Optional.of(names(catalog.integrators()));
            case "--eigensolver" -> Optional.of(names(catalog.eigenSolvers()));
            case "--hessian" -> Optional.of(List.of("exact", "dimer", "forward"));
            case "--step" -> Optional.of(List.of("optimal"));
            case "new" -> Optional.of(List.of("energy", "eigensolver", "method"));
            case "find", "descend", "connect", "rate", "landscape", "inspect" -> Optional.of(names(catalog.energies()));
            case "-p", "--parameter" ->
                Optional.of(catalog.energies().stream()
                        .filter(energy -> words.contains(energy.name()))
                        .flatMap(energy -> energy.service().parameters().stream())
                        .map(parameter -> parameter.name() + "=")
                        .toList());
            default -> Optional.of(List.of());
        };
    }

    private static List<String> names(List<? extends Plugin<?>> plugins) {
        return plugins.stream().map(Plugin::name).toList();
    }
}
