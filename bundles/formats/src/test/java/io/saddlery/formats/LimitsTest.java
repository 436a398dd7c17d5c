package io.saddlery.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file at a limit is read, and one past it is refused with the limit's name. */
class LimitsTest extends FormatsTestBase {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a title      | 1~2~3
            title line 7 | 1~2~3
            a title      | [1, 2, 3]
            a title      | x = 1~y = 2~z = 3
            """)
    void titleLines(String title, String numbers) throws IOException {
        assertThat(vector(file("at.txt", (title + "~").repeat(99) + "x~" + numbers)))
                .containsExactly(1, 2, 3);
        Path past = file("past.txt", (title + "~").repeat(100) + "x~" + numbers);
        assertThatThrownBy(() -> vector(past)).hasMessageContaining("limit of 100 title lines");
    }

    @ParameterizedTest
    @ValueSource(strings = {"@~2~3", "x~@~2~3", "@,2,3", "a,@~b,2~c,3", "[@, 2, 3]", "{\"position\": [@, 2, 3]}"})
    void charactersInANumber(String text) throws IOException {
        assertThat(vector(file("at.txt", text.replace("@", "1." + "0".repeat(398)))))
                .containsExactly(1, 2, 3);
        for (int zeros : new int[] {399, 5000}) {
            Path past = file("past.txt", text.replace("@", "1." + "0".repeat(zeros)));
            assertThatThrownBy(() -> vector(past)).hasMessageContaining("400 characters in a number");
        }
    }

    @Test
    void oversizedFilesAreRefusedInASmallHeap() throws Exception {
        Path zipped = folder.resolve("large.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            byte[] mebibyte = " ".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII);
            for (int i = 0; i <= Limits.MEBIBYTES; i++) {
                out.write(mebibyte);
            }
        }
        Path row = Files.writeString(folder.resolve("row.csv"), "1,".repeat(Limits.NUMBERS) + "1");

        Process reader = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx128m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PrintRefusals.class.getName(),
                        zipped.toString(),
                        row.toString())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("limit of 256 MiB", "limit of 20,000,000 numbers");
    }

    static final class PrintRefusals {
        private PrintRefusals() {}

        public static void main(String[] paths) {
            for (String path : paths) {
                try {
                    new StandardFormats().readStarts(Path.of(path));
                } catch (InvalidInputException refusal) {
                    System.out.println(refusal.getMessage());
                }
            }
        }
    }
}
