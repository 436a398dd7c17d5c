package io.saddlery.shell.options;

import io.saddlery.api.cluster.ClusterSettings;
import io.saddlery.api.landscape.Budget;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that may change when a landscape is resumed, as they do not alter the order of its searches. */
public final class LandscapeRunOptions {
    @Option(names = "--max-seconds", order = 40, paramLabel = "S", description = "Stop a landscape after S seconds.")
    private @Nullable Double seconds;

    @Option(
            names = "--max-searches",
            order = 41,
            paramLabel = "N",
            description = "Stop a landscape at N searches in all. Default: 1000000.")
    private @Nullable Long searches;

    @Option(
            names = "--max-calls",
            order = 42,
            paramLabel = "N",
            description = "Stop at N gradients and products in all.")
    private @Nullable Long calls;

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    /** The budget with the limits that were given. */
    public Budget change(Budget stored) {
        Budget budget = seconds == null ? stored : stored.withSeconds(seconds);
        budget = searches == null ? budget : budget.withSearches(searches);
        return calls == null ? budget : budget.withCalls(calls);
    }

    public OptionalLong calls() {
        return calls == null ? OptionalLong.empty() : OptionalLong.of(calls);
    }

    /** The cluster to run on, if one was given. */
    public Optional<ClusterSettings> cluster() {
        return cluster.given() ? Optional.of(cluster.settings()) : Optional.empty();
    }
}
