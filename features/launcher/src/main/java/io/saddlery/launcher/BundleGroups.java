package io.saddlery.launcher;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.hooks.service.ListenerHook;

/** Starts bundles as {@code etc/bundles.properties} says: at once, or when somebody first waits for their service. */
final class BundleGroups implements ListenerHook {
    private final BundleContext context;
    private final File folder;
    private final List<String> jars;
    private final Map<String, List<String>> groups = new HashMap<>();
    private final Set<String> provided = new HashSet<>();

    BundleGroups(BundleContext context, Installation installation) throws IOException {
        this.context = context;
        folder = installation.bundles();
        jars = Installation.names(folder, ".jar");
        Properties file = installation.settings("bundles.properties");
        for (String group : file.stringPropertyNames()) {
            List<String> members =
                    new ArrayList<>(List.of(file.getProperty(group).split(" ")));
            members.retainAll(jars);
            groups.put(group, members);
        }
    }

    void start(boolean console, boolean deploy) throws BundleException {
        List<String> always = new ArrayList<>(jars);
        for (List<String> group : groups.values()) {
            always.removeAll(group);
        }
        List<String> last = new ArrayList<>();
        last.addAll(deploy ? group("deploy") : List.of());
        last.addAll(console ? group("console") : List.of());

        // Optional imports are wired once, so everything is installed before anything starts.
        install(last);
        install(group("packages"));
        start(always);
        context.registerService(ListenerHook.class, this, null);
        start(last);
    }

    @Override
    public void added(Collection<ListenerInfo> listeners) {
        for (ListenerInfo listener : listeners) {
            String filter = Objects.requireNonNullElse(listener.getFilter(), "");
            for (String service : groups.keySet()) {
                if (filter.contains("(" + Constants.OBJECTCLASS + "=" + service + ")")) {
                    provide(service);
                }
            }
        }
    }

    @Override
    public void removed(Collection<ListenerInfo> listeners) {}

    /** A second caller waits here until the first has started the group. */
    private synchronized void provide(String service) {
        if (!provided.add(service)) {
            return;
        }
        // Felix refuses to start a bundle on an interrupted thread, and a cancelled command still writes its report.
        boolean interrupted = Thread.interrupted();
        try {
            start(group(service));
        } catch (BundleException e) {
            System.err.println("The bundles for " + service + " cannot start: " + e.getMessage());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private List<String> group(String name) {
        return groups.getOrDefault(name, List.of());
    }

    private List<Bundle> install(List<String> names) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (String name : names) {
            String path = new File(folder, name + ".jar").getPath();
            bundles.add(context.installBundle("reference:file:" + path.replace("%", "%25")));
        }
        return bundles;
    }

    private void start(List<String> names) throws BundleException {
        for (Bundle bundle : install(names)) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                // The vector kernels stay unresolved on a Java without their module, and the scalar ones serve.
                if (!String.valueOf(e.getMessage()).contains(VectorModule.NAME)) {
                    throw e;
                }
            }
        }
    }
}
