package org.forces.cli;

import org.forces.tml.TmlException;

/** Ends a command with a one-line message and one of the documented exit codes. */
public final class Failure extends RuntimeException {
    /** The input has errors or differs, or the FE refused. */
    public static final int INPUT = 1;

    public static final int USAGE = 2;

    /** The FE or the system cannot be reached. */
    public static final int UNREACHABLE = 3;

    private final int exitCode;

    private Failure(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    public static Failure input(String message) {
        return new Failure(INPUT, message);
    }

    public static Failure usage(String message) {
        return new Failure(USAGE, message);
    }

    public static Failure unreachable(String message) {
        return new Failure(UNREACHABLE, message);
    }

    public static Failure of(TmlException refused) {
        return new Failure(refused.exitCode(), String.valueOf(refused.getMessage()));
    }

    public int exitCode() {
        return exitCode;
    }
}
