package org.forces.model.source;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.forces.io.TypedPaths;

/** Paths that one file gives for another. */
public final class FilePaths {
    private FilePaths() {}

    /**
     * The file that {@code location} names, seen from the file that holds it. Backslashes count as slashes. Only a
     * regular file is given out, never an address on the network, a device or a pipe.
     *
     * @throws FormatException at {@code origin} if there is no such file
     */
    public static Path locate(Path from, String location, Origin origin) throws FormatException {
        Path file = resolve(from, location)
                .orElseThrow(() -> new FormatException(
                        location.isBlank()
                                ? "no file is named"
                                : TypedPaths.charset().newEncoder().canEncode(location)
                                        ? location + " is not a local path; nothing is loaded from the network"
                                        : location + ": " + TypedPaths.localeAdvice(),
                        origin));
        if (!Files.isRegularFile(file)) {
            throw new FormatException(location + (Files.exists(file) ? " is not a file" : ": no such file"), origin);
        }
        return file;
    }

    /** Where {@code location} points, whether a file is there or not; empty if it is not a local path. */
    public static Optional<Path> resolve(Path from, String location) {
        String path = Blanks.strip(location).replace('\\', '/').replaceFirst("^file:(//(?=/))?", "");
        if (path.isEmpty() || path.startsWith("//") || path.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+://.*")) {
            return Optional.empty();
        }
        try {
            return Optional.of(from.resolveSibling(path).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
