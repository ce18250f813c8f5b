package org.forces.engine.core;

/** A monotonic clock that is never negative, so that times compare plainly. */
final class Clock {
    private static final long START = System.nanoTime();

    /** What to add to {@link #now} for nanoseconds since 1970. */
    static final long EPOCH_OFFSET = System.currentTimeMillis() * 1_000_000;

    private Clock() {}

    static long now() {
        return System.nanoTime() - START;
    }
}
