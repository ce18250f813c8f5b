package org.forces.testing;

import org.junit.jupiter.api.Assertions;

/** How a process ended, and what it printed. */
public record Result(int exitCode, String out, String err) {
    /** Fails the test, showing the output, unless the exit code is the expected one. */
    public Result expectExit(int expected) {
        Assertions.assertEquals(expected, exitCode, () -> "exit code; output:\n" + out + err);
        return this;
    }
}
