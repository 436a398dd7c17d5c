package io.saddlery.launcher;

import java.util.List;
import sun.misc.Signal;
import sun.misc.SignalHandler;

/** Turns the first Ctrl-C, SIGTERM or hang-up into an interrupt, so that a command saves its work. A later one exits. */
final class Signals implements SignalHandler {
    private static final int KILLED_BY_SIGNAL = 128;

    /** Signals this close together are one request: GNU timeout, for one, signals the process and then its group. */
    private static final long ONE_REQUEST_NANOS = 750_000_000;

    private final Thread command;
    private boolean asked;
    private long askedAt;

    private Signals(Thread command) {
        this.command = command;
    }

    static void interruptOnRequest(Thread command) {
        Signals handler = new Signals(command);
        for (String name : List.of("INT", "TERM", "HUP")) {
            try {
                Signal.handle(new Signal(name), handler);
            } catch (IllegalArgumentException reserved) {
                // Windows has no hang-up, and with -Xrs the signals belong to the operating system.
            }
        }
    }

    @Override
    public synchronized void handle(Signal signal) {
        if (!asked) {
            asked = true;
            askedAt = System.nanoTime();
            command.interrupt();
        } else if (System.nanoTime() - askedAt > ONE_REQUEST_NANOS) {
            System.exit(KILLED_BY_SIGNAL + signal.getNumber());
        }
    }
}
