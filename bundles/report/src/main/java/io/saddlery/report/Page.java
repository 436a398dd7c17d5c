package io.saddlery.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.saddlery.api.report.RunDescription;
import java.awt.AWTError;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A report under construction: one HTML page and the files beside it. Every text that it is given is escaped. */
final class Page {
    private static final int LONGEST_SETTING = 4_000;

    private final RunDescription run;
    private final String title;
    private final StringBuilder body = new StringBuilder();
    private final Map<String, String> files = new LinkedHashMap<>();
    private boolean inFigures;

    /** What a page's scripts read. */
    interface Data {
        void writeTo(JsonGenerator json) throws IOException;
    }

    Page(RunDescription run, String kind) {
        this.run = run;
        title = kind + ": " + run.title();
        body.append("<header><p>Saddlery \u00b7 " + Markup.escape(kind) + "</p>" + element("h1", run.title())
                + "</header>\n");
    }

    /** The outcome in one sentence, marked as good or as needing attention. */
    Page verdict(boolean good, String sentence) {
        return html("<p class=\"verdict " + (good ? "good" : "bad") + "\">" + Markup.escape(sentence) + "</p>");
    }

    Page heading(String text) {
        return html(element("h2", text));
    }

    Page paragraph(String text) {
        return text.isEmpty() ? this : html(element("p", text));
    }

    Page list(List<String> items) {
        return items.isEmpty()
                ? this
                : html(items.stream()
                        .map(item -> element("li", item))
                        .collect(Collectors.joining("", "<ul>", "</ul>")));
    }

    /** The headline figures, as labels and values in turn. */
    Page tiles(String... cells) {
        return pairs("tiles", List.of(cells));
    }

    /** Labels and values in turn. */
    Page facts(String... cells) {
        return pairs("facts", List.of(cells));
    }

    private Page pairs(String style, List<String> cells) {
        StringBuilder pairs = new StringBuilder("<dl class=\"" + style + "\">");
        for (int i = 0; i < cells.size(); i += 2) {
            pairs.append("<div>" + element("dt", cells.get(i)) + element("dd", cells.get(i + 1)) + "</div>");
        }
        return html(pairs + "</dl>");
    }

    Page table(List<String> header, List<List<String>> rows) {
        return html("<div class=\"scroll\"><table><thead>" + row("th", header) + "</thead><tbody>"
                + rows.stream().map(cells -> row("td", cells)).collect(Collectors.joining("\n"))
                + "</tbody></table></div>");
    }

    /** Shows a figure, unless it has nothing in it, and adds it to the files as NAME.svg. */
    Page figure(String name, String caption, Supplier<Chart> figure) {
        String svg;
        try {
            Chart chart = figure.get();
            if (chart.isEmpty()) {
                return this;
            }
            svg = chart.svg(caption);
        } catch (LinkageError | InternalError | AWTError e) {
            return paragraph(
                    "The figure '" + name
                            + "' is left out: this Java runtime cannot measure text. Install fontconfig and a font, or a runtime that is not headless.");
        }
        files.put(name + ".svg", svg);
        return place(name, svg, caption);
    }

    /** An empty figure beside the others, for a script to draw in. */
    Page canvas(String name, String description) {
        return place(
                name,
                "<svg viewBox=\"0 0 380 340\" role=\"img\" aria-label=\"" + Markup.escape(description) + "\"></svg>",
                "");
    }

    private Page place(String name, String svg, String caption) {
        body.append(inFigures ? "" : "<div class=\"figures\">\n");
        inFigures = true;
        body.append("<figure id=\"" + name + "\">" + svg + element("figcaption", caption) + "</figure>\n");
        return this;
    }

    Page file(String name, String content) {
        files.put(name, content);
        return this;
    }

    /** Adds JSON data, and the scripts that draw it as one module. */
    Page scripts(Data data, List<String> names) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            data.writeTo(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // With every < escaped, no text in the data can end the script element.
        return html("<script id=\"data\" type=\"application/json\">"
                        + text.toString().replace("<", "\\u003c") + "</script>")
                .html(names.stream()
                        .map(Page::resource)
                        .collect(Collectors.joining("\n", "<script type=\"module\">\n", "</script>")));
    }

    /** Markup that is safe already. */
    Page html(String markup) {
        body.append(inFigures ? "</div>\n" : "").append(markup).append('\n');
        inFigures = false;
        return this;
    }

    /** Ends the page with the way to repeat the run, and returns all files. */
    Map<String, String> finish() {
        heading("To repeat this run").html("<pre>" + Markup.escape(shortened(run.command())) + "</pre>");
        pairs(
                "facts",
                run.settings().entrySet().stream()
                        .flatMap(setting -> Stream.of(setting.getKey(), shortened(setting.getValue())))
                        .toList());
        files.put(
                "report.html",
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="generator" content="Saddlery, report format 1">
                <link rel="icon" href="data:,">
                """ + element("title", title) + "\n<style>\n" + resource("page.css") + "</style>\n</head>\n<body>\n"
                        + body + "</body>\n</html>\n");
        return files;
    }

    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_SETTING
                ? text.substring(0, LONGEST_SETTING) + " \u2026 (cut short; result.json has all of it)"
                : text;
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream().map(cell -> element(tag, cell)).collect(Collectors.joining("", "<tr>", "</tr>"));
    }

    private static String element(String tag, String text) {
        return "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">";
    }
}
