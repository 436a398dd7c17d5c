package io.saddlery.store;

import io.saddlery.api.InvalidInputException;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * A file of records that only grows, held by one process at a time. After the first line, each record is its length, a
 * CRC-32C of the length, a CRC-32C of the data, and the data.
 */
public final class Journal implements Closeable {
    static final long FORCE_NANOS = 2_000_000_000;
    private static final int FRAME = 3 * Integer.BYTES;
    private static final int CHUNK = 1 << 16;

    private final Path path;
    private final FileKind kind;
    private final LockedFile lock;
    private final RandomAccessFile file;
    private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream();
    private long end;
    private boolean tornTail;
    private long forced;
    private long nextForce = System.nanoTime();

    /** What is done with each record of a journal in this format. */
    public interface Reader {
        void read(byte[] record, int format) throws IOException;
    }

    private Journal(Path path, FileKind kind) throws IOException {
        this.path = path;
        this.kind = kind;
        lock = new LockedFile(path);
        file = lock.file();
    }

    /** Begins a journal, and refuses to write over one. */
    public static Journal create(Path path, FileKind kind) throws IOException {
        if (!Files.isDirectory(AtomicFile.folderOf(path))) {
            Files.createDirectories(AtomicFile.folderOf(path));
        }
        Journal journal = new Journal(path, kind);
        if (journal.file.length() > 0) {
            journal.close();
            throw new InvalidInputException(AtomicFile.folderOf(path) + " holds a " + kind.name() + " already.");
        }
        journal.unwritten.writeBytes(kind.firstLine(kind.format()));
        return journal;
    }

    /**
     * Opens a journal and hands over every record. A bad one with no good one after it was torn by a crash, and is
     * dropped. The file does not change until something is added.
     */
    public static Journal open(Path path, FileKind kind, Reader reader) throws IOException {
        Journal journal = new Journal(path, kind);
        try {
            journal.replay(reader);
            return journal;
        } catch (IOException | RuntimeException e) {
            journal.close();
            throw e;
        }
    }

    private void replay(Reader reader) throws IOException {
        long length = file.length();
        // Closing the stream would close the file.
        DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(file.getFD()), CHUNK));
        int format = kind.readFormat(in, path);
        end = kind.firstLine(format).length;
        while (length - end >= FRAME) {
            int size = in.readInt();
            boolean framed = in.readInt() == checksum(size) && size >= 0;
            int expected = in.readInt();
            if (framed && size > length - end - FRAME) {
                break;
            }
            byte[] record = framed ? in.readNBytes(size) : new byte[0];
            if (!framed || checksum(record) != expected) {
                if (hasFrameFrom(end + 1)) {
                    throw new InvalidInputException(
                            path + " is damaged: the record at byte " + end + " fails its checksum.");
                }
                break;
            }
            reader.read(record, format);
            end += FRAME + size;
        }
        if (end == kind.firstLine(format).length) {
            throw new InvalidInputException(path + " is damaged: it does not say what work it holds.");
        }
        tornTail = end < length;
        forced = end;
    }

    private boolean hasFrameFrom(long position) throws IOException {
        file.seek(position);
        byte[] chunk = new byte[CHUNK];
        long window = 0;
        for (int read = file.read(chunk); read > 0; read = file.read(chunk)) {
            for (int i = 0; i < read; i++) {
                window = window << Byte.SIZE | Byte.toUnsignedLong(chunk[i]);
                int size = (int) (window >>> Integer.SIZE);
                if (size > 0 && checksum(size) == (int) window) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds a record, which the next {@link #flush} writes. */
    public void append(byte[] record) {
        unwritten.writeBytes(framed(record));
    }

    private static byte[] framed(byte[] record) {
        return ByteBuffer.allocate(FRAME + record.length)
                .putInt(record.length)
                .putInt(checksum(record.length))
                .putInt(checksum(record))
                .put(record)
                .array();
    }

    /**
     * Writes what was added, so that it outlives the process. Every two seconds it forces what was written to disk, so
     * that it outlives the machine; for that, keep calling it while there is nothing to add.
     */
    public void flush() throws IOException {
        flush(System.nanoTime());
    }

    void flush(long now) throws IOException {
        try {
            if (unwritten.size() > 0) {
                write();
            }
            if (unforcedBytes() > 0 && now - nextForce >= 0) {
                force();
                nextForce = now + FORCE_NANOS;
            }
        } catch (IOException e) {
            throw new IOException("Cannot write " + path + ": " + FileErrors.describe(e), e);
        }
    }

    private void write() throws IOException {
        if (tornTail) {
            file.setLength(end);
            tornTail = false;
        }
        // After a failed write this goes over the part that was written.
        file.seek(end);
        file.write(unwritten.toByteArray());
        end += unwritten.size();
        unwritten.reset();
    }

    private void force() throws IOException {
        file.getFD().sync();
        forced = end;
    }

    /** How much has been written that a power cut could still take. */
    long unforcedBytes() {
        return end - forced;
    }

    /** Closes this journal, and opens one with these records in the newest format. A crash leaves one or the other. */
    public Journal replaceWith(List<byte[]> records) throws IOException {
        close();
        AtomicFile.write(path, out -> {
            out.write(kind.firstLine(kind.format()));
            for (byte[] record : records) {
                out.write(framed(record));
            }
        });
        return open(path, kind, (record, format) -> {});
    }

    /** Closes and removes a journal that holds nothing worth keeping. */
    public void discard() throws IOException {
        close();
        Files.deleteIfExists(path);
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            if (unforcedBytes() > 0 && file.getFD().valid()) {
                force();
            }
        }
    }

    private static int checksum(int size) {
        return checksum(ByteBuffer.allocate(Integer.BYTES).putInt(size).array());
    }

    private static int checksum(byte[] bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
