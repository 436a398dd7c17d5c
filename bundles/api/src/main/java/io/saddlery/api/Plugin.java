package io.saddlery.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A named service as the catalog knows it.
 *
 * @param <T> the service's interface
 */
@ProviderType
public interface Plugin<T> {
    /** The service property that names an energy, an eigen-solver or a method. */
    String NAME = "saddlery.name";

    /** The optional service property with one line of help. */
    String DESCRIPTION = "saddlery.description";

    /** The name users type. */
    String name();

    /** One line of help, or the empty string. */
    String description();

    /** The symbolic name and version of the bundle behind the service; empty outside a container. */
    String provider();

    /**
     * Whether work stored with an earlier {@link #provider} may go on with this plug-in. That takes the same bundle and
     * version, except that Saddlery's own bundles go on from any release.
     */
    boolean succeeds(String earlierProvider);

    /** The service itself. */
    T service();

    /** False once the service has been removed or replaced. Cheap enough to ask at every step. */
    boolean available();
}
