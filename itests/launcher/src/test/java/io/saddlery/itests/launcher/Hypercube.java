package io.saddlery.itests.launcher;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;

/** A deployed formula whose landscape takes long enough to be interrupted. */
final class Hypercube {
    static final String FORMULA = "sum(i=1..d, i*(x[i]^2 - 1)^2)";
    static final String LANDSCAPE = "landscape cube --index 7 --from 0,0,0,0,0,0,0 --json";

    private Hypercube() {}

    static void deploy(Saddle saddle, String text) throws IOException {
        Files.writeString(saddle.deploy.resolve("cube.formula"), text);
    }

    /** All of a result but the time taken. */
    static JsonNode graph(Saddle.Ended ended) throws IOException {
        return ((ObjectNode) ended.exited(0).json()).without("seconds");
    }

    /** Waits until the journal in {@code run} has grown by some hundreds of searches. */
    static void awaitProgress(Saddle saddle) throws Exception {
        File journal = saddle.folder.resolve("run/landscape.journal").toFile();
        long before = journal.length();
        Saddle.await("the journal grows", () -> journal.length() > before + 100_000);
    }

    static void signal(Saddle saddle, String signal, Saddle.Running process) throws Exception {
        saddle.script("kill -" + signal + " " + process.process().pid()).exited(0);
    }
}
