package org.forces.fe.store;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32C;
import org.forces.fe.state.Draft;
import org.forces.fe.state.FeLog;
import org.forces.fe.state.FeState;
import org.forces.fe.state.Rejection;
import org.forces.io.FileErrors;
import org.forces.io.FileKind;
import org.forces.io.Output;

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

    /** Whether the file holds the running state, so that a record of changes to that state may follow. */
    private boolean current;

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
        Output.removeDrafts(path);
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

    /** Saves the state that was restored. A disk that has no room for it need not stop an FE that has its design. */
    void start(FeState state, FeLog log) throws IOException {
        try {
            rewrite(state);
        } catch (IOException failure) {
            if (!Files.exists(path)) {
                throw failure;
            }
            log.warn(failure.getMessage() + "; running the saved design, and refusing changes until they can be saved");
        }
    }

    /** Makes a commit durable, at a cost that follows the size of the change. */
    void save(FeState before, FeState next) throws IOException {
        if (before.classes() != next.classes()) {
            rewrite(next);
            return;
        }
        byte[] entries = StateChanges.encode(Optional.of(before), next, next.changedSince(before));
        if (entries.length == 0) {
            return;
        }
        if (!current || size > 2 * sizeWhenWhole + SLACK) {
            rewrite(next);
        } else {
            append(entries);
            // The state is about as large as its largest record, so loading a table is no reason to write it again.
            sizeWhenWhole = Math.max(sizeWhenWhole, entries.length);
        }
    }

    /** Replaces the file by one that holds just this state. */
    private void rewrite(FeState state) throws IOException {
        byte[] entries = StateChanges.encode(Optional.empty(), state, state.used());
        try (Output out = Output.open(path, FileKind.STATE)) {
            out.write(FIRST_LINE);
            out.write(header(entries));
            out.write(entries);
            out.commit();
        }
        size = (long) FIRST_LINE.length + RECORD_HEADER + entries.length;
        sizeWhenWhole = size;
        current = true;
    }

    private void append(byte[] entries) throws IOException {
        try (FileChannel out = FileChannel.open(path, StandardOpenOption.WRITE)) {
            try {
                ByteBuffer[] record = {ByteBuffer.wrap(header(entries)), ByteBuffer.wrap(entries)};
                out.truncate(size).position(size);
                while (record[1].hasRemaining()) {
                    out.write(record);
                }
                out.force(true);
                size = out.position();
            } finally {
                // The part of a record that did not fit would keep the disk full.
                out.truncate(size);
            }
        } catch (IOException failure) {
            throw new IOException("cannot write " + path + ": " + FileErrors.cause(failure), failure);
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

    private static byte[] header(byte[] entries) {
        return ByteBuffer.allocate(RECORD_HEADER)
                .putInt(entries.length)
                .putInt(~entries.length)
                .putInt(checksum(ByteBuffer.wrap(entries)))
                .array();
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
