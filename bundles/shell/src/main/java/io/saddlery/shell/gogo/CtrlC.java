package io.saddlery.shell.gogo;

import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;

/** Gogo answers Ctrl-C by abandoning the job and its result. This lets a command stop and show where it got to. */
final class CtrlC {
    /** The session variable that is set where Gogo runs on JLine. */
    static final String TERMINAL = ".terminal";

    private CtrlC() {}

    /** Makes the first Ctrl-C interrupt this thread alone, until the returned action is run. */
    static Runnable divert(CommandSession session) {
        Job job = Job.Utils.current();
        if (job == null
                || job.status() != Job.Status.Foreground
                || !(session.get(TERMINAL) instanceof Terminal terminal)) {
            return () -> {};
        }
        Thread command = Thread.currentThread();
        SignalHandler gogo = terminal.handle(Signal.INT, Terminal.SignalHandler.SIG_IGN);
        terminal.handle(Signal.INT, signal -> {
            terminal.handle(Signal.INT, gogo);
            command.interrupt();
        });
        return () -> terminal.handle(Signal.INT, gogo);
    }
}
