package org.forces.engine.capture;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A capture cannot be read or written. The message is one line that names the file and the cause. */
public final class CaptureException extends IOException {
    private static final long serialVersionUID = 1;

    CaptureException(String file, String cause) {
        super(file + ": " + cause);
    }

    static CaptureException of(String file, IOException failure) {
        return switch (failure) {
            case CaptureException known -> known;
            case NoSuchFileException _ -> new CaptureException(file, "no such file or folder");
            case AccessDeniedException _ -> new CaptureException(file, "permission denied");
            case EOFException _ -> new CaptureException(file, "the capture is truncated");
            case FileSystemException other -> new CaptureException(file, String.valueOf(other.getReason()));
            default -> new CaptureException(file, String.valueOf(failure.getMessage()));
        };
    }
}
