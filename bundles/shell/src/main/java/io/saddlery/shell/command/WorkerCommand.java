package io.saddlery.shell.command;

import io.saddlery.api.cluster.Cluster;
import io.saddlery.api.cluster.ClusterSettings;
import io.saddlery.api.cluster.Worker;
import io.saddlery.shell.Invocation;
import io.saddlery.shell.options.ClusterOptions;
import io.saddlery.shell.output.Json;
import io.saddlery.shell.output.TextBlock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Runs until Ctrl-C. Nothing is authenticated or encrypted: use only a network that you trust.")
final class WorkerCommand implements Subcommand {
    private static final long CHECK_MILLIS = 500;

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Option(
            names = "--port",
            order = 62,
            paramLabel = "N",
            description = "The port to listen on; 0 for any. Default: 5701.")
    private int port = ClusterSettings.DEFAULT.port();

    @Option(
            names = "--bind",
            order = 63,
            paramLabel = "ADDRESS",
            description = "The address to listen on. Default: 127.0.0.1.")
    private String bind = ClusterSettings.DEFAULT.bind();

    @Option(
            names = "--threads",
            order = 64,
            paramLabel = "N",
            description = "The searches to run at once. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public int run(Invocation invocation) {
        ClusterSettings settings = cluster.settings().withPort(port).withBind(bind);
        try (Worker worker = invocation.service(Cluster.class).join(settings, threads, invocation::note)) {
            invocation.note("Worker ready at " + worker.address() + " with " + TextBlock.count(threads, "thread")
                    + "; Ctrl-C stops it.");
            invocation.result(Json.result().put("address", worker.address()).put("threads", threads), worker::address);
            return awaitCtrlC(invocation, worker);
        }
    }

    private static int awaitCtrlC(Invocation invocation, Worker worker) {
        try {
            while (worker.running()) {
                Thread.sleep(CHECK_MILLIS);
            }
            invocation.warn("The worker has dropped out of the cluster.");
            return NOT_REACHED;
        } catch (InterruptedException e) {
            invocation.cancel();
            return DONE;
        }
    }
}
