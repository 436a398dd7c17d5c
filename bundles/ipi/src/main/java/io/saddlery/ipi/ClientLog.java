package io.saddlery.ipi;

import io.saddlery.api.InvalidInputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The file that a client's output is added to.
 *
 * @param begin where the output of the latest process begins
 */
record ClientLog(Path file, long begin) {
    private static final int SHOWN_LINES = 20;
    private static final int SHOWN_BYTES = 4096;

    /** A temporary file unless one is named. From the second client on, the name gets the client's number. */
    static ClientLog open(Optional<Path> named, int client) {
        try {
            Path file =
                    named.isPresent() ? numbered(named.get(), client) : Files.createTempFile("saddlery-ipi-", ".log");
            new FileOutputStream(file.toFile(), true).close();
            return new ClientLog(file, 0);
        } catch (IOException e) {
            throw new InvalidInputException("The log of the i-PI client cannot be written: " + e.getMessage() + ".", e);
        }
    }

    private static Path numbered(Path file, int client) {
        // A device, such as /dev/null, serves every client.
        if (client == 1 || (Files.exists(file) && !Files.isRegularFile(file))) {
            return file;
        }
        return file.resolveSibling(String.valueOf(file.getFileName()).replaceFirst("(\\.\\w+)?$", "-" + client + "$1"));
    }

    ClientLog fromNow() {
        return new ClientLog(file, file.toFile().length());
    }

    /** A sentence with the last lines under it. */
    String ending() {
        List<String> lines = lastText()
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> "\n  " + line.stripTrailing().replaceAll("\\p{Cc}", " "))
                .toList();
        return lines.isEmpty()
                ? "It wrote nothing to " + file + "."
                : "Its log, " + file + ", ends:"
                        + String.join("", lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size()));
    }

    private String lastText() {
        long end = file.toFile().length();
        if (end <= begin) {
            return "";
        }
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            byte[] bytes = new byte[(int) Math.min(SHOWN_BYTES, end - begin)];
            in.seek(end - bytes.length);
            in.readFully(bytes);
            return new String(bytes, StandardCharsets.UTF_8);
        } catch (IOException e) {
            return "(cannot be read: " + e.getMessage() + ")";
        }
    }
}
