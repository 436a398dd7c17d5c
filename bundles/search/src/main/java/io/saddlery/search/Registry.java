package io.saddlery.search;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.Plugin;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The plug-ins of one kind. Of several with one name, the highest ranked and then the newest is used. */
final class Registry<T> {
    private final String kind;
    private final List<Entry<T>> entries = new CopyOnWriteArrayList<>();

    Registry(String kind) {
        this.kind = kind;
    }

    void add(Entry<T> entry) {
        entries.add(entry);
    }

    void remove(long id) {
        for (Entry<T> entry : entries) {
            if (entry.label.id() == id) {
                entry.available = false;
            }
        }
        entries.removeIf(entry -> !entry.available);
    }

    List<Plugin<T>> all() {
        Map<String, Entry<T>> byName = new TreeMap<>();
        for (Entry<T> entry : entries) {
            byName.merge(entry.name(), entry, (older, newer) -> newer.outranks(older) ? newer : older);
        }
        return List.copyOf(byName.values());
    }

    Plugin<T> get(String name) {
        Entry<T> best = null;
        for (Entry<T> entry : entries) {
            if (entry.name().equals(name) && (best == null || entry.outranks(best))) {
                best = entry;
            }
        }
        if (best == null) {
            List<String> known = all().stream().map(Plugin::name).toList();
            throw new InvalidInputException("There is no " + kind + " '" + name + "'; " + NearNames.hint(name, known));
        }
        return best;
    }

    /** What the service's registration says about it. */
    record Label(long id, String name, String description, String provider, boolean builtIn, int ranking) {}

    static final class Entry<T> implements Plugin<T> {
        private final Label label;
        private final T service;
        private volatile boolean available = true;

        Entry(Label label, T service) {
            this.label = label;
            this.service = service;
        }

        private boolean outranks(Entry<T> older) {
            return label.ranking() >= older.label.ranking();
        }

        @Override
        public String name() {
            return label.name();
        }

        @Override
        public String description() {
            return label.description();
        }

        @Override
        public String provider() {
            return label.provider();
        }

        @Override
        public boolean succeeds(String earlierProvider) {
            String bundle = provider().substring(0, provider().indexOf(' ') + 1);
            return label.builtIn() ? earlierProvider.startsWith(bundle) : earlierProvider.equals(provider());
        }

        @Override
        public T service() {
            return service;
        }

        @Override
        public boolean available() {
            return available;
        }
    }
}
