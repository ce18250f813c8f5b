package org.forces.fe.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;

/**
 * An FE's committed state on disk: a line with the format's version, a record with a whole state, then one record for
 * each commit since. A kill can only cut the last record short, and that commit had not been acknowledged.
 *
 * <pre>
 * record: | length:32 | length inverted:32 | CRC-32C of the entries:32 | entries |
 * </pre>
 */
public final class StateFile implements Closeable {
    private static final String TITLE = "ForCES FE state ";
    private static final byte[] FIRST_LINE = (TITLE + "1\n").getBytes(StandardCharsets.US_ASCII);
    private static final int RECORD_HEADER = 12;
    private static final long SLACK = 1 << 20;

    private final Path path;
    private final FileChannel lock;
    private long size;
    private long sizeWhenWhole;

    private StateFile(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Takes an FE's file in a folder, which no other process may then use. */
    public static StateFile open(Path folder, int feId) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException(folder + " is not a folder");
        }
        Path path = Files.createDirectories(folder).resolve("fe-" + feId + ".state");
        FileChannel lock = FileChannel.open(
                folder.resolve("fe-" + feId + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException(path + " is in use by another FE");
        }
        return new StateFile(path, lock);
    }

    void readInto(Draft draft) throws IOException, Rejection {
        if (!Files.exists(path)) {
            return;
        }
        byte[] bytes = Files.readAllBytes(path);
        if (Arrays.mismatch(bytes, FIRST_LINE) != FIRST_LINE.length) {
            boolean ours = Arrays.mismatch(bytes, FIRST_LINE) == TITLE.length()
                    || Arrays.mismatch(bytes, FIRST_LINE) == TITLE.length() + 1;
            throw ours ? new IOException(path + " was written by a later version of the FE") : damaged(0);
        }
        ByteBuffer in = ByteBuffer.wrap(bytes).position(FIRST_LINE.length);
        while (in.hasRemaining()) {
            int start = in.position();
            Optional<ByteBuffer> entries = nextRecord(in);
            if (entries.isEmpty() && (start == FIRST_LINE.length || !isOnlyZeros(in))) {
                throw damaged(start);
            }
            if (entries.isEmpty()) {
                System.getLogger(StateFile.class.getName())
                        .log(
                                System.Logger.Level.WARNING,
                                path + " ends in an unfinished commit at byte " + start
                                        + "; running the design before it");
            }
            try {
                StateChanges.apply(entries.orElse(ByteBuffer.allocate(0)), draft);
            } catch (RuntimeException unreadable) {
                throw (IOException) damaged(start).initCause(unreadable);
            }
        }
    }

    /** Makes a commit durable, at a cost that follows the size of the change. */
    void save(FeState before, FeState next) throws IOException {
        if (before.classes() != next.classes() || size > 2 * sizeWhenWhole + SLACK) {
            rewrite(next);
            return;
        }
        byte[] entries = StateChanges.encode(Optional.of(before), next, next.changedSince(before));
        if (entries.length > 0) {
            try (FileChannel out = FileChannel.open(path, StandardOpenOption.WRITE)) {
                // A write that failed may have left a part of its record.
                out.truncate(size).position(size);
                append(out, entries);
                size = out.position();
            }
            // The state is about as large as its largest record, so loading a table is no reason to write it again.
            sizeWhenWhole = Math.max(sizeWhenWhole, entries.length);
        }
    }

    /** Replaces the file, atomically, by one that holds just this state. */
    void rewrite(FeState state) throws IOException {
        Path next = path.resolveSibling(path.getFileName() + ".new");
        try (FileChannel out = FileChannel.open(
                next, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            out.write(ByteBuffer.wrap(FIRST_LINE));
            append(out, StateChanges.encode(Optional.empty(), state, state.used()));
        }
        Files.move(next, path, StandardCopyOption.ATOMIC_MOVE);
        size = Files.size(path);
        sizeWhenWhole = size;
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            try (FileChannel folder = FileChannel.open(path.toAbsolutePath().getParent())) {
                folder.force(true);
            }
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private static void append(FileChannel out, byte[] entries) throws IOException {
        ByteBuffer body = ByteBuffer.wrap(entries);
        ByteBuffer header = ByteBuffer.allocate(RECORD_HEADER)
                .putInt(entries.length)
                .putInt(~entries.length)
                .putInt(checksum(body))
                .flip();
        while (header.hasRemaining() || body.hasRemaining()) {
            out.write(new ByteBuffer[] {header, body});
        }
        out.force(true);
    }

    /** Moves past a record. It is empty if the record is cut short or wrong. */
    private static Optional<ByteBuffer> nextRecord(ByteBuffer in) {
        if (in.remaining() < RECORD_HEADER) {
            in.position(in.limit());
            return Optional.empty();
        }
        int length = in.getInt();
        boolean sound = in.getInt() == ~length && length >= 0;
        int checksum = in.getInt();
        if (!sound) {
            return Optional.empty();
        }
        ByteBuffer entries = in.slice(in.position(), Math.min(length, in.remaining()));
        in.position(in.position() + entries.limit());
        return entries.limit() == length && checksum(entries) == checksum ? Optional.of(entries) : Optional.empty();
    }

    /** After a power failure a file may end in zeros where the last write should be. */
    private static boolean isOnlyZeros(ByteBuffer in) {
        while (in.hasRemaining()) {
            if (in.get() != 0) {
                return false;
            }
        }
        return true;
    }

    private static int checksum(ByteBuffer bytes) {
        CRC32C crc = new CRC32C();
        crc.update(bytes.duplicate());
        return (int) crc.getValue();
    }

    private IOException damaged(int offset) {
        return new IOException(path + " is damaged at byte " + offset + "; move it away to start with no design");
    }
}
