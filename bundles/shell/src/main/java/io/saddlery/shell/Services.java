package io.saddlery.shell;

import java.util.Optional;

/** Where commands get their services. They ask only when they need one, so its bundle may start that late. */
public interface Services {
    /** The best-ranked service of this type, if there is one. It stays valid until the command ends. */
    <T> Optional<T> find(Class<T> type);
}
