package io.saddlery.shell.command;

import io.saddlery.shell.Invocation;
import io.saddlery.store.ResultFolder;
import java.io.IOException;
import java.nio.file.Path;

/** How {@code resume} continues the folders of one command. */
interface Resumer {
    /** Whether this command wrote the folder, judging by the names of its files alone. */
    boolean recognises(Path folder);

    /**
     * Continues the run and returns its exit code.
     *
     * @param folder already locked
     * @param threads from {@code --threads}, or all cores
     */
    int resume(Invocation invocation, ResultFolder folder, int threads) throws IOException;
}
