package io.saddlery.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Opens a page in headless Chromium, alone in its folder and with no network, and runs a script on it. */
final class Browser {
    private static final Pattern ANSWER = Pattern.compile("data-answer=\"([^\"]*)\"");
    private static final String WATCHER = """
            <script>
            const problems = [];
            addEventListener("error", (event) => problems.push(event.message || "failed to load " + event.target.tagName), true);
            const one = (selector) => document.querySelector(selector);
            const all = (selector) => [...document.querySelectorAll(selector)];
            const click = (selector) => one(selector).dispatchEvent(new MouseEvent("click", { bubbles: true }));
            addEventListener("load", () => {
              const seen = [];
              const see = (value) => seen.push(value);
              try { %s } catch (error) { problems.push(error); }
              problems.push(...performance.getEntriesByType("resource").map((entry) => "fetched " + entry.name));
              if (document.documentElement.scrollWidth > innerWidth) problems.push("wider than the window");
              if (all("svg").some((svg) => /NaN|Infinity|undefined/.test(svg.innerHTML))) problems.push("a picture holds no number");
              document.body.dataset.answer = encodeURIComponent([problems.join("; "), ...seen].join("\\n"));
            });
            </script>
            """;

    private Browser() {}

    /** Returns what the script passed to {@code see}. Any error on the page, or request from it, fails the test. */
    static List<String> run(Path folder, String page, String script) throws IOException, InterruptedException {
        Path file = Files.writeString(
                folder.resolve("report.html"), page.replace("</head>", WATCHER.formatted(script) + "</head>"));
        Path dom = folder.resolve("dom.html");
        List<String> command = new ArrayList<>(List.of(
                chromium(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--window-size=1280,900",
                "--user-data-dir=" + folder.resolve("profile"),
                "--dump-dom",
                file.toUri().toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            command.add(1, "--no-sandbox");
        }
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(browser.waitFor(2, TimeUnit.MINUTES))
                    .as("Chromium ended")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
        Matcher answer = ANSWER.matcher(Files.readString(dom));
        assertThat(answer.find()).as("the page loaded").isTrue();
        List<String> lines = List.of(
                URLDecoder.decode(answer.group(1), StandardCharsets.UTF_8).split("\n", -1));
        assertThat(lines.get(0)).as("problems on the page").isEmpty();
        return lines.subList(1, lines.size());
    }

    private static String chromium() {
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if ("true".equals(System.getenv("CI"))) {
            assertThat(found).as("CI needs Chromium").isPresent();
        }
        Assumptions.assumeTrue(found.isPresent(), "needs Chromium on the PATH");
        return found.get().toString();
    }
}
