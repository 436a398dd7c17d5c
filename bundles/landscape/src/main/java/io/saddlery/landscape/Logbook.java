package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Budget;
import io.saddlery.api.landscape.Landscapes;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Everything that changes an atlas passes through here, and into the journal if there is one. Reading the journal
 * repeats the same changes in the same order.
 */
final class Logbook implements Closeable {
    private static final int JOB = 1;
    private static final int OUTCOME = 2;
    private static final int START = 3;
    private static final int BUDGET = 4;

    private final @Nullable Journal journal;
    private final Job job;
    private final Atlas atlas;

    private Logbook(Job job, @Nullable Journal journal) {
        this.job = job;
        this.journal = journal;
        atlas = new Atlas(job);
    }

    static Logbook inMemory(Job job) {
        return new Logbook(job, null);
    }

    static Logbook create(Job job, byte[] encoded, Path folder) throws IOException {
        Logbook logbook = new Logbook(job, Journal.create(folder));
        try {
            logbook.append(new Encoder().integer(JOB).bytes(encoded));
            logbook.flush();
            return logbook;
        } catch (IOException e) {
            logbook.discardIfEmpty();
            throw e;
        }
    }

    /** Reads a folder's journal. The caller closes the job's problem. */
    static Logbook reopen(Path folder, Function<byte[], Job> jobs) throws IOException {
        Journal journal = Journal.open(folder);
        List<Logbook> opened = new ArrayList<>();
        try {
            journal.replay(record -> {
                Decoder in = new Decoder(record);
                int type = in.integer();
                if (opened.isEmpty() && type == JOB) {
                    opened.add(new Logbook(jobs.apply(in.bytes()), journal));
                } else if (opened.isEmpty() || !opened.get(0).repeat(type, in)) {
                    throw new InvalidInputException(
                            folder.resolve(Landscapes.JOURNAL) + " is damaged: a record is out of place.");
                }
            });
            return opened.get(0);
        } catch (IOException | RuntimeException e) {
            opened.forEach(logbook -> logbook.job.problem().close());
            journal.close();
            throw e;
        }
    }

    private boolean repeat(int type, Decoder in) {
        switch (type) {
            case OUTCOME -> atlas.offer(Outcome.decode(in.bytes()));
            case START -> atlas.planner().addStart(in.reals());
            case BUDGET ->
                atlas.limit(Budget.DEFAULT
                        .withSeconds(in.real())
                        .withSearches(in.whole())
                        .withCalls(in.whole()));
            default -> {
                return false;
            }
        }
        return true;
    }

    Job job() {
        return job;
    }

    Atlas atlas() {
        return atlas;
    }

    /** Takes an outcome, which the next {@link #flush} stores. */
    void addOutcome(byte[] outcome) {
        append(new Encoder().integer(OUTCOME).bytes(outcome));
        atlas.offer(Outcome.decode(outcome));
    }

    void addStart(double[] position) throws IOException {
        append(new Encoder().integer(START).reals(position));
        atlas.planner().addStart(position);
        flush();
    }

    void limit(Budget budget) throws IOException {
        append(new Encoder()
                .integer(BUDGET)
                .real(budget.seconds())
                .whole(budget.searches())
                .whole(budget.calls()));
        atlas.limit(budget);
        flush();
    }

    private void append(Encoder record) {
        if (journal != null) {
            journal.append(record.toBytes());
        }
    }

    void flush() throws IOException {
        if (journal != null) {
            journal.flush();
        }
    }

    /** Removes the journal of a landscape that was refused before its first search, so that the folder is free again. */
    void discardIfEmpty() throws IOException {
        if (journal != null && atlas.searches() == 0) {
            journal.discard();
        }
    }

    @Override
    public void close() throws IOException {
        if (journal != null) {
            journal.close();
        }
    }
}
