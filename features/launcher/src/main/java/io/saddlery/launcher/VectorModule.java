package io.saddlery.launcher;

/** Gives the vector kernels their incubator module. */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /**
     * Loads the module into the running JVM, and says whether it is there. Adding it on the command line would print a
     * warning at every start and switch off the JVM's archived module graph.
     */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException | RuntimeException missing) {
            return ModuleLayer.boot().findModule(NAME).isPresent();
        }
    }
}
