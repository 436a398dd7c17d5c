package io.saddlery.shell.gogo;

import io.saddlery.shell.command.Subcommand;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** How the commands of one script have ended, and whether it is to stop. Thread-safe. */
final class ScriptStatus {
    /** The session variable that holds it. Gogo passes on to subshells only names that begin with a capital. */
    static final String VARIABLE = ".SADDLERY_SCRIPT";

    private final Set<Thread> commands = new HashSet<>();
    private int exitCode;
    private boolean stopped;

    /** Runs a command on this thread, unless the script has been stopped. */
    CommandResult run(Supplier<CommandResult> command) {
        synchronized (this) {
            if (stopped) {
                throw new CancellationException("The script was stopped.");
            }
            commands.add(Thread.currentThread());
        }
        try {
            CommandResult result = command.get();
            note(result.exitCode());
            return result;
        } finally {
            synchronized (this) {
                commands.remove(Thread.currentThread());
            }
        }
    }

    /** The script's exit code is the highest that was noted. */
    synchronized void note(int code) {
        exitCode = Math.max(exitCode, code);
    }

    /** Ends the script with this exit code, whatever its commands gave. */
    synchronized void exit(int code) {
        exitCode = code;
        stopped = true;
    }

    /** Ends the script. Its running commands stop and save their work; the answer is whether there are any. */
    synchronized boolean interrupt() {
        stopped = true;
        note(Subcommand.NOT_REACHED);
        commands.forEach(Thread::interrupt);
        return !commands.isEmpty();
    }

    synchronized boolean stopped() {
        return stopped;
    }

    synchronized int exitCode() {
        return exitCode;
    }
}
