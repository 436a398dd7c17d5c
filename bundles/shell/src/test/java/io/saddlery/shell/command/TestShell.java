package io.saddlery.shell.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.saddlery.api.energy.Energy;
import io.saddlery.api.energy.EnergyFactory;
import io.saddlery.api.energy.EnergyRequest;
import io.saddlery.api.energy.Parameter;
import io.saddlery.formats.StandardFormats;
import io.saddlery.shell.Console;
import io.saddlery.shell.Services;
import io.saddlery.standalone.Saddlery;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The commands over the real services, with no container. */
final class TestShell implements Services {
    final Saddlery saddlery = Saddlery.create();
    final Map<String, String> defaults = new HashMap<>();

    private final List<Object> services =
            new ArrayList<>(List.of(saddlery.catalog(), saddlery.search(), saddlery.paths(), new StandardFormats()));
    private final Path directory;

    record Run(int exitCode, List<String> out, String err) {
        /** The only result. */
        JsonNode json() {
            assertThat(out).as(err).hasSize(1);
            return json(0);
        }

        JsonNode json(int line) {
            try {
                return new ObjectMapper().readTree(out.get(line));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        void isRefusal(String... words) {
            assertThat(exitCode).as(err).isEqualTo(Subcommand.BAD_INPUT);
            assertThat(out).isEmpty();
            assertThat(err).hasLineCount(1).contains(words).doesNotContain("Exception");
        }
    }

    TestShell(Path directory) {
        this.directory = directory;
    }

    TestShell with(Object service) {
        services.add(service);
        return this;
    }

    TestShell withEnergy(String name, Function<EnergyRequest, Energy> maker, Parameter... parameters) {
        saddlery.register(name, new EnergyFactory() {
            @Override
            public List<Parameter> parameters() {
                return List.of(parameters);
            }

            @Override
            public Energy create(EnergyRequest request) {
                return maker.apply(request);
            }
        });
        return this;
    }

    /** Runs a command line whose words have no spaces in them. */
    Run run(String line) {
        return run(List.of(line.split(" ")));
    }

    Run run(List<String> arguments) {
        List<String> out = new ArrayList<>();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(out::add, new PrintStream(err, true, StandardCharsets.UTF_8), false, directory);
        int exitCode = new Dispatcher(this, defaults, failure -> {})
                .run(arguments, console)
                .exitCode();
        return new Run(exitCode, out, err.toString(StandardCharsets.UTF_8));
    }

    @Override
    public <T> Optional<T> find(Class<T> type) {
        return services.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
