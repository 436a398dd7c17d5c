package io.saddlery.itests.container;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;

/** Pax Exam options over the distribution's jars. */
final class Felix {
    private Felix() {}

    /** The bundles that the manual lists for a user's own Felix, and these others. */
    static Option[] withCoreAnd(String... others) throws IOException {
        Path root = Path.of(System.getProperty("saddlery.root"));
        Matcher list = Pattern.compile("## Your own Felix.*?```text\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(root.resolve("docs/deployment.md")));
        if (!list.find()) {
            throw new IllegalStateException("docs/deployment.md lists no bundles.");
        }
        List<Option> options = new ArrayList<>(List.of(
                CoreOptions.junitBundles(),
                CoreOptions.systemPackages("org.assertj.core.api", "org.assertj.core.data"),
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("ERROR"),
                systemProperty("pax.exam.logging").value("none"),
                frameworkProperty("org.osgi.service.log.admin.loglevel").value("INFO")));
        Path bundles = root.resolve("features/distribution/target/saddlery/bundles");
        Stream.concat(Stream.of(list.group(1).strip().split("\\s+")), Stream.of(others))
                .forEach(name -> options.add(
                        bundle(bundles.resolve(name + ".jar").toUri().toString())));
        return options.toArray(new Option[0]);
    }
}
