package io.saddlery.launcher;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The program behind {@code saddle}. */
public final class Main {
    private static final int CANNOT_START = 2;

    private Main() {}

    /** Runs one command and exits with its code; with no arguments, opens the shell or runs the script on standard input. */
    public static void main(String[] arguments) {
        int exitCode = CANNOT_START;
        try {
            exitCode = run(List.of(arguments));
        } catch (IOException
                | BundleException
                | InvalidSyntaxException
                | InterruptedException
                | IllegalStateException e) {
            System.err.println("Saddlery cannot start: " + e.getMessage());
        }
        System.out.flush();
        if (exitCode == 0 && System.out.checkError()) {
            System.err.println("The result could not be written to standard output.");
            exitCode = 1;
        }
        System.exit(exitCode);
    }

    private static int run(List<String> arguments)
            throws IOException, BundleException, InvalidSyntaxException, InterruptedException {
        WarmUp.begin();
        Installation installation = Installation.locate();
        boolean shell = arguments.isEmpty();
        boolean script = shell && !Boolean.getBoolean("saddlery.prompt");
        if (script) {
            // Gogo then provides its commands, but leaves standard input alone.
            System.setProperty("gosh.args", "--nointeractive --noshutdown");
        }
        try (Container container = new Container(installation)) {
            container.start(shell, shell || installation.hasSomethingToDeploy());
            if (shell && !script) {
                container.awaitStop();
                return 0;
            }
            if (script) {
                IntSupplier runner = service(container.context(), IntSupplier.class, "(saddlery.script=true)");
                Signals.interruptOnRequest(Thread.currentThread());
                return runner.getAsInt();
            }
            @SuppressWarnings("unchecked") // the property says which function it is
            ToIntFunction<List<String>> commands =
                    service(container.context(), ToIntFunction.class, "(saddlery.commands=true)");
            Signals.interruptOnRequest(Thread.currentThread());
            return commands.applyAsInt(arguments);
        }
    }

    private static <T> T service(BundleContext context, Class<T> type, String filter) throws InvalidSyntaxException {
        Iterator<ServiceReference<T>> found =
                context.getServiceReferences(type, filter).iterator();
        if (!found.hasNext()) {
            throw new IllegalStateException("bundles/saddlery-shell.jar is missing.");
        }
        return context.getService(found.next());
    }
}
