package io.saddlery.landscape.search;

import io.saddlery.api.path.Flows;
import io.saddlery.api.search.Evaluations;
import io.saddlery.api.search.Inspection;
import io.saddlery.api.search.Problem;
import io.saddlery.api.search.SaddleSearch;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import io.saddlery.linalg.Kernels;
import io.saddlery.store.Decoder;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the searches of one job. Thread-safe; an outcome depends on its task alone. */
public final class Searcher {
    private static final long REMEMBERED_NUMBERS = 8_000_000;
    private static final int REMEMBERED_POINTS = 16_384;

    final Job job;
    final SaddleSearch service;
    final Flows flows;
    final Kernels kernels;
    final boolean adaptive;
    private final Map<Integer, Eigenvectors> remembered = new LinkedHashMap<>(16, 0.75f, true);
    private long rememberedNumbers;

    public Searcher(Job job, SaddleSearch service, Flows flows, Kernels kernels, boolean adaptive) {
        this.adaptive = adaptive;
        this.job = job;
        this.service = service;
        this.flows = flows;
        this.kernels = kernels;
    }

    public Job job() {
        return job;
    }

    /** Makes the search that an encoded task describes, and returns its encoded outcome. */
    public byte[] search(byte[] task) {
        Task decoded = Task.read(new Decoder(task));
        return (decoded.kind() == Task.Kind.RECALL ? recall(decoded) : new TaskRun(this, decoded).run()).encode();
    }

    private static Outcome recall(Task task) {
        Task.Lead lead = task.lead().orElseThrow();
        return new Outcome(
                task.number(), task.stamp(), List.of(lead.sighting()), lead.descent(), new Evaluations(0, 0), "");
    }

    /**
     * The spectrum at a task's origin. It is measured again when needed instead of being stored and sent, as it is many
     * times the size of the point.
     */
    Inspection inspect(Task task) {
        Eigenvectors entry;
        synchronized (remembered) {
            entry = remembered.get(task.origin());
            if (entry == null) {
                entry = new Eigenvectors(task);
                remembered.put(task.origin(), entry);
                rememberedNumbers += entry.size();
                Iterator<Eigenvectors> oldest = remembered.values().iterator();
                while (remembered.size() > REMEMBERED_POINTS
                        || (rememberedNumbers > REMEMBERED_NUMBERS && remembered.size() > 1)) {
                    rememberedNumbers -= oldest.next().size();
                    oldest.remove();
                }
            }
        }
        return entry.get();
    }

    private final class Eigenvectors {
        private final Task task;
        private @Nullable Inspection inspection;

        Eigenvectors(Task task) {
            this.task = task;
        }

        int pairs() {
            return task.index() + (task.index() < job.ceiling() ? job.stableModes() : 1);
        }

        long size() {
            return (long) pairs() * task.position().length;
        }

        synchronized Inspection get() {
            if (inspection == null) {
                Problem there = job.problem().toBuilder()
                        .directions(List.of())
                        .start(task.position())
                        .index(task.index())
                        .build();
                inspection =
                        service.inspect(there, job.search().withEigenpairs(Math.min(pairs(), job.freeDimension())));
            }
            return inspection;
        }
    }
}
