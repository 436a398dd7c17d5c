package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A Maven project from the templates. It carries the running API as a jar, so no repository has to hold Saddlery. */
final class PluginProject {
    private static final List<String> LIBRARIES = List.of("api", "autodiff");

    private final Template template;
    private final String name;
    private final String className;

    enum Template {
        ENERGY("Energy", "Energy", "saddle find "),
        VALUE_ONLY("ValueOnlyEnergy", "Energy", "saddle find "),
        SOLVER("Solver", "Solver", "saddle find powell --method euler --eigensolver "),
        METHOD("Method", "Method", "saddle find powell --method ");

        private final String source;
        private final String suffix;
        private final String example;

        Template(String source, String suffix, String example) {
            this.source = source;
            this.suffix = suffix;
            this.example = example;
        }
    }

    PluginProject(Template template, String name) {
        this.template = template;
        this.name = name;
        className = Arrays.stream(name.split("[-_]", -1))
                        .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                        .collect(Collectors.joining())
                + template.suffix;
    }

    /** A command that uses the plug-in. */
    String example() {
        return template.example + name;
    }

    /** Writes the project and returns the source file to edit. */
    Path write(Path folder) throws IOException {
        List<Bundle> libraries = LIBRARIES.stream().map(PluginProject::bundle).toList();
        Path source = folder.resolve("src/main/java/plugin/" + className + ".java");
        fill(template.source + ".java", source);
        fill(template.suffix + "Test.java", folder.resolve("src/test/java/plugin/" + className + "Test.java"));
        fill("pom.xml", folder.resolve("pom.xml"));
        fill("README.md", folder.resolve("README.md"));
        Path lib = Files.createDirectories(folder.resolve("lib"));
        for (int i = 0; i < libraries.size(); i++) {
            pack(libraries.get(i), lib.resolve("saddlery-" + LIBRARIES.get(i) + ".jar"));
        }
        return source;
    }

    private void fill(String resource, Path file) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(PluginProject.class.getResourceAsStream("/templates/" + resource + ".txt"))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("@CLASS@", className)
                    .replace("@EXAMPLE@", example())
                    .replace("@KIND@", template.suffix.toLowerCase(Locale.ROOT))
                    .replace("@NAME@", name);
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, text);
        }
    }

    private static Bundle bundle(String library) {
        String symbolicName = "io.saddlery." + library;
        return Stream.ofNullable(FrameworkUtil.getBundle(PluginProject.class))
                .flatMap(shell -> Arrays.stream(shell.getBundleContext().getBundles()))
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findAny()
                .orElseThrow(() -> new InvalidInputException(
                        "'new' copies the bundle " + symbolicName + ", which is not installed."));
    }

    private static void pack(Bundle bundle, Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (URL entry : Collections.list(bundle.findEntries("/", "*", true))) {
                out.putNextEntry(new JarEntry(entry.getPath().substring(1)));
                if (!entry.getPath().endsWith("/")) {
                    try (InputStream in = entry.openStream()) {
                        in.transferTo(out);
                    }
                }
            }
        }
    }
}
