package io.saddlery.landscape.plan;

import io.saddlery.landscape.graph.Placement;
import io.saddlery.landscape.graph.PointIndex;
import io.saddlery.landscape.task.Finding;
import io.saddlery.landscape.task.Job;
import io.saddlery.landscape.task.Outcome;
import io.saddlery.landscape.task.Task;
import java.util.Optional;

/** Follows up each sighting that is no known point, so that every point is verified, and most of them only once. */
public final class Confirmations {
    private final PointIndex sent;

    public Confirmations(Job job) {
        sent = new PointIndex(job);
    }

    /** The search to plan with this number, if the outcome ends at such a sighting. */
    public Optional<Task> after(Task task, Outcome outcome, Placement placement, long number) {
        if (placement.end() != Placement.UNCONFIRMED) {
            return Optional.empty();
        }
        Finding sighting = outcome.findings().get(outcome.findings().size() - 1);
        if (task.kind() != Task.Kind.RECALL && sent.hasAlike(sighting)) {
            return Optional.of(task.followUp(number, Task.Kind.RECALL, sighting, outcome.descent()));
        }
        sent.add(sighting);
        return Optional.of(task.followUp(number, Task.Kind.CONFIRM, sighting, outcome.descent()));
    }
}
