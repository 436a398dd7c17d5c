package io.saddlery.ipi;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs the user's command for one client, each time that one is wanted. */
final class StartedClient implements ClientSource {
    /** For a client that was told to exit, or is dying, to write its last output. */
    private static final long GRACE_SECONDS = 3;

    private final ClientOptions options;
    private final Command command;
    private final int number;
    private final @Nullable Listener shared;
    private final Consumer<String> announce;
    private volatile @Nullable ClientLog log;
    private volatile @Nullable ProcessTree process;
    private volatile boolean connected;
    private volatile String exit = "";
    private long startedAt;

    /** Without a listener that is {@code shared} with the others, it needs no turn to start. */
    StartedClient(ClientOptions options, int number, @Nullable Listener shared, Consumer<String> announce) {
        this.options = options;
        this.number = number;
        this.shared = shared;
        this.announce = announce;
        command = options.command().orElseThrow();
    }

    @Override
    public Protocol connect() throws IOException, InterruptedException {
        Listener listener = shared != null ? shared : Listener.on(ClientOptions.privateAddress(command));
        try {
            Protocol client = listener.accept(
                    options.timeoutSeconds(), () -> start(command.filledIn(listener.address(), number)), this::check);
            connected = true;
            ProcessTree tree = process;
            if (tree != null) {
                tree.noteChildren();
            }
            return client;
        } finally {
            if (shared == null) {
                listener.close();
            }
        }
    }

    private void start(Command filled) {
        ClientLog earlier = log;
        ClientLog output = (earlier != null ? earlier : ClientLog.open(options.log(), number)).fromNow();
        if (earlier == null) {
            announce.accept("Starting the i-PI client: " + filled + "\nIts output goes to " + output.file());
        }
        log = output;
        connected = false;
        exit = "";
        startedAt = System.nanoTime();
        try {
            Process started = new ProcessBuilder(filled.words())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.appendTo(output.file().toFile()))
                    .start();
            process = new ProcessTree(started);
            started.getOutputStream().close();
        } catch (IOException e) {
            log = null;
            boolean assignment = filled.words().get(0).matches("\\w+=.*");
            throw new ClientFailure("The i-PI client could not be started. " + e.getMessage() + "."
                    + (assignment ? " No shell reads the command, so begin it with env to set a variable." : ""));
        }
    }

    private void check() {
        ProcessTree tree = process;
        if (tree == null || !tree.root().isAlive()) {
            throw new ClientFailure("The i-PI client ended before it connected.");
        }
        tree.noteChildren();
        if (options.timeoutSeconds() > 0 && (System.nanoTime() - startedAt) / 1e9 > options.timeoutSeconds()) {
            throw ClientFailure.late("connect", options.timeoutSeconds());
        }
    }

    @Override
    public synchronized void stop() {
        ProcessTree tree = process;
        process = null;
        if (tree != null && tree.stop(connected && !Thread.currentThread().isInterrupted() ? GRACE_SECONDS : 0)) {
            exit = " Its exit code was " + tree.root().exitValue() + ".";
        }
    }

    @Override
    public String lastWords() {
        ClientLog output = log;
        return output == null ? "" : exit + " " + output.ending();
    }
}
