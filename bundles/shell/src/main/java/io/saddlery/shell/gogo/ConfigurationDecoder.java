package io.saddlery.shell.gogo;

import io.saddlery.api.io.DataFiles;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Dictionary;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.ConfigurationPlugin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Mends a configuration whose file has a byte-order mark or is in UTF-16. File Install takes those bytes for parts of
 * the keys, so the file is read again as text. As a plug-in of Configuration Admin it serves every component.
 */
@Component
public final class ConfigurationDecoder implements ConfigurationPlugin {
    private static final String SOURCE = "felix.fileinstall.filename";

    /** A byte-order mark, read as UTF-8 or as Latin-1, or the zero bytes of UTF-16. */
    private static final Pattern GARBLED = Pattern.compile("^(\uFEFF|\u00EF\u00BB\u00BF|\u00FF\u00FE|\uFFFD)|\\x00");

    private final DataFiles files;

    /** Called by Declarative Services. */
    @Activate
    public ConfigurationDecoder(@Reference DataFiles files) {
        this.files = files;
    }

    @Override
    public void modifyConfiguration(ServiceReference<?> receiver, Dictionary<String, Object> properties) {
        repair(properties, files);
    }

    @SuppressWarnings("JdkObsolete") // OSGi's signature
    static void repair(Dictionary<String, Object> properties, DataFiles files) {
        List<String> garbled = Collections.list(properties.keys()).stream()
                .filter(GARBLED.asPredicate())
                .toList();
        if (garbled.isEmpty() || !(properties.get(SOURCE) instanceof String source)) {
            return;
        }
        Properties decoded = new Properties();
        try {
            decoded.load(new StringReader(files.readText(Path.of(URI.create(source)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        garbled.forEach(properties::remove);
        for (String key : decoded.stringPropertyNames()) {
            // A key that came through whole keeps its value, in which File Install has filled in any variables.
            if (!key.isEmpty() && properties.get(key) == null) {
                properties.put(key, decoded.getProperty(key));
            }
        }
    }
}
