package io.saddlery.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Exploration;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.landscape.StationaryPoint;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredLandscapeTest {
    private final Landscapes landscapes = Saddlery.create().landscapes();

    @TempDir
    Path folder;

    /** The first twelve searches of Mueller-Brown, as version 1.0 stored them. */
    @Test
    void aJournalInFormatOneIsResumed() throws IOException {
        try (InputStream sample = getClass().getResourceAsStream("format-1/" + Landscapes.JOURNAL)) {
            Files.copy(sample, folder.resolve(Landscapes.JOURNAL));
        }
        try (Exploration exploration = landscapes.reopen(folder)) {
            assertThat(exploration.run(1, progress -> {}).searches()).isEqualTo(12);
            exploration.limit(Budget.DEFAULT);
            assertThat(exploration.run(2, progress -> {}).points())
                    .extracting(StationaryPoint::index)
                    .containsExactlyInAnyOrder(0, 0, 0, 1, 1);
        }
    }
}
