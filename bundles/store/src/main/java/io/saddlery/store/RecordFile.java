package io.saddlery.store;

import io.saddlery.api.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/** A binary file that is written at once: its first line, the data, and a CRC-32C of both. */
final class RecordFile {
    /** What is made of the data. */
    interface Reader<T> {
        T read(Decoder in, int format);
    }

    private RecordFile() {}

    static void write(Path folder, FileKind kind, Consumer<Encoder> data) throws IOException {
        AtomicFile.write(folder.resolve(kind.name()), stream -> {
            CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32C());
            checked.write(kind.firstLine(kind.format()));
            Encoder out = new Encoder(checked);
            data.accept(out);
            out.drain();
            out.integer((int) checked.getChecksum().getValue()).drain();
        });
    }

    static <T> T read(Path folder, FileKind kind, Reader<T> reader) {
        Path file = folder.resolve(kind.name());
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            long length = Files.size(file) - Integer.BYTES;
            requireIntact(file, length);
            int format = kind.readFormat(in, file);
            return reader.read(new Decoder(file, in, length - kind.firstLine(format).length), format);
        } catch (IOException e) {
            throw new InvalidInputException(FileErrors.describe(e), e);
        }
    }

    private static void requireIntact(Path file, long length) throws IOException {
        CRC32C checksum = new CRC32C();
        byte[] piece = new byte[Encoder.PIECE];
        try (InputStream in = Files.newInputStream(file)) {
            for (long left = length; left > 0; left -= piece.length) {
                checksum.update(piece, 0, in.readNBytes(piece, 0, (int) Math.min(left, piece.length)));
            }
            if (length < 0 || new DataInputStream(in).readInt() != (int) checksum.getValue()) {
                throw new InvalidInputException(file + " is damaged: its checksum does not match.");
            }
        }
    }
}
