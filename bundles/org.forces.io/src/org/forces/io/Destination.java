package org.forces.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where writing to a path ends up, at the end of any symbolic links.
 *
 * @param inPlace whether it is a device, a pipe or an open descriptor such as {@code /dev/stdout}, which cannot be
 *     replaced by another file
 */
record Destination(Path path, boolean inPlace) {
    private static final int MOST_LINKS = 40;

    /** The file need not exist, nor need the one that a link names. */
    static Destination of(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        if (Files.isDirectory(path)) {
            throw new IOException("it is a folder");
        }
        // Java finds no attributes for the null device of Windows.
        if (file.toFile().equals(ProcessBuilder.Redirect.DISCARD.file())) {
            return new Destination(file, true);
        }
        for (int links = 0; links < MOST_LINKS; links++) {
            if (!Files.isDirectory(path.resolveSibling("."))) {
                throw new IOException("no such folder");
            }
            Path folder = path.resolveSibling(".").toRealPath();
            path = folder.resolve(path.getFileName());
            boolean descriptor = folder.startsWith("/proc") || folder.startsWith("/dev/fd");
            if (descriptor || !Files.isSymbolicLink(path)) {
                return new Destination(path, descriptor || Files.exists(path) && !Files.isRegularFile(path));
            }
            path = folder.resolve(Files.readSymbolicLink(path));
        }
        throw new IOException("its symbolic links make a loop");
    }

    /** Refuses to lose a file that is not an earlier output of this kind. */
    void requireRoomFor(FileKind kind) throws IOException {
        if (Files.isRegularFile(path)) {
            if (!Files.isWritable(path)) {
                throw new IOException("the file is read-only");
            }
            FileKind held = Files.size(path) == 0 ? kind : FileKind.of(path.toRealPath());
            if (held != kind) {
                throw new IOException("it holds %s, not %s; choose another name, or remove it first"
                        .formatted(held.label(), kind.label()));
            }
        }
        if (!inPlace && !Files.isWritable(path.resolveSibling("."))) {
            throw new AccessDeniedException(path.toString());
        }
    }

    /** Whether the other path leads to this file too, by any kind of link. Devices and pipes may be shared. */
    boolean isFile(Path other) throws IOException {
        if (Files.exists(path)) {
            return Files.isRegularFile(path) && Files.exists(other) && Files.isSameFile(path, other);
        }
        return !inPlace && path.equals(other);
    }
}
