package io.saddlery.launcher;

import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/** Felix, set up for one process. */
final class Container implements AutoCloseable {
    private static final long STOP_MILLIS = 5_000;

    private final Installation installation;
    private final Framework framework;
    private boolean deploying;

    Container(Installation installation) throws IOException {
        this.installation = installation;
        framework = new FrameworkFactory().newFramework(properties(installation));
    }

    void start(boolean console, boolean deploy) throws BundleException, IOException {
        deploying = deploy;
        framework.start();
        new BundleGroups(context(), installation).start(console, deploy);
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    void awaitStop() throws InterruptedException {
        framework.waitForStop(0);
    }

    /** Only plug-ins may need to be told that the process ends, so a plain run saves the time. */
    @Override
    public void close() throws BundleException, InterruptedException {
        if (deploying) {
            Thread.interrupted();
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        }
    }

    private static Map<String, String> properties(Installation installation) throws IOException {
        Map<String, String> properties = new HashMap<>();
        File cache = BundleCache.create();
        properties.put(Constants.FRAMEWORK_STORAGE, cache.getPath());
        properties.put("felix.fileinstall.tmpdir", withSlashes(new File(cache, "fileinstall")));
        properties.put("gosh.home", installation.home().getPath());
        properties.put("saddlery.etc", withSlashes(installation.etc()));
        properties.put("saddlery.deploy", withSlashes(installation.deploy()));
        if (VectorModule.load()) {
            properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VectorModule.NAME);
        }
        Properties file = installation.settings("framework.properties");
        for (String key : file.stringPropertyNames()) {
            properties.put(key, System.getProperty(key, file.getProperty(key)));
        }
        // Reports measure text through AWT, which must not look for a display.
        System.setProperty("java.awt.headless", "true");
        // Without this JLine complains when the shell reads from a pipe.
        System.setProperty("org.jline.terminal.dumb", "true");
        // Setting up picocli's converters for dates and SQL types takes longer than parsing a command.
        System.setProperty("picocli.converters.excludes", "java[.](time|sql)[.].*");
        return properties;
    }

    /** File Install reads a backslash as an escape. */
    private static String withSlashes(File folder) {
        return folder.getPath().replace(File.separatorChar, '/');
    }
}
