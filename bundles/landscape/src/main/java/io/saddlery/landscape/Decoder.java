package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** Reads what {@link Encoder} wrote. No length is believed beyond the bytes that are there. */
final class Decoder {
    private final ByteBuffer buffer;

    Decoder(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    int integer() {
        return holding(Integer.BYTES).getInt();
    }

    long whole() {
        return holding(Long.BYTES).getLong();
    }

    boolean flag() {
        return holding(1).get() != 0;
    }

    double real() {
        return holding(Double.BYTES).getDouble();
    }

    double[] reals() {
        double[] values = new double[length(Double.BYTES)];
        for (int i = 0; i < values.length; i++) {
            values[i] = buffer.getDouble();
        }
        return values;
    }

    int[] integers() {
        int[] values = new int[length(Integer.BYTES)];
        Arrays.setAll(values, i -> buffer.getInt());
        return values;
    }

    byte[] bytes() {
        byte[] values = new byte[length(1)];
        buffer.get(values);
        return values;
    }

    String text() {
        return new String(bytes(), StandardCharsets.UTF_8);
    }

    Map<String, String> texts() {
        Map<String, String> values = new TreeMap<>();
        for (int left = length(1); left > 0; left--) {
            values.put(text(), text());
        }
        return values;
    }

    /** A count of items that take at least this many bytes each. */
    int length(int bytesEach) {
        int length = integer();
        holding(Integer.toUnsignedLong(length) * bytesEach);
        return length;
    }

    private ByteBuffer holding(long bytes) {
        if (buffer.remaining() < bytes) {
            throw new InvalidInputException("A record of the landscape ends too early.");
        }
        return buffer;
    }
}
