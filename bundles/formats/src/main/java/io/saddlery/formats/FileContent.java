package io.saddlery.formats;

import io.saddlery.api.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/** A file's bytes, unzipped if need be, and the one place where they become text. */
record FileContent(Source source, byte[] bytes) {
    private static final int SNIFFED_BYTES = 4096;
    private static final int PIECE = 1 << 16;

    static FileContent read(Path file) {
        Source source = new Source(file.toString());
        try {
            if (Files.isDirectory(file)) {
                throw source.error("it is a folder, not a file");
            }
            if (Files.size(file) > Limits.BYTES) {
                throw tooLarge(source);
            }
            FileContent content = new FileContent(
                    source, Files.isRegularFile(file) ? Files.readAllBytes(file) : readPipe(source, file));
            return content.startsWith(0x1f, 0x8b) ? content.unzipped() : content;
        } catch (NoSuchFileException e) {
            throw source.error("there is no such file");
        } catch (AccessDeniedException e) {
            throw source.error("permission to read it is denied");
        } catch (IOException e) {
            throw source.error("it cannot be read (" + e.getMessage() + ")");
        }
    }

    /** A pipe has no size. It is kept in small pieces until it ends, so that too much of it is refused in a small heap. */
    private static byte[] readPipe(Source source, Path pipe) throws IOException {
        List<byte[]> pieces = new ArrayList<>();
        int size = 0;
        try (InputStream in = Files.newInputStream(pipe)) {
            for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
                pieces.add(piece);
                size += piece.length;
                if (size > Limits.BYTES) {
                    throw tooLarge(source);
                }
            }
        }
        ByteBuffer whole = ByteBuffer.allocate(size);
        pieces.forEach(whole::put);
        return whole.array();
    }

    /** Unzips twice, first only to learn the size. */
    private FileContent unzipped() throws IOException {
        long size;
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), PIECE)) {
            size = in.skip(Limits.BYTES + 1L);
        }
        if (size > Limits.BYTES) {
            throw tooLarge(source);
        }
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes), PIECE)) {
            byte[] plain = new byte[(int) size];
            in.readNBytes(plain, 0, plain.length);
            return new FileContent(source, plain);
        }
    }

    /** The first bytes, which are enough to tell the format. */
    FileContent head() {
        return new FileContent(source, Arrays.copyOf(bytes, Math.min(bytes.length, PIECE)));
    }

    private static InvalidInputException tooLarge(Source source) {
        return source.error("it is larger than the limit of " + Limits.MEBIBYTES + " MiB");
    }

    boolean startsWith(int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> bytes[i] == (byte) magic[i]);
    }

    Text text() {
        if (startsWith('P', 'K', 3, 4)) {
            throw source.error("it is a zip archive, such as .npz or .xlsx; save the numbers as .npy or CSV");
        }
        String decoded = decode();
        int end = decoded.length();
        while (end > 0 && decoded.charAt(end - 1) == 0) {
            end--;
        }
        if (decoded.lastIndexOf(0, end - 1) >= 0) {
            throw source.error("it is neither text nor a NumPy .npy array");
        }
        return Text.of(source, decoded);
    }

    private String decode() {
        if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        if (mostlyZero(1) != mostlyZero(0)) {
            return new String(bytes, mostlyZero(1) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        // Legacy code pages agree on digits and signs, so any of them reads the numbers right.
        return utf8.indexOf('\ufffd') < 0 || startsWith(0xef, 0xbb, 0xbf)
                ? utf8
                : new String(bytes, Charset.forName("windows-1252"));
    }

    /** UTF-16 without a byte-order mark has a zero in every other byte of its digits. */
    private boolean mostlyZero(int parity) {
        int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        return 2
                        * IntStream.range(0, pairs)
                                .filter(i -> bytes[2 * i + parity] == 0)
                                .count()
                > pairs;
    }
}
