package io.saddlery.store;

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
    private static final FileKind KIND = new FileKind("landscape journal", 2);
    private static final List<String> RECORDS = List.of("the job", "first", "second");

    @TempDir
    Path folder;

    private Path file;
    private byte[] whole;
    private int lastRecord;

    @BeforeEach
    void write() throws IOException {
        file = folder.resolve(Landscapes.JOURNAL);
        try (Journal journal = Journal.create(file, KIND)) {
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
        Journal.open(file, KIND, (record, format) -> records.add(new String(record, StandardCharsets.UTF_8)))
                .close();
        return records;
    }

    @Test
    void aLastRecordTornAnywhereIsDropped() throws IOException {
        for (int length = lastRecord; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThat(read()).isEqualTo(RECORDS.subList(0, 2));
            assertThat(file).hasSize(length);
            try (Journal journal = Journal.open(file, KIND, (record, format) -> {})) {
                journal.append(new byte[] {'3'});
                journal.flush();
            }
            assertThat(read()).containsExactly("the job", "first", "3");
            assertThat(file).hasSize(lastRecord + 13);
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
        try (Journal unused = Journal.open(file, KIND, (record, format) -> {})) {
            assertThatThrownBy(this::read).hasMessageContaining("in use");
        }
        assertThatThrownBy(() -> Journal.create(file, KIND)).hasMessageContaining("holds a landscape journal already");
        assertThat(read()).isEqualTo(RECORDS);
    }

    @Test
    void theLastRecordsAreForcedToDiskThoughNoMoreCome() throws IOException {
        try (Journal journal = Journal.open(file, KIND, (record, format) -> {})) {
            long now = System.nanoTime();
            for (int record = 0; record < 2; record++) {
                journal.append(new byte[1]);
                journal.flush(now);
            }
            assertThat(journal.unforcedBytes()).isPositive();

            journal.flush(now + Journal.FORCE_NANOS);

            assertThat(journal.unforcedBytes()).isZero();
        }
    }

    @Test
    void aLaterFormatIsRefusedAndLeftAsItIs() {
        assertThatThrownBy(() -> Journal.open(file, new FileKind(KIND.name(), 1), (record, format) -> {}))
                .hasMessageContainingAll(Landscapes.JOURNAL, "is in format 2");
        assertThat(file).hasBinaryContent(whole);
    }
}
