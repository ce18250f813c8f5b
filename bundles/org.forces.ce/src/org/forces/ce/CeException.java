package org.forces.ce;

import java.io.IOException;

/** A failure whose message is one line, fit to show to a user as it stands. */
public class CeException extends IOException {
    private static final long serialVersionUID = 1;

    /** What went wrong. */
    public enum Kind {
        /** The input has errors, the FE refused it, or the FE's answer made no sense. */
        REFUSED,
        /** The FE did not come, did not answer, or went away. */
        UNREACHABLE,
        /** The caller cancelled. */
        CANCELLED
    }

    private final Kind kind;

    public CeException(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public static CeException refused(String message) {
        return new CeException(Kind.REFUSED, message);
    }

    public static CeException unreachable(String message) {
        return new CeException(Kind.UNREACHABLE, message);
    }

    public static CeException cancelled() {
        return new CeException(Kind.CANCELLED, "cancelled");
    }

    /** For a wait that was interrupted; the thread stays interrupted. */
    public static CeException interrupted() {
        Thread.currentThread().interrupt();
        return cancelled();
    }

    public Kind kind() {
        return kind;
    }
}
