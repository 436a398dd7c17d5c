package io.saddlery.itests.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages that users read. */
final class Manual {
    private Manual() {}

    static List<String> pages() throws IOException {
        try (Stream<Path> files = Files.list(Saddle.ROOT.resolve("docs"))) {
            Stream<String> docs =
                    files.map(file -> "docs/" + file.getFileName()).filter(name -> name.endsWith(".md"));
            return Stream.concat(Stream.of("README.md"), docs.sorted()).toList();
        }
    }

    /** The blocks of a page that are fenced as this language. */
    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("^```" + language + "\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(Files.readString(Saddle.ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    static String block(String page, String language, String containing) throws IOException {
        return blocks(page, language).stream()
                .filter(block -> block.contains(containing))
                .findFirst()
                .orElseThrow();
    }
}
