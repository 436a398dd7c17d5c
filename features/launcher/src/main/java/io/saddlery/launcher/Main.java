package io.saddlery.launcher;

import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** The program behind {@code saddle}. */
public final class Main {
    private static final int CANNOT_START = 2;

    private Main() {}

    /** Runs one command and exits with its code; with no arguments, opens the shell. */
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
        try (Container container = new Container(installation)) {
            container.start(shell, shell || installation.hasSomethingToDeploy());
            if (shell) {
                container.awaitStop();
                return 0;
            }
            ToIntFunction<List<String>> commands = commands(container.context());
            Signals.interruptOnRequest(Thread.currentThread());
            return commands.applyAsInt(arguments);
        }
    }

    @SuppressWarnings("unchecked") // the property says which function it is
    private static ToIntFunction<List<String>> commands(BundleContext context) throws InvalidSyntaxException {
        ServiceReference<?>[] found =
                context.getServiceReferences(ToIntFunction.class.getName(), "(saddlery.commands=true)");
        if (found == null) {
            throw new IllegalStateException("bundles/saddlery-shell.jar is missing.");
        }
        return (ToIntFunction<List<String>>) context.getService(found[0]);
    }
}
