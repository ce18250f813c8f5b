package org.forces.tml;

import java.io.IOException;

/** A transport failure whose message is one line, fit to show to a user as it stands. */
public final class TmlException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Whose fault it is. */
    public enum Kind {
        /** The options contradict each other or are unsafe, or a key file is bad. */
        USAGE,
        /** A recording or a key cannot be written. */
        OUTPUT,
        /** Another program listens on the port. */
        PORT_TAKEN,
        /** The stack is not installed, the address is unusable, or the connection is gone. */
        UNREACHABLE
    }

    private final Kind kind;

    public TmlException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public TmlException(Kind kind, String message, Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** The exit code of a command that ends with this failure. */
    public int exitCode() {
        return switch (kind) {
            case OUTPUT -> 1;
            case USAGE -> 2;
            case PORT_TAKEN, UNREACHABLE -> 3;
        };
    }
}
