package io.saddlery.landscape.plan;

import io.saddlery.landscape.task.Task;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The searches that are planned and whose outcomes have not been taken yet, in order. */
public final class Agenda {
    private final Deque<Task> waiting = new ArrayDeque<>();
    private final Deque<Task> unsent = new ArrayDeque<>();
    private long done;

    /** How many outcomes have been taken. */
    public long done() {
        return done;
    }

    public int size() {
        return waiting.size();
    }

    public void addAll(List<Task> tasks) {
        waiting.addAll(tasks);
        unsent.addAll(tasks);
    }

    /** Removes the task whose outcome is due. */
    public Task advance() {
        if (unsent.size() == waiting.size()) {
            unsent.remove();
        }
        done++;
        return waiting.remove();
    }

    /** The next task to send to a pool, if its number is below the limit. */
    public @Nullable Task send(long limit) {
        return unsent.isEmpty() || unsent.element().number() >= limit ? null : unsent.remove();
    }

    /** Forgets what was sent, for a new pool. */
    public void recall() {
        unsent.clear();
        unsent.addAll(waiting);
    }
}
