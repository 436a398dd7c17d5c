package io.saddlery.shell.options;

import io.saddlery.api.cluster.ClusterSettings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a cluster is. */
public final class ClusterOptions {
    @Option(
            names = "--cluster",
            order = 60,
            paramLabel = "HOST:PORT,...",
            description = "Workers of the cluster to use or join.")
    private @Nullable String members;

    @Option(
            names = "--cluster-name",
            order = 61,
            paramLabel = "NAME",
            description = "Keeps clusters apart. Default: saddlery.")
    private @Nullable String name;

    boolean given() {
        return members != null && !members.isEmpty();
    }

    public ClusterSettings settings() {
        ClusterSettings settings = name == null ? ClusterSettings.DEFAULT : ClusterSettings.DEFAULT.withName(name);
        return members == null || members.isEmpty() ? settings : settings.withMembers(members);
    }
}
