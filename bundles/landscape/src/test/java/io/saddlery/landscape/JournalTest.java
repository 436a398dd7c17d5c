package io.saddlery.landscape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Landscapes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final List<String> RECORDS = List.of("the job", "first", "second");

    @TempDir
    Path folder;

    private Path file;
    private byte[] whole;
    private int lastRecord;

    @BeforeEach
    void write() throws IOException {
        file = folder.resolve(Landscapes.JOURNAL);
        try (Journal journal = Journal.create(folder)) {
            for (String record : RECORDS) {
                lastRecord = (int) Files.size(file);
                journal.append(record.getBytes(StandardCharsets.UTF_8));
                journal.flush();
            }
        }
        whole = Files.readAllBytes(file);
    }

    private List<String> read() throws IOException {
        List<String> records = new ArrayList<>();
        try (Journal journal = Journal.open(folder)) {
            journal.replay(record -> records.add(new String(record, StandardCharsets.UTF_8)));
        }
        return records;
    }

    @Test
    void aLastRecordTornAnywhereIsDropped() throws IOException {
        for (int length = lastRecord; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThat(read()).isEqualTo(RECORDS.subList(0, 2));
            assertThat(file).hasSize(lastRecord);
        }
    }

    @Test
    void zerosAfterAPowerCutAreDropped() throws IOException {
        Files.write(file, Arrays.copyOf(whole, whole.length + 4096));
        assertThat(read()).isEqualTo(RECORDS);
    }

    @Test
    void damageToAnyEarlierByteIsRefusedAndLeftAsItIs() throws IOException {
        for (int at = 0; at < lastRecord; at++) {
            byte[] damaged = whole.clone();
            damaged[at] ^= 0x10;
            Files.write(file, damaged);
            assertThatThrownBy(this::read)
                    .as("byte %d", at)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(Landscapes.JOURNAL);
            assertThat(file).hasBinaryContent(damaged);
        }
    }

    @Test
    void aHeldOrExistingJournalIsRefused() throws IOException {
        try (Journal unused = Journal.open(folder)) {
            assertThatThrownBy(this::read).hasMessageContaining("in use");
        }
        assertThatThrownBy(() -> Journal.create(folder)).hasMessageContaining("holds a landscape already");
        assertThat(read()).isEqualTo(RECORDS);
    }
}
