package io.saddlery.store;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;

/** Failures of the file system as sentences. */
public final class FileErrors {
    private FileErrors() {}

    public static String describe(IOException failure) {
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
}
