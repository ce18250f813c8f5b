package org.forces.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The one way to write a file. Bytes go to a draft beside it, which {@link #commit} puts in its place, so a crash or a
 * full disk leaves the old file or the new one. A symbolic link stays one, and permissions are kept. Devices and pipes
 * are written directly. Every failure reads "cannot write FILE: cause". One thread at a time uses an output.
 */
public final class Output extends OutputStream {
    @FunctionalInterface
    private interface Step {
        void run() throws IOException;
    }

    private final Path file;
    private final Destination destination;
    private final Path draft;
    private final OutputStream out;
    private boolean pending;

    private Output(Path file, FileKind kind) throws IOException {
        this.file = file;
        destination = Destination.of(file);
        destination.requireRoomFor(kind);
        pending = !destination.inPlace();
        Path target = destination.path();
        draft = pending
                ? target.resolveSibling(draftPrefix(target)
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp")
                : target;
        out = pending ? openDraft(kind) : Files.newOutputStream(target);
    }

    /** Starts a file, with no buffer. Closing it before {@link #commit} leaves the old one as it was. */
    public static Output open(Path file, FileKind kind) throws IOException {
        try {
            return new Output(file, kind);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    public static void save(Path file, FileKind kind, byte[] content) throws IOException {
        try (Output output = open(file, kind)) {
            output.write(content);
            output.commit();
        }
    }

    /** Saves as UTF-8. */
    public static void save(Path file, FileKind kind, String text) throws IOException {
        save(file, kind, text.getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Finds before the work starts what would keep its outputs from being written, and changes nothing.
     *
     * @param inputs the files that the same work reads, which no output may replace
     */
    public static void check(Collection<Path> outputs, FileKind kind, Collection<Path> inputs) throws IOException {
        requireApart(outputs, inputs);
        for (Path output : outputs) {
            attempt(output, () -> Destination.of(output).requireRoomFor(kind));
        }
    }

    /** Refuses an output that is an input or another output, also through links. */
    public static void requireApart(Collection<Path> outputs, Collection<Path> inputs) throws IOException {
        List<Path> taken = new ArrayList<>();
        for (Path output : outputs) {
            attempt(output, () -> {
                Destination destination = Destination.of(output);
                refuseAny(destination, inputs, "this run reads that file, so an output must not replace it");
                refuseAny(destination, taken, "an output needs a file of its own");
                taken.add(destination.path());
            });
        }
    }

    /** The path by which another process reaches an output. Its own {@code /dev/fd/5} would be some other file. */
    public static Path forChild(Path file) throws IOException {
        Destination destination = Destination.of(file);
        return destination.inPlace() ? destination.path() : file;
    }

    /** Removes the drafts of a file that killed processes have left. Only for a file that no one else writes. */
    public static void removeDrafts(Path file) throws IOException {
        Path target = Destination.of(file).path();
        try (DirectoryStream<Path> drafts =
                Files.newDirectoryStream(target.resolveSibling("."), draftPrefix(target) + "*.tmp")) {
            for (Path stale : drafts) {
                Files.deleteIfExists(stale);
            }
        }
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte @Nullable [] bytes, int offset, int length) throws IOException {
        attempt(file, () -> out.write(bytes, offset, length));
    }

    /** Puts the bytes on the disk. Of files that belong together, do this for all before the first is committed. */
    public void prepare() throws IOException {
        if (pending && out instanceof FileOutputStream stream) {
            attempt(file, stream.getFD()::sync);
        }
    }

    /** Replaces the file by what has been written. Bytes written later go straight to its end, as to a log. */
    public void commit() throws IOException {
        if (pending) {
            prepare();
            attempt(file, () -> Files.move(draft, destination.path(), StandardCopyOption.ATOMIC_MOVE));
            pending = false;
            try (FileChannel folder = FileChannel.open(draft.resolveSibling("."))) {
                folder.force(true);
            } catch (IOException unsupported) {
                // Windows and some network file systems cannot sync a folder; the file is in place all the same.
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            attempt(file, out::close);
        } finally {
            if (pending) {
                Files.deleteIfExists(draft);
            }
        }
    }

    /** A stream, because an interrupt would close a file channel. */
    private OutputStream openDraft(FileKind kind) throws IOException {
        boolean posix = draft.getFileSystem().supportedFileAttributeViews().contains("posix");
        boolean replaces = Files.exists(destination.path());
        if (posix && (replaces || kind == FileKind.PRIVATE_KEY)) {
            Files.createFile(draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } else {
            Files.createFile(draft);
        }
        try {
            if (posix && replaces) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(destination.path()));
            }
            return new FileOutputStream(draft.toFile());
        } catch (IOException e) {
            Files.deleteIfExists(draft);
            throw e;
        }
    }

    private static void attempt(Path file, Step step) throws IOException {
        try {
            step.run();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static void refuseAny(Destination destination, Collection<Path> others, String why) throws IOException {
        for (Path other : others) {
            if (destination.isFile(other)) {
                throw new IOException(why);
            }
        }
    }

    /** The file's own name could make the draft's too long. */
    private static String draftPrefix(Path target) {
        return ".forces-%08x-".formatted(String.valueOf(target.getFileName()).hashCode());
    }

    private static IOException failure(Path file, IOException cause) {
        return new IOException("cannot write " + file + ": " + FileErrors.cause(cause), cause);
    }
}
