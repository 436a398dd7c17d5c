package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.io.DataFiles;
import io.saddlery.api.io.Start;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Files in a scratch folder, and Python as an independent reader and writer. */
abstract class FormatsTestBase {
    final DataFiles files = new StandardFormats();

    @TempDir
    Path folder;

    Path file(String name, byte[] content) throws IOException {
        return Files.write(folder.resolve(name), content);
    }

    /** In the text, ~ stands for a line break. */
    Path file(String name, String content) throws IOException {
        return file(name, content.replace('~', '\n').getBytes(StandardCharsets.UTF_8));
    }

    double[] vector(Path file) {
        List<Start> starts = files.readStarts(file);
        assertThat(starts).hasSize(1);
        return starts.get(0).position();
    }

    /** Runs a script in the scratch folder and returns what it printed. */
    String python(String module, String script) throws IOException, InterruptedException {
        for (String python : List.of("/usr/bin/python3", "python3")) {
            if (hasModule(python, module)) {
                Process process = new ProcessBuilder(python, "-c", script)
                        .directory(folder.toFile())
                        .redirectErrorStream(true)
                        .start();
                String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
                assertThat(process.waitFor()).as(output).isZero();
                return output.strip();
            }
        }
        assertThat(System.getenv("CI")).as("CI needs Python with " + module).isNotEqualTo("true");
        return org.junit.jupiter.api.Assumptions.abort("needs Python with " + module);
    }

    private static boolean hasModule(String python, String module) throws InterruptedException {
        try {
            return new ProcessBuilder(python, "-c", "import " + module).start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
