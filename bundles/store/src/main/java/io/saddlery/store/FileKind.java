package io.saddlery.store;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A kind of stored file. Its first line is text, and gives its name and format.
 *
 * @param name what that line calls it
 * @param format the one that is written, and the newest that is read
 */
public record FileKind(String name, int format) {
    private static final int LONGEST_LINE = 100;

    byte[] firstLine(int version) {
        return (title() + version + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    /** Reads the first line and returns its format. Another kind of file and a later format are refused. */
    int readFormat(InputStream in, Path file) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n' && line.length() < LONGEST_LINE; next = in.read()) {
            line.append((char) next);
        }
        if (!line.toString().matches(Pattern.quote(title()) + "[1-9]\\d{0,5}")) {
            throw new InvalidInputException(file + " is damaged: it does not begin as a " + name + " does.");
        }
        int found = Integer.parseInt(line.substring(title().length()));
        if (found > format) {
            throw new InvalidInputException(file + " is in format " + found
                    + ", but this version of Saddlery reads none later than " + format + ".");
        }
        return found;
    }

    private String title() {
        return "Saddlery " + name + ", format ";
    }
}
