package org.forces.engine.capture;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A capture cannot be read or written. The message is one line that names the file and the cause. */
public final class CaptureException extends IOException {
    private static final long serialVersionUID = 1;

    CaptureException(String message) {
        super(message);
    }

    CaptureException(String file, String cause) {
        this(file + ": " + cause);
    }

    static CaptureException of(String file, IOException failure) {
        return failure instanceof CaptureException known ? known : new CaptureException(file, cause(failure));
    }

    static String cause(IOException failure) {
        return switch (failure) {
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case EOFException _ -> "the capture is truncated";
            case FileSystemException other -> String.valueOf(other.getReason());
            default -> String.valueOf(failure.getMessage());
        };
    }
}
