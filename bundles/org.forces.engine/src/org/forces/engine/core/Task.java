package org.forces.engine.core;

/** A packet in a parallel section, and what has come back of its parts. Tasks are recycled. */
final class Task {
    int original;
    int count;
    boolean split;

    /** The parts and the ghosts that still read the original. */
    int partsOut;

    int ghostsOut;

    int invalid;
    boolean decided;
    long deadline;
    long exceptions;
    long validateErrors;

    /** The valid parts that the join needs, in their order of arrival: every chunk, but only copies that changed. */
    final IdList kept = new IdList();

    void start(int packet, int parts, boolean chunks, long until) {
        original = packet;
        count = parts;
        split = chunks;
        partsOut = parts;
        ghostsOut = 0;
        invalid = 0;
        decided = false;
        deadline = until;
        exceptions = 0;
        validateErrors = 0;
    }

    /** Notes that a part is back. The timer starts again with the first (RFC 7409, 4.2.2). */
    void countArrival(long newDeadline) {
        if (partsOut-- == count) {
            deadline = newDeadline;
        }
    }
}
