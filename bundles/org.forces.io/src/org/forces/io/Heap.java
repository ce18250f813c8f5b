package org.forces.io;

import org.eclipse.jdt.annotation.Nullable;

/** What to say when the JVM has run out of memory. */
public final class Heap {
    private static final int DEEPEST_CAUSE = 20;

    private Heap() {}

    /** Whether a failure, or one that caused it, is a lack of memory. */
    public static boolean ranOut(@Nullable Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }

    /** One line that names the remedy. */
    public static String advice() {
        long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
        return "out of memory with a Java heap of " + mebibytes + " MiB; allow more, as with FORCES_JAVA_OPTS=-Xmx"
                + (mebibytes / 512 + 1) + "g";
    }
}
