package org.forces.tml.security;

/** Which of the latest 64 DTLS records have been seen (RFC 6347 section 4.1.2.6). */
final class ReplayWindow {
    private long highest = -1;
    private long seen;

    boolean isFresh(long sequence) {
        long age = highest - sequence;
        return age < 0 || age < Long.SIZE && (seen >>> age & 1) == 0;
    }

    /** Call only for a fresh record that has proved authentic. */
    void mark(long sequence) {
        if (sequence > highest) {
            seen = sequence - highest < Long.SIZE ? seen << sequence - highest : 0;
            highest = sequence;
        }
        seen |= 1L << highest - sequence;
    }

    boolean isEmpty() {
        return highest < 0;
    }
}
