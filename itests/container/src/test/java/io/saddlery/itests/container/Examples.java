package io.saddlery.itests.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** The separately built example bundles. */
final class Examples {
    private static final long PATIENCE_MILLIS = 30_000;

    private Examples() {}

    static Path jar(String example) {
        return Path.of(
                System.getProperty("saddlery.root"),
                "itests/example-" + example + "/target",
                "saddlery-example-" + example + "-" + System.getProperty("saddlery.version") + ".jar");
    }

    /** Another version of an example, with a piece of its manifest or component descriptions replaced. */
    static byte[] edited(String example, String old, String replacement) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(Files.newInputStream(jar(example)));
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                String content = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                String changed = entry.getName().endsWith(".class") ? content : content.replace(old, replacement);
                out.write(changed.getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        for (long waited = 0; !condition.call(); waited += 10) {
            assertThat(waited).as("milliseconds waited until " + what).isLessThan(PATIENCE_MILLIS);
            Thread.sleep(10);
        }
    }
}
