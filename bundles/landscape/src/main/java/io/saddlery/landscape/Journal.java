package io.saddlery.landscape;

import io.saddlery.api.InvalidInputException;
import io.saddlery.api.landscape.Landscapes;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.zip.CRC32C;

/**
 * A file of records that only grows, held by one process at a time. After a line of text, each record is its length, a
 * CRC-32C of the length, a CRC-32C of the data, and the data. It uses no channel, which an interrupt would close.
 */
final class Journal implements Closeable {
    private static final String TITLE = "Saddlery landscape journal, format ";
    private static final byte[] HEADER = (TITLE + Job.FORMAT + "\n").getBytes(StandardCharsets.US_ASCII);
    private static final int FRAME = 3 * Integer.BYTES;
    private static final int CHUNK = 1 << 16;
    private static final long SYNC_NANOS = 2_000_000_000;
    /** Closing any descriptor of a file drops the process's lock on it, so a held journal is never opened again. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path path;
    private final RandomAccessFile file;
    private final ByteArrayOutputStream unwritten = new ByteArrayOutputStream();
    private long end;
    private long lastSync = System.nanoTime();

    private Journal(Path folder) throws IOException {
        path = folder.toRealPath().resolve(Landscapes.JOURNAL);
        if (!HELD.add(path)) {
            throw inUse(folder);
        }
        try {
            file = new RandomAccessFile(path.toFile(), "rw");
            if (file.getChannel().tryLock() == null) {
                file.close();
                throw inUse(folder);
            }
        } catch (IOException | RuntimeException e) {
            HELD.remove(path);
            throw e;
        }
    }

    static Journal create(Path folder) throws IOException {
        Journal journal = new Journal(Files.createDirectories(folder));
        if (journal.file.length() > 0) {
            journal.close();
            throw new InvalidInputException(folder + " holds a landscape already.");
        }
        journal.unwritten.writeBytes(HEADER);
        return journal;
    }

    /** Opens a journal, which {@link #replay} must read before anything is added. */
    static Journal open(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve(Landscapes.JOURNAL))) {
            throw new InvalidInputException(folder + " holds no landscape.");
        }
        return new Journal(folder);
    }

    /** Hands over every record. A bad one with no good one after it was torn by a crash, and is dropped. */
    void replay(Consumer<byte[]> reader) throws IOException {
        long length = file.length();
        // Closing the stream would close the file.
        DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(file.getFD()), CHUNK));
        requireHeader(in.readNBytes(HEADER.length));
        end = HEADER.length;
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
            reader.accept(record);
            end += FRAME + size;
        }
        if (end == HEADER.length) {
            throw new InvalidInputException(path + " is damaged: it does not say which landscape it holds.");
        }
        file.setLength(end);
    }

    private void requireHeader(byte[] found) {
        if (!Arrays.equals(found, HEADER)) {
            throw new InvalidInputException(
                    new String(found, StandardCharsets.US_ASCII).startsWith(TITLE)
                            ? path + " is not in format " + Job.FORMAT + ", the one this version of Saddlery reads."
                            : path + " is damaged: it does not begin as a journal does.");
        }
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
    void append(byte[] record) {
        unwritten.writeBytes(ByteBuffer.allocate(FRAME)
                .putInt(record.length)
                .putInt(checksum(record.length))
                .putInt(checksum(record))
                .array());
        unwritten.writeBytes(record);
    }

    /** Writes what was added, so that it outlives the process; every few seconds, so that it outlives the machine. */
    void flush() throws IOException {
        if (unwritten.size() == 0) {
            return;
        }
        try {
            // After a failed write this goes over the part that was written.
            file.seek(end);
            file.write(unwritten.toByteArray());
            end += unwritten.size();
            unwritten.reset();
            if (System.nanoTime() - lastSync > SYNC_NANOS) {
                file.getFD().sync();
                lastSync = System.nanoTime();
            }
        } catch (IOException e) {
            throw new IOException("Cannot write " + path + ": " + e.getMessage() + ".", e);
        }
    }

    /** Closes and removes a journal that holds nothing worth keeping. */
    void discard() throws IOException {
        close();
        Files.deleteIfExists(path);
    }

    @Override
    public void close() throws IOException {
        try (file) {
            if (file.getFD().valid()) {
                file.getFD().sync();
            }
        } finally {
            HELD.remove(path);
        }
    }

    private static InvalidInputException inUse(Path folder) {
        return new InvalidInputException(folder + " is in use by another Saddlery process.");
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
