package org.forces.engine.core;

/**
 * Whether a branch is so cheap that moving its parts to another core would take longer than the work on them. The
 * thread that runs the branch times it; others read the verdict as a hint.
 */
final class Pace {
    static final long CHEAP_PART_NANOS = 150;

    private static final long CHEAP_TURN_NANOS = 2_000;
    private static final int MOST_VOTES = 8;

    /** Reading the clock costs as much as a cheap turn, so a branch with all the votes times only one in so many. */
    private static final int TIMED_ONE_IN = 16;

    private final long cheapPartNanos;

    /** Recent turns that were cheap, less those that were not. */
    private int votes;

    private int turns;

    Pace(long cheapPartNanos) {
        this.cheapPartNanos = cheapPartNanos;
    }

    boolean isCheap() {
        return votes > 0;
    }

    boolean timesNextTurn() {
        return votes < MOST_VOTES || ++turns % TIMED_ONE_IN == 0;
    }

    void record(long nanoseconds, int parts) {
        boolean cheap = nanoseconds < CHEAP_TURN_NANOS + cheapPartNanos * parts;
        votes = Math.clamp(votes + (cheap ? 1 : -1), -MOST_VOTES, MOST_VOTES);
    }
}
