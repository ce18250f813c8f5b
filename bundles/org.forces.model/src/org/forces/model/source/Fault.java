package org.forces.model.source;

import java.nio.file.Path;
import org.forces.io.Heap;

/**
 * Something wrong that was met while reading a file or resolving its names.
 *
 * @param error false for a warning
 * @param code a problem code: {@code file.syntax} or one of {@code library.*}
 */
public record Fault(boolean error, String code, String message, Origin origin) {
    /** The code of a file that cannot be read as its format. */
    public static final String SYNTAX = "file.syntax";

    public static Fault error(String code, String message, Origin origin) {
        return new Fault(true, code, message, origin);
    }

    /** For a process that goes on when a file does not fit its heap. */
    public static Fault outOfMemory(Path file) {
        return error(SYNTAX, Heap.advice(), new Origin(file.toString(), 0));
    }

    public static Fault warning(String code, String message, Origin origin) {
        return new Fault(false, code, message, origin);
    }

    @Override
    public String toString() {
        return origin.file().isEmpty() ? message : origin + ": " + message;
    }
}
