package io.saddlery.shell.command;

import io.saddlery.shell.Invocation;
import io.saddlery.shell.options.OtherEndOptions;
import io.saddlery.shell.options.OutOptions;
import io.saddlery.shell.options.PathOptions;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Exit code 0 means that descents from verified saddles join the two ends.")
final class ConnectCommand implements Subcommand {
    @Mixin
    private PathOptions path = new PathOptions();

    @Mixin
    private OtherEndOptions end = new OtherEndOptions();

    @Mixin
    private OutOptions out = new OutOptions();

    @Override
    public int run(Invocation invocation) throws IOException {
        return new PathRun(invocation, path.connection(invocation, end)).begin(out);
    }
}
