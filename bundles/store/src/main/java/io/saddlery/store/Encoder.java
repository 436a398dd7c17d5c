package io.saddlery.store;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Writes plain data bit for bit: big-endian numbers, and arrays and UTF-8 text after their length. */
public final class Encoder {
    /** Long arrays pass in pieces of this many numbers, so that a file needs no second copy of them in memory. */
    static final int PIECE = 1 << 13;

    private final @Nullable OutputStream sink;
    private ByteBuffer buffer;

    /** Collects the data for {@link #toBytes}. */
    public Encoder() {
        sink = null;
        buffer = ByteBuffer.allocate(256);
    }

    /** Passes the data on as it comes. A failure to write is thrown as {@link UncheckedIOException}. */
    Encoder(OutputStream sink) {
        this.sink = sink;
        buffer = ByteBuffer.allocate(PIECE * Double.BYTES);
    }

    public Encoder integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Encoder whole(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    public Encoder flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    public Encoder optional(OptionalInt value) {
        return flag(value.isPresent()).integer(value.orElse(0));
    }

    public Encoder real(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    public Encoder reals(double[] values) {
        integer(values.length);
        for (int from = 0; from < values.length; from += PIECE) {
            int count = Math.min(PIECE, values.length - from);
            room(count * Double.BYTES).asDoubleBuffer().put(values, from, count);
            buffer.position(buffer.position() + count * Double.BYTES);
        }
        return this;
    }

    public Encoder integers(int[] values) {
        integer(values.length);
        for (int value : values) {
            integer(value);
        }
        return this;
    }

    public Encoder bytes(byte[] values) {
        integer(values.length).room(values.length).put(values);
        return this;
    }

    public Encoder text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    public Encoder texts(Map<String, String> values) {
        integer(values.size());
        values.forEach((key, value) -> text(key).text(value));
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    /** Hands what has gathered to the stream, if there is one. */
    void drain() {
        if (sink == null) {
            return;
        }
        try {
            sink.write(buffer.array(), 0, buffer.position());
            buffer.clear();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            drain();
        }
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.position() + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
