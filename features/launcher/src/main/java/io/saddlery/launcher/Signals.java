package io.saddlery.launcher;

import java.util.concurrent.atomic.AtomicBoolean;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** Turns the first Ctrl-C or SIGTERM into an interrupt, so that a command saves its work. The second one exits. */
final class Signals implements SignalHandler {
    private static final int KILLED_BY_SIGNAL = 128;

    private final Thread command;
    private final AtomicBoolean asked = new AtomicBoolean();

    private Signals(Thread command) {
        this.command = command;
    }

    static void interruptOnRequest(Thread command) {
        Signals handler = new Signals(command);
        try {
            Signal.handle(new Signal("INT"), handler);
            Signal.handle(new Signal("TERM"), handler);
        } catch (IllegalArgumentException reserved) {
            // With -Xrs the signals belong to the operating system, and end the process at once.
        }
    }

    @Override
    public void handle(Signal signal) {
        if (asked.getAndSet(true)) {
            System.exit(KILLED_BY_SIGNAL + signal.getNumber());
        }
        command.interrupt();
    }
}
