package io.saddlery.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultFolderTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAnEarlierResult() throws IOException {
        try (ResultFolder first = ResultFolder.create(folder)) {
            for (String name :
                    List.of("result.json", "edges.csv", "notes.txt", "frame-0001/notes.txt", "frame-0002/point.npy")) {
                first.write(name, "old");
            }
        }
    }

    private ResultFolder replacement() throws IOException {
        ResultFolder second = ResultFolder.create(folder);
        for (String name : List.of("result.json", FindJob.FILE, "frame-0001/point.npy")) {
            second.write(name, "new");
        }
        return second;
    }

    /** Each file but the lock, with its text. */
    private List<String> contents() throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                found.add(folder.relativize(file) + " " + Files.readString(file));
            }
        }
        found.remove(".lock ");
        return found;
    }

    private void assertReplaced() throws IOException {
        assertThat(contents())
                .containsExactlyInAnyOrder(
                        "result.json new",
                        "find.job new",
                        "frame-0001/point.npy new",
                        "notes.txt old",
                        "frame-0001/notes.txt old");
    }

    @Test
    void aRunThatIsNotPublishedChangesNothing() throws IOException {
        List<String> before = contents();

        replacement().close();

        assertThat(contents()).containsExactlyInAnyOrderElementsOf(before);
    }

    @Test
    void progressOutlivesARefusedRunAndReplacesTheResultWhenResumed() throws IOException {
        List<String> before = contents();
        try (ResultFolder stopped = replacement()) {
            stopped.keepProgress();
        }
        replacement().close();
        assertThat(contents()).containsAll(before);

        try (ResultFolder resumed = ResultFolder.reopen(folder)) {
            assertThat(resumed.path().resolve(FindJob.FILE)).hasContent("new");
            resumed.publish();
        }

        assertReplaced();
    }

    @Test
    void aSwapThatWasCutShortWhileRemovingIsCompleted() throws IOException {
        try (ResultFolder crashed = replacement()) {
            Files.move(crashed.path(), folder.resolve(".swap-removing"));
            Files.delete(folder.resolve("edges.csv"));
        }

        ResultFolder.reopen(folder).close();

        assertReplaced();
    }

    @Test
    void aSwapThatWasCutShortWhileMovingIsCompleted() throws IOException {
        try (ResultFolder crashed = replacement()) {
            ResultFiles.remove(folder);
            Files.move(crashed.path().resolve("result.json"), folder.resolve("result.json"));
            Files.move(crashed.path(), folder.resolve(".swap-moving"));
        }

        ResultFolder.create(folder).close();

        assertReplaced();
    }
}
