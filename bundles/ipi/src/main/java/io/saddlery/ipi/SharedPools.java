package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Lets energies with the same options and atoms use the same clients, which are dismissed with the last of them. */
final class SharedPools {
    private final Consumer<String> announce;
    private final List<Entry> open = new ArrayList<>();

    private static final class Entry {
        final ClientOptions options;
        final List<String> species;
        final ClientPool pool;
        /** No client outlives a program that is made to exit, as by a second Ctrl-C. */
        final Thread atExit;

        int users;

        Entry(ClientOptions options, List<String> species, ClientPool pool) {
            this.options = options;
            this.species = species;
            this.pool = pool;
            atExit = new Thread(
                    () -> {
                        // Interrupted, it gives the clients no time of grace.
                        Thread.currentThread().interrupt();
                        pool.close();
                    },
                    "saddlery-ipi-exit");
        }
    }

    /** One energy's use of a pool. */
    final class Share {
        private final Entry entry;
        private final AtomicBoolean closed = new AtomicBoolean();

        private Share(Entry entry) {
            this.entry = entry;
        }

        ClientPool pool() {
            return entry.pool;
        }

        void close() {
            if (!closed.getAndSet(true) && leave(entry)) {
                entry.pool.close();
                try {
                    Runtime.getRuntime().removeShutdownHook(entry.atExit);
                } catch (IllegalStateException exiting) {
                    // The hook finds nothing left to do.
                }
            }
        }
    }

    SharedPools(Consumer<String> announce) {
        this.announce = announce;
    }

    /** The protocol carries no species, so a client serves only the atoms that it was first given. */
    synchronized Share share(ClientOptions options, List<String> species) {
        List<Entry> alike =
                open.stream().filter(entry -> entry.options.equals(options)).toList();
        Entry entry = alike.stream()
                .filter(other -> other.species.equals(species))
                .findAny()
                .orElseGet(() -> begin(options, species, alike));
        entry.users++;
        return new Share(entry);
    }

    private Entry begin(ClientOptions options, List<String> species, List<Entry> alike) {
        for (Entry other : alike) {
            if (other.pool.startsClients() || other.pool.isListening()) {
                throw new InvalidInputException("The i-PI clients serve " + other.species.size() + " atoms, but this"
                        + " start has "
                        + (species.size() == other.species.size() ? "other species or another order" : species.size())
                        + ". Run it on its own, with a client for its atoms.");
            }
        }
        Entry entry = new Entry(options, species, new ClientPool(options, announce));
        Runtime.getRuntime().addShutdownHook(entry.atExit);
        open.add(entry);
        return entry;
    }

    private synchronized boolean leave(Entry entry) {
        return --entry.users == 0 && open.remove(entry);
    }
}
