package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.io.DataArray;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** NumPy's .npy format, versions 1 to 3: a header that is a Python dictionary, then the raw values. */
final class Npy {
    private static final int[] MAGIC = {0x93, 'N', 'U', 'M', 'P', 'Y'};
    private static final int LONGEST_HEADER = 10_000;
    private static final int ALIGNMENT = 64;
    private static final Pattern TYPE = Pattern.compile("[<>|=](f[48]|[iu][1248])");

    private Npy() {}

    static boolean matches(FileContent content) {
        return content.startsWith(MAGIC);
    }

    static Table read(FileContent content) {
        return Shapes.table(content.source(), readArray(content));
    }

    static DataArray readArray(FileContent content) {
        Source source = content.source();
        ByteBuffer bytes = ByteBuffer.wrap(content.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        String header = header(source, bytes);
        String type = entry(source, header, "descr", "['\"]([^'\"]*)['\"]|\\[");
        if (!TYPE.matcher(type).matches()) {
            throw source.error("its values are of type " + Source.quote(type)
                    + ", but only float32, float64 and integers are read; save them with astype(float)");
        }
        boolean byColumns =
                entry(source, header, "fortran_order", "(True|False)").equals("True");
        int[] shape = shape(source, entry(source, header, "shape", "\\(([^()]*)\\)"));
        double[] values = new double[Arrays.stream(shape).reduce(1, (a, b) -> source.allow((long) a * b))];
        int width = type.charAt(2) - '0';
        if (bytes.remaining() != (long) width * values.length) {
            throw source.error("its header promises " + (long) width * values.length + " bytes of values, but "
                    + bytes.remaining() + " follow");
        }
        bytes.order(type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < values.length; i++) {
            int at = byColumns ? byRows(i, shape) : i;
            values[at] = next(bytes, type.charAt(1), width);
            if (!Double.isFinite(values[at])) {
                throw source.error("value " + (at + 1) + " is " + values[at] + ", not a finite number");
            }
        }
        return new DataArray(Arrays.stream(shape).boxed().toList(), values);
    }

    /** The place in C order of the value that is number i in Fortran order. */
    private static int byRows(int i, int[] shape) {
        int at = 0;
        int rest = i;
        for (int length : shape) {
            at = at * length + rest % length;
            rest /= length;
        }
        return at;
    }

    private static String header(Source source, ByteBuffer bytes) {
        if (bytes.remaining() < MAGIC.length + 6) {
            throw damaged(source);
        }
        int version = bytes.position(MAGIC.length).getShort() & 0xff;
        if (version < 1 || version > 3) {
            throw source.error("it is of .npy version " + version + ", but only 1 to 3 are read");
        }
        int length = version == 1 ? Short.toUnsignedInt(bytes.getShort()) : bytes.getInt();
        if (length < 0 || length > Math.min(bytes.remaining(), LONGEST_HEADER)) {
            throw damaged(source);
        }
        byte[] header = new byte[length];
        bytes.get(header);
        return new String(header, StandardCharsets.ISO_8859_1);
    }

    private static String entry(Source source, String header, String key, String value) {
        Matcher entry = Pattern.compile("['\"]" + key + "['\"]\\s*:\\s*(?:" + value + ")")
                .matcher(header);
        if (!entry.find()) {
            throw damaged(source);
        }
        return Objects.requireNonNullElse(entry.group(1), "record");
    }

    private static int[] shape(Source source, String tuple) {
        long[] lengths = Text.words(tuple.replaceAll("[,L]", " ")).stream()
                .mapToLong(Numbers::count)
                .toArray();
        if (Arrays.stream(lengths).anyMatch(length -> length < 0)) {
            throw damaged(source);
        }
        if (Arrays.stream(lengths).anyMatch(length -> length == 0)) {
            throw source.error("it holds no numbers");
        }
        return Arrays.stream(lengths).mapToInt(source::allow).toArray();
    }

    private static double next(ByteBuffer bytes, char kind, int width) {
        if (kind == 'f') {
            return width == Double.BYTES ? bytes.getDouble() : bytes.getFloat();
        }
        long signed = switch (width) {
            case 1 -> bytes.get();
            case 2 -> bytes.getShort();
            case 4 -> bytes.getInt();
            default -> bytes.getLong();
        };
        return kind == 'u' && signed < 0 ? signed + Math.scalb(1.0, Byte.SIZE * width) : (double) signed;
    }

    private static InvalidInputException damaged(Source source) {
        return source.error("its .npy header is damaged");
    }

    static void write(OutputStream out, double[] values, int... shape) throws IOException {
        if (Arrays.stream(shape).asLongStream().reduce(1, Math::multiplyExact) != values.length) {
            throw new IllegalArgumentException(
                    values.length + " values do not fill the shape " + Arrays.toString(shape));
        }
        String tuple = Arrays.stream(shape).mapToObj(length -> length + ",").collect(Collectors.joining(" "));
        String dictionary = "{'descr': '<f8', 'fortran_order': False, 'shape': (" + tuple + "), }";
        int padding = Math.floorMod(-(MAGIC.length + 4 + dictionary.length() + 1), ALIGNMENT);
        byte[] header = (dictionary + " ".repeat(padding) + "\n").getBytes(StandardCharsets.US_ASCII);
        ByteBuffer buffer = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(MAGIC).forEach(letter -> buffer.put((byte) letter));
        buffer.put((byte) 1).put((byte) 0).putShort((short) header.length).put(header);
        for (double value : values) {
            if (!buffer.hasRemaining()) {
                out.write(buffer.array());
                buffer.clear();
            }
            buffer.putDouble(value);
        }
        out.write(buffer.array(), 0, buffer.position());
    }
}
