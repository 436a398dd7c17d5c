package io.saddlery.ipi;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** A process with its children. Those that lose their parent cannot be found again, so they are noted in good time. */
final class ProcessTree {
    private static final long SECONDS_TO_OBEY = 1;
    private static final long POLL_NANOS = 5_000_000;

    private final Process root;
    private final Set<ProcessHandle> members = new LinkedHashSet<>();

    ProcessTree(Process root) {
        this.root = root;
        members.add(root.toHandle());
    }

    Process root() {
        return root;
    }

    synchronized void noteChildren() {
        members.removeIf(member -> !member.isAlive());
        List.copyOf(members).forEach(member -> member.descendants().forEach(members::add));
    }

    /**
     * Gives the process time to end, then asks what is left of the tree to end, and then kills it.
     *
     * @return whether the process ended by itself
     */
    synchronized boolean stop(long graceSeconds) {
        noteChildren();
        boolean ended = await(graceSeconds, () -> !root.isAlive());
        noteChildren();
        members.forEach(ProcessHandle::destroy);
        if (!await(SECONDS_TO_OBEY, this::allEnded)) {
            noteChildren();
            members.forEach(ProcessHandle::destroyForcibly);
            await(SECONDS_TO_OBEY, this::allEnded);
        }
        members.clear();
        return ended;
    }

    /** An orphan that has ended counts as alive until someone collects it, but it has no command any more. */
    private boolean allEnded() {
        return !root.isAlive()
                && members.stream().allMatch(member -> member.info().command().isEmpty());
    }

    /** An interrupt does not shorten the wait: cleaning up after one is what it is for. */
    private static boolean await(long seconds, BooleanSupplier condition) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        boolean interrupted = false;
        while (!condition.getAsBoolean() && System.nanoTime() - end < 0) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(POLL_NANOS);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return condition.getAsBoolean();
    }
}
