package io.saddlery.shell.command;

import io.saddlery.api.InvalidInputException;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.RunDescriptions;
import io.saddlery.shell.output.TextBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "The project builds with 'mvn package'; copy its jar to the deploy folder.")
final class NewCommand implements Subcommand {
    private static final String VALID_NAME = "[A-Za-z][A-Za-z0-9]{0,40}([-_][A-Za-z0-9]{1,40}){0,8}";

    @Parameters(index = "0", paramLabel = "energy|eigensolver|method", description = "The kind of plug-in.")
    private String kind = "";

    @Parameters(index = "1", paramLabel = "NAME", description = "The name that users will type.")
    private String name = "";

    @Option(names = "--dir", order = 1, paramLabel = "DIR", description = "A new or empty folder. Default: NAME.")
    private @Nullable Path directory;

    @Option(names = "--value-only", order = 2, description = "An energy that states its value and gets derivatives.")
    private boolean valueOnly;

    @Override
    public int run(Invocation invocation) throws IOException {
        PluginProject.Template template = template();
        if (!name.matches(VALID_NAME)) {
            throw new InvalidInputException(
                    "A plug-in's name is a letter followed by letters, digits, - and _, not '" + name + "'.");
        }
        Path folder = directory == null ? invocation.path(name) : directory;
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new InvalidInputException(
                    folder + " already exists and is not an empty folder: choose another --dir.");
        }
        PluginProject project = new PluginProject(template, name);
        Path source = project.write(folder);
        Path jar = folder.resolve("target").resolve(name + ".jar");
        invocation.result(
                Json.result()
                        .put("directory", folder.toString())
                        .put("source", source.toString())
                        .put("jar", jar.toString()),
                () -> new TextBlock("Wrote the " + kind + " " + name + " to " + folder)
                        .row("edit", source.toString())
                        .row("build", "mvn -f " + RunDescriptions.quoted(folder.toString()) + " package")
                        .row("deploy", "copy " + jar + " to deploy/, or to the folder named by SADDLE_DEPLOY")
                        .row("run", project.example())
                        .toString());
        return DONE;
    }

    private PluginProject.Template template() {
        if (valueOnly && !kind.equals("energy")) {
            throw new InvalidInputException("--value-only goes with 'new energy'.");
        }
        return switch (kind) {
            case "energy" -> valueOnly ? PluginProject.Template.VALUE_ONLY : PluginProject.Template.ENERGY;
            case "eigensolver" -> PluginProject.Template.SOLVER;
            case "method" -> PluginProject.Template.METHOD;
            default ->
                throw new InvalidInputException(
                        "'new' writes an energy, an eigensolver or a method, not '" + kind + "'.");
        };
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        }
    }
}
