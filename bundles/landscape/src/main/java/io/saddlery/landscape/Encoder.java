package io.saddlery.landscape;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;

/** Writes plain data: big-endian numbers, and arrays and UTF-8 text after their length. */
final class Encoder {
    private ByteBuffer buffer = ByteBuffer.allocate(256);

    Encoder integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Encoder whole(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Encoder flag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    Encoder real(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    Encoder reals(double[] values) {
        integer(values.length).room(Double.BYTES * values.length);
        for (double value : values) {
            buffer.putDouble(value);
        }
        return this;
    }

    Encoder integers(int[] values) {
        integer(values.length);
        for (int value : values) {
            integer(value);
        }
        return this;
    }

    Encoder bytes(byte[] values) {
        integer(values.length).room(values.length).put(values);
        return this;
    }

    Encoder text(String value) {
        return bytes(value.getBytes(StandardCharsets.UTF_8));
    }

    Encoder texts(Map<String, String> values) {
        integer(values.size());
        values.forEach((key, value) -> text(key).text(value));
        return this;
    }

    byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.position() + bytes).put(buffer.flip());
        }
        return buffer;
    }
}
