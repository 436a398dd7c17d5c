package io.saddlery.shell.gogo;

import io.saddlery.shell.Console;
import io.saddlery.shell.command.Dispatcher;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;

/** Runs commands in the container. The launcher, which shares no class with bundles, calls it as a JDK function. */
@Component(
        service = {ToIntFunction.class, CommandService.class},
        property = "saddlery.commands=true")
public final class CommandService implements ToIntFunction<List<String>> {
    private final BundleContext context;

    /** Called by Declarative Services. */
    @Activate
    public CommandService(BundleContext context) {
        this.context = context;
    }

    @Override
    public int applyAsInt(List<String> arguments) {
        return run(arguments, System.out::println, Path.of("")).exitCode();
    }

    Dispatcher.Ending run(List<String> arguments, Consumer<String> out, Path directory) {
        Console console = new Console(out, System.err, Boolean.getBoolean("saddlery.terminal"), directory);
        try (ContainerServices services = new ContainerServices(context)) {
            Optional<Logger> log = services.find(LoggerFactory.class).map(logs -> logs.getLogger(CommandService.class));
            String line = String.join(" ", arguments);
            Map<String, String> defaults = context.getServiceReference(ConfiguredDefaults.ADMIN) == null
                    ? Map.of()
                    : ConfiguredDefaults.read(services);
            // The user has been told already, so none of this is a warning.
            Consumer<Throwable> failures =
                    failure -> log.ifPresent(logger -> logger.info("saddle {} failed", line, failure));
            Dispatcher.Ending ending = new Dispatcher(services, defaults, failures).run(arguments, console);
            log.ifPresent(logger -> logger.info("saddle {} ended with exit code {}", line, ending.exitCode()));
            return ending;
        }
    }
}
