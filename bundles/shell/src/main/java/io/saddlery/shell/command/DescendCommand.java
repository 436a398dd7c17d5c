package io.saddlery.shell.command;

import io.saddlery.shell.Invocation;
import io.saddlery.shell.options.OutOptions;
import io.saddlery.shell.options.PathOptions;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "--from is the saddle. Exit code 0 means that both sides reached a verified minimum.")
final class DescendCommand implements Subcommand {
    @Mixin
    private PathOptions path = new PathOptions();

    @Mixin
    private OutOptions out = new OutOptions();

    @Override
    public int run(Invocation invocation) throws IOException {
        return new PathRun(invocation, path.descent(invocation)).begin(out);
    }
}
