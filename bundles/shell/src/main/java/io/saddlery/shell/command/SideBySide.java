package io.saddlery.shell.command;

import io.saddlery.shell.Invocation;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on threads of their own. What they print, and what they throw, comes out on the command's thread and in
 * the order in which they were added.
 */
final class SideBySide implements AutoCloseable {
    private final Invocation invocation;
    private final Deque<Turn> unprinted = new ArrayDeque<>();
    private final Map<Turn, Thread> running = new HashMap<>();
    private final BlockingQueue<Turn> ended = new LinkedBlockingQueue<>();
    private boolean failed;

    /** Work that hands its printing to {@code inTurn}. */
    interface Task {
        void run(Executor inTurn) throws IOException;
    }

    /** What a task leaves. Its thread hands it over through the queue. */
    private static final class Turn {
        final List<Runnable> printing = new ArrayList<>();

        @Nullable
        Throwable thrown;
    }

    SideBySide(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Starts a task, and waits until fewer than {@code width} are running. One that would be alone runs on this thread. */
    void add(int width, Task task) throws IOException {
        if (width <= 1 && running.isEmpty()) {
            task.run(Runnable::run);
            return;
        }
        Turn turn = new Turn();
        Thread thread = new Thread(() -> run(task, turn), "saddlery-frame");
        thread.start();
        running.put(turn, thread);
        unprinted.add(turn);
        awaitFewerThan(Math.max(1, width));
    }

    private void run(Task task, Turn turn) {
        try {
            task.run(turn.printing::add);
        } catch (Throwable e) {
            turn.thrown = e;
        } finally {
            ended.add(turn);
        }
    }

    /** Prints something after the output of the tasks so far. */
    void print(Runnable printing) throws IOException {
        Turn turn = new Turn();
        turn.printing.add(printing);
        unprinted.add(turn);
        printInOrder();
    }

    /** Whether a task has thrown, even if its turn is yet to come. */
    boolean failed() {
        return failed;
    }

    void awaitAll() throws IOException {
        awaitFewerThan(1);
    }

    private void awaitFewerThan(int count) throws IOException {
        while (running.size() >= count) {
            awaitOne();
            printInOrder();
        }
    }

    private void awaitOne() {
        while (true) {
            try {
                Turn turn = ended.take();
                running.remove(turn);
                failed |= turn.thrown != null;
                return;
            } catch (InterruptedException ctrlC) {
                cancel();
            }
        }
    }

    private void printInOrder() throws IOException {
        while (!unprinted.isEmpty() && !running.containsKey(unprinted.element())) {
            Turn turn = unprinted.remove();
            turn.printing.forEach(Runnable::run);
            if (turn.thrown instanceof IOException e) {
                throw e;
            } else if (turn.thrown instanceof RuntimeException e) {
                throw e;
            } else if (turn.thrown instanceof Error e) {
                throw e;
            } else if (turn.thrown != null) {
                throw new IllegalStateException(turn.thrown);
            }
        }
    }

    /** Only an interrupt reaches a task that is waiting for another program. */
    private void cancel() {
        invocation.cancel();
        running.values().forEach(Thread::interrupt);
    }

    /** Cancels any tasks that are left, and waits for them. */
    @Override
    public void close() {
        if (!running.isEmpty()) {
            cancel();
        }
        while (!running.isEmpty()) {
            awaitOne();
        }
    }
}
