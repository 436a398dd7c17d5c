package io.saddlery.shell.gogo;

import io.saddlery.shell.command.Subcommand;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.IntSupplier;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.jline.terminal.impl.DumbTerminal;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs Gogo commands from standard input when that is no terminal. Gogo's own console would echo parts of them among
 * the results, and has no exit code. The launcher, which shares no class with bundles, calls it as a JDK function.
 */
@Component(service = IntSupplier.class, property = "saddlery.script=true")
public final class ScriptRunner implements IntSupplier {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final CommandProcessor processor;

    /** Called by Declarative Services. */
    @Activate
    public ScriptRunner(@Reference CommandProcessor processor) {
        this.processor = processor;
    }

    /** Runs the script and returns its exit code. An interrupt stops it once the running command has saved its work. */
    @Override
    public int getAsInt() {
        ScriptStatus status = new ScriptStatus();
        // Gogo abandons a job when the thread that waits for it is interrupted, so another thread waits.
        CompletableFuture<Void> script = CompletableFuture.runAsync(() -> run(status), work -> {
            Thread thread = new Thread(work, "saddlery-script");
            thread.setDaemon(true);
            thread.start();
        });
        try {
            script.get();
        } catch (InterruptedException e) {
            if (status.interrupt()) {
                script.join();
            }
        } catch (ExecutionException e) {
            System.err.println("The script could not be run: " + e.getCause());
            status.note(Subcommand.BAD_INPUT);
        }
        return status.exitCode();
    }

    private void run(ScriptStatus status) {
        // Not System.out, which Gogo redirects to the session of the thread that writes.
        PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, Charset.defaultCharset());
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, Charset.defaultCharset());
        CommandSession session = processor.createSession(InputStream.nullInputStream(), out, err);
        try {
            logIn(session, status, out);
            BufferedReader lines = standardInput();
            for (String statement = nextStatement(lines);
                    statement != null;
                    statement = status.stopped() ? null : nextStatement(lines)) {
                execute(session, statement, status, out, err);
            }
        } catch (Exception e) {
            throw new CompletionException(e);
        }
        if (out.checkError()) {
            err.println("The result could not be written to standard output.");
            status.note(Subcommand.NOT_REACHED);
        }
    }

    /** Gives the session the variables and the profile of an interactive one. */
    private static void logIn(CommandSession session, ScriptStatus status, OutputStream out) throws Exception {
        session.put(CtrlC.TERMINAL, new DumbTerminal(InputStream.nullInputStream(), out));
        session.execute("gogo:gosh --login --nointeractive --noshutdown");
        session.put(ScriptStatus.VARIABLE, status);
        Function exit = (caller, arguments) -> {
            status.exit(arguments.isEmpty() ? status.exitCode() : Integer.parseInt("" + arguments.get(0)));
            throw new CancellationException("The script has ended.");
        };
        session.put("exit", exit);
        session.put("quit", exit);
    }

    /** UTF-8, or UTF-16 if a byte-order mark says so. */
    private static BufferedReader standardInput() throws IOException {
        InputStream in = new BufferedInputStream(new FileInputStream(FileDescriptor.in));
        in.mark(1);
        boolean wide = in.read() >= 0xFE;
        in.reset();
        return new BufferedReader(new InputStreamReader(in, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }

    /** The next line, with those that continue it after a backslash or an open quote or bracket; null at the end. */
    private static @Nullable String nextStatement(BufferedReader lines) throws IOException {
        String statement = null;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            statement = statement == null ? line.replace(BYTE_ORDER_MARK, "") : statement + "\n" + line;
            if (isComplete(statement)) {
                break;
            }
        }
        return statement;
    }

    private static boolean isComplete(String statement) {
        try {
            new Parser(statement).program();
            return true;
        } catch (SyntaxError e) {
            return !(e instanceof EOFError);
        }
    }

    private static void execute(
            CommandSession session, String statement, ScriptStatus status, PrintStream out, PrintStream err) {
        try {
            Object result = session.execute(statement);
            session.put("_", result);
            boolean shown = result != null && !Objects.equals(session.get(".Gogo.format"), false);
            String text = shown ? session.format(result, Converter.INSPECT).toString() : "";
            if (!text.isEmpty()) {
                out.println(text);
            }
        } catch (Exception e) {
            session.put("exception", e);
            if (!status.stopped()) {
                err.println(
                        "Cannot run '" + statement.strip().lines().findFirst().orElse("") + "': "
                                + Objects.requireNonNullElse(e.getMessage(), e.toString()));
                status.note(Subcommand.BAD_INPUT);
            }
        }
    }
}
