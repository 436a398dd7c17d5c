package io.saddlery.landscape.journal;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Landscapes;
import io.saddlery.api.search.Catalog;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.landscape.plan.Planner;
import io.saddlery.landscape.task.Job;
import io.saddlery.store.Decoder;
import io.saddlery.store.Encoder;
import io.saddlery.store.FileKind;
import io.saddlery.store.Journal;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A landscape's state, and the file that keeps its changes if it is stored. */
public final class LandscapeJournal implements Closeable {
    private static final FileKind KIND = new FileKind("landscape journal", StoredJob.FORMAT);
    /** The type of the first record, in every format. */
    private static final int JOB = 1;

    private final LandscapeState state;
    private @Nullable Journal file;

    private LandscapeJournal(Job job, Planner.Factory planners) {
        state = new LandscapeState(job, planners, this::append);
    }

    public static LandscapeJournal inMemory(Job job, Planner.Factory planners) {
        LandscapeJournal journal = new LandscapeJournal(job, planners);
        journal.state.catchUp();
        return journal;
    }

    public static LandscapeJournal create(Job job, StoredJob stored, Planner.Factory planners, Path folder)
            throws IOException {
        LandscapeJournal journal = new LandscapeJournal(job, planners);
        Journal file = Journal.create(folder.resolve(Landscapes.JOURNAL), KIND);
        journal.file = file;
        try {
            file.append(jobRecord(stored));
            journal.state.catchUp();
            file.flush();
            return journal;
        } catch (IOException e) {
            file.discard();
            throw e;
        }
    }

    /**
     * Reads a folder's journal, and rewrites one in an earlier format. A refusal leaves the file as it was. The caller closes the
     * job's problem.
     */
    public static LandscapeJournal reopen(Path folder, Catalog catalog, SaddleSearch search, Planner.Factory planners)
            throws IOException {
        Path path = folder.resolve(Landscapes.JOURNAL);
        if (!Files.isRegularFile(path)) {
            throw new InvalidInputException(folder + " holds no landscape.");
        }
        Replay replay = new Replay(path, catalog, search, planners);
        try {
            Journal file = Journal.open(path, KIND, replay::read);
            LandscapeJournal journal = Objects.requireNonNull(replay.journal);
            journal.file = file;
            StoredJob.recheck(journal.state.job(), search, journal.state.points());
            if (!replay.converted.isEmpty()) {
                journal.file = file.replaceWith(replay.converted);
            }
            journal.state.catchUp();
            return journal;
        } catch (IOException | RuntimeException e) {
            if (replay.journal != null) {
                replay.journal.state.job().problem().close();
                replay.journal.close();
            }
            throw e;
        } finally {
            if (replay.converter != null) {
                replay.converter.close();
            }
        }
    }

    /** Builds up a journal's state from its records. */
    private static final class Replay {
        private final Path path;
        private final Catalog catalog;
        private final SaddleSearch search;
        private final Planner.Factory planners;
        private final List<byte[]> converted = new ArrayList<>();
        private @Nullable LandscapeJournal journal;
        private @Nullable FormatOneConverter converter;

        Replay(Path path, Catalog catalog, SaddleSearch search, Planner.Factory planners) {
            this.path = path;
            this.catalog = catalog;
            this.search = search;
            this.planners = planners;
        }

        void read(byte[] record, int format) {
            // Formats 2 to 4 have the present layout, but their releases could not read what will be added.
            if (format > 1 && format < KIND.format()) {
                converted.add(record);
            }
            Decoder in = new Decoder(record);
            int type = in.integer();
            if (journal == null && type == JOB) {
                begin(StoredJob.decode(in.bytes()), format);
            } else if (journal == null || !apply(journal.state, type, in)) {
                throw new InvalidInputException(path + " is damaged: a record is out of place.");
            }
        }

        /** Returns whether the journal's format has such a record. */
        private boolean apply(LandscapeState state, int type, Decoder in) {
            if (converter != null) {
                return converter.convert(type, in);
            }
            Change change = Change.read(type, in);
            if (change != null) {
                state.repeat(change);
            }
            return change != null;
        }

        private void begin(StoredJob stored, int format) {
            Job job = stored.open(catalog, search);
            journal = new LandscapeJournal(job, planners);
            LandscapeState state = journal.state;
            if (format == 1) {
                converted.add(jobRecord(stored.withFingerprintOf(job)));
                converter = new FormatOneConverter(job, catalog, change -> {
                    converted.add(change.encode());
                    state.repeat(change);
                });
            }
        }
    }

    private static byte[] jobRecord(StoredJob job) {
        return new Encoder().integer(JOB).bytes(job.encode()).toBytes();
    }

    /** The state. Its changes are stored by the next {@link #flush}. */
    public LandscapeState state() {
        return state;
    }

    private void append(Change change) {
        if (file != null) {
            file.append(change.encode());
        }
    }

    public void flush() throws IOException {
        if (file != null) {
            file.flush();
        }
    }

    /** Removes the file of a landscape that was refused before its first search, so that the folder is free again. */
    public void discardIfEmpty() throws IOException {
        if (file != null && state.searches() == 0) {
            file.discard();
        }
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
