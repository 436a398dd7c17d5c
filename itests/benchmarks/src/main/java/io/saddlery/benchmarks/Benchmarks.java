package io.saddlery.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Runs the named benchmarks, or all of them. */
public final class Benchmarks {
    static final Path ROOT = Path.of(System.getProperty("saddlery.root", "."));
    static final Path WORK = ROOT.resolve("itests/benchmarks/target/work");

    @FunctionalInterface
    private interface Section {
        void print() throws Exception;
    }

    private Benchmarks() {}

    /**
     * Takes section names, {@code --c-loop=FILE} for another C baseline, {@code --platinum=FILE} for eOn's adatom and
     * any number of {@code --molecules=FOLDER} and {@code --ends=FOLDER}.
     */
    public static void main(String[] arguments) throws Exception {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("calls", () -> CallCounts.print(option(arguments, "--platinum=")));
        sections.put("planted", PlantedFamily::print);
        sections.put("force-codes", () -> ForceCodes.print(options(arguments, "--molecules=")));
        sections.put("paths", () -> Connections.print(options(arguments, "--ends=")));
        sections.put("fields", FieldTables::print);
        sections.put("atom-steps", AtomSteps::print);
        Path cLoop = option(arguments, "--c-loop=").orElse(baseline("step.c"));
        sections.put("long-runs", () -> ProcessTables.longRuns(KernelTables.compileBaseline(cLoop)));
        sections.put("step", () -> KernelTables.step(cLoop));
        sections.put("threads", KernelTables::threads);
        sections.put("allocation", KernelTables::allocation);
        sections.put("lobpcg", KernelTables::lobpcg);
        sections.put("energies", KernelTables::energies);
        sections.put("eigenpairs", KernelTables::eigenpairs);
        sections.put("commands", ProcessTables::commands);
        sections.put("landscapes", ProcessTables::landscapes);
        List<String> named = Arrays.stream(arguments)
                .filter(argument -> !argument.startsWith("--"))
                .toList();
        if (!sections.keySet().containsAll(named)) {
            System.err.println("Choose from " + String.join(", ", sections.keySet()) + ".");
            System.exit(2);
        }
        Files.createDirectories(WORK);
        for (String name : named.isEmpty() ? sections.keySet() : named) {
            System.out.println("\n## " + name + "\n");
            Objects.requireNonNull(sections.get(name)).print();
        }
    }

    static Path baseline(String name) {
        return ROOT.resolve("itests/benchmarks/baselines").resolve(name);
    }

    private static Optional<Path> option(String[] arguments, String prefix) {
        return options(arguments, prefix).stream().findFirst();
    }

    private static List<Path> options(String[] arguments, String prefix) {
        return Arrays.stream(arguments)
                .filter(argument -> argument.startsWith(prefix))
                .map(argument -> Path.of(argument.substring(prefix.length())))
                .toList();
    }
}
