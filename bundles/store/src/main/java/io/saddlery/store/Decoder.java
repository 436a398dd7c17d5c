package io.saddlery.store;

import io.saddlery.api.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;

/** Reads what {@link Encoder} wrote. No length is believed beyond the bytes that are there. */
public final class Decoder {
    private final String name;
    private final InputStream source;
    private long unread;
    private ByteBuffer buffer;

    /** Reads one record in memory. */
    public Decoder(byte[] bytes) {
        name = "A stored record";
        source = InputStream.nullInputStream();
        buffer = ByteBuffer.wrap(bytes);
    }

    /** Reads up to {@code length} bytes of a file. A failure to read is thrown as {@link UncheckedIOException}. */
    Decoder(Path file, InputStream source, long length) {
        name = file.toString();
        this.source = source;
        unread = length;
        buffer = ByteBuffer.allocate(Encoder.PIECE * Double.BYTES).flip();
    }

    public int integer() {
        return holding(Integer.BYTES).getInt();
    }

    public long whole() {
        return holding(Long.BYTES).getLong();
    }

    public boolean flag() {
        return holding(1).get() != 0;
    }

    public OptionalInt optional() {
        boolean present = flag();
        int value = integer();
        return present ? OptionalInt.of(value) : OptionalInt.empty();
    }

    public double real() {
        return holding(Double.BYTES).getDouble();
    }

    public double[] reals() {
        double[] values = new double[length(Double.BYTES)];
        for (int from = 0; from < values.length; from += Encoder.PIECE) {
            int count = Math.min(Encoder.PIECE, values.length - from);
            holding(count * Double.BYTES).asDoubleBuffer().get(values, from, count);
            buffer.position(buffer.position() + count * Double.BYTES);
        }
        return values;
    }

    public int[] integers() {
        int[] values = new int[length(Integer.BYTES)];
        Arrays.setAll(values, i -> integer());
        return values;
    }

    public byte[] bytes() {
        byte[] values = new byte[length(1)];
        holding(values.length).get(values);
        return values;
    }

    public String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    public Map<String, String> texts() {
        Map<String, String> values = new TreeMap<>();
        for (int left = length(1); left > 0; left--) {
            values.put(text(), text());
        }
        return values;
    }

    /** A count of items that take at least this many bytes each. */
    public int length(int bytesEach) {
        int length = integer();
        require(Integer.toUnsignedLong(length) * bytesEach);
        return length;
    }

    private void require(long bytes) {
        if (buffer.remaining() + unread < bytes) {
            throw new InvalidInputException(name + " is damaged: it ends too early.");
        }
    }

    private ByteBuffer holding(int bytes) {
        if (buffer.remaining() >= bytes) {
            return buffer;
        }
        require(bytes);
        buffer = bytes > buffer.capacity() ? ByteBuffer.allocate(bytes).put(buffer) : buffer.compact();
        try {
            int read = source.readNBytes(buffer.array(), buffer.position(), (int) Math.min(buffer.remaining(), unread));
            unread -= read;
            return buffer.position(buffer.position() + read).flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
