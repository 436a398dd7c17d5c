package io.saddlery.shell.gogo;

import io.saddlery.api.io.DataFiles;
import io.saddlery.shell.Services;
import io.saddlery.shell.command.Dispatcher;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Reads {@link OptionDefaults} afresh for each command, since injection could lag behind a file just deployed. */
final class ConfiguredDefaults {
    static final String ADMIN = "org.osgi.service.cm.ConfigurationAdmin";

    /** The keys that Configuration Admin, File Install and Karaf add. */
    private static final String BOOKKEEPING = "(service|felix|org\\.apache)\\..*|[.:].*";

    private ConfiguredDefaults() {}

    static Map<String, String> read(Services services) {
        Map<String, String> values = new HashMap<>();
        for (Configuration configuration : services.find(ConfigurationAdmin.class)
                .map(ConfiguredDefaults::own)
                .orElse(new Configuration[0])) {
            Dictionary<String, Object> properties = configuration.getProperties();
            services.find(DataFiles.class).ifPresent(files -> ConfigurationDecoder.repair(properties, files));
            for (String key : Collections.list(properties.keys())) {
                if (!key.matches(BOOKKEEPING)) {
                    values.put(key, String.valueOf(properties.get(key)).strip());
                }
            }
        }
        return values;
    }

    private static Configuration @Nullable [] own(ConfigurationAdmin admin) {
        try {
            return admin.listConfigurations("(service.pid=" + Dispatcher.CONFIGURATION + ")");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
