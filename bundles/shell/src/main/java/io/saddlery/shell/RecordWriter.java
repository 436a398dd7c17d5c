package io.saddlery.shell;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.OptionalInt;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** Writes a binary file that keeps numbers bit for bit: a line with its name and format, the data, and a CRC-32C. */
final class RecordWriter {
    static final int FORMAT = 1;
    static final int CHUNK = 1 << 13;

    private final DataOutputStream out;

    /** What goes between the header and the checksum. */
    interface Body {
        void write(RecordWriter out) throws IOException;
    }

    private RecordWriter(DataOutputStream out) {
        this.out = out;
    }

    static void write(OutFolder folder, String name, Body body) throws IOException {
        folder.write(name, stream -> {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32C());
            DataOutputStream out = new DataOutputStream(checked);
            out.writeBytes(header(name) + FORMAT + "\n");
            body.write(new RecordWriter(out));
            out.writeInt((int) checked.getChecksum().getValue());
        });
    }

    static String header(String name) {
        return "Saddlery " + name + ", format ";
    }

    void flag(boolean value) throws IOException {
        out.writeBoolean(value);
    }

    void whole(long value) throws IOException {
        out.writeLong(value);
    }

    void optional(OptionalInt value) throws IOException {
        flag(value.isPresent());
        out.writeInt(value.orElse(0));
    }

    void real(double value) throws IOException {
        out.writeLong(Double.doubleToRawLongBits(value));
    }

    void text(String value) throws IOException {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    void texts(Map<String, String> values) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, String> entry : values.entrySet()) {
            text(entry.getKey());
            text(entry.getValue());
        }
    }

    void integers(int[] values) throws IOException {
        out.writeInt(values.length);
        for (int value : values) {
            out.writeInt(value);
        }
    }

    void reals(double[] values) throws IOException {
        out.writeInt(values.length);
        byte[] bytes = new byte[Double.BYTES * Math.min(CHUNK, values.length)];
        for (int from = 0; from < values.length; from += CHUNK) {
            int count = Math.min(CHUNK, values.length - from);
            ByteBuffer.wrap(bytes).asDoubleBuffer().put(values, from, count);
            out.write(bytes, 0, Double.BYTES * count);
        }
    }
}
