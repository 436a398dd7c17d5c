package io.saddlery.shell;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Exceptions as sentences. */
final class Failures {
    private Failures() {}

    static String describe(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            return "There is no file " + message + ".";
        }
        if (failure instanceof AccessDeniedException) {
            return "Access to " + message + " is denied.";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "The file " + message + " is in the way.";
        }
        return message.endsWith(".") ? message : message + ".";
    }

    /** Something that nobody expected, most often from a plug-in, with the place that threw it. */
    static String unexpected(Throwable failure) {
        StackTraceElement[] trace = failure.getStackTrace();
        return "The command failed with " + failure + (trace.length == 0 ? "" : " at " + trace[0]) + ".";
    }
}
