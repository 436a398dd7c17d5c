package io.saddlery.shell;

import io.saddlery.api.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.CRC32C;

/** Reads what {@link RecordWriter} wrote. The checksum is tested first, so no damaged length is ever believed. */
final class RecordReader {
    private final DataInputStream in;

    /** What is made of the data between the header and the checksum. */
    interface Body<T> {
        T read(RecordReader in) throws IOException;
    }

    private RecordReader(DataInputStream in) {
        this.in = in;
    }

    static <T> T read(Path folder, String name, Body<T> body) {
        Path file = folder.resolve(name);
        try (DataInputStream in = open(file)) {
            if (!intact(file)) {
                throw new InvalidInputException(file + " is damaged: its checksum does not match.");
            }
            String header = RecordWriter.header(name) + RecordWriter.FORMAT + "\n";
            if (!new String(in.readNBytes(header.length()), StandardCharsets.US_ASCII).equals(header)) {
                throw new InvalidInputException(file + " is not in format " + RecordWriter.FORMAT
                        + ", the one this version of Saddlery reads.");
            }
            return body.read(new RecordReader(in));
        } catch (EOFException e) {
            throw new InvalidInputException(file + " is damaged: it ends too early.", e);
        } catch (IOException e) {
            throw new InvalidInputException(Failures.describe(e), e);
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file)));
    }

    private static boolean intact(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        byte[] bytes = new byte[RecordWriter.CHUNK];
        try (DataInputStream in = open(file)) {
            for (long left = Files.size(file) - Integer.BYTES; left > 0; left -= bytes.length) {
                int count = (int) Math.min(left, bytes.length);
                in.readFully(bytes, 0, count);
                checksum.update(bytes, 0, count);
            }
            return in.readInt() == (int) checksum.getValue();
        }
    }

    boolean flag() throws IOException {
        return in.readBoolean();
    }

    long whole() throws IOException {
        return in.readLong();
    }

    OptionalInt optional() throws IOException {
        boolean present = flag();
        int value = in.readInt();
        return present ? OptionalInt.of(value) : OptionalInt.empty();
    }

    double real() throws IOException {
        return in.readDouble();
    }

    String text() throws IOException {
        return new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
    }

    Map<String, String> texts() throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.put(text(), text());
        }
        return values;
    }

    int[] integers() throws IOException {
        int[] values = new int[in.readInt()];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readInt();
        }
        return values;
    }

    double[] reals() throws IOException {
        double[] values = new double[in.readInt()];
        byte[] bytes = new byte[Double.BYTES * Math.min(RecordWriter.CHUNK, values.length)];
        for (int from = 0; from < values.length; from += RecordWriter.CHUNK) {
            int count = Math.min(RecordWriter.CHUNK, values.length - from);
            in.readFully(bytes, 0, Double.BYTES * count);
            ByteBuffer.wrap(bytes).asDoubleBuffer().get(values, from, count);
        }
        return values;
    }
}
