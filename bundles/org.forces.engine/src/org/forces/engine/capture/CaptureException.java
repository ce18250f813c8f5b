package org.forces.engine.capture;

import java.io.EOFException;
import java.io.IOException;
import org.forces.io.FileErrors;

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
        return switch (failure) {
            case CaptureException known -> known;
            case EOFException _ -> new CaptureException(file, "the capture is truncated");
            default -> new CaptureException(file, FileErrors.cause(failure));
        };
    }
}
