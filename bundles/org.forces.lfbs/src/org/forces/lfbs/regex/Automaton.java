package org.forces.lfbs.regex;

/** A deterministic automaton that finds where matches end, at one table look-up for each byte. */
final class Automaton {
    /** By state times 256 plus byte: the next state times 256, or the complement of the pattern that has matched. */
    private final int[] next;

    Automaton(int[] next) {
        this.next = next;
    }

    /** The number of the first pattern whose match ends after {@code own}, or -1. Matches do not overlap. */
    int search(byte[] bytes, int start, int own, int end) {
        int[] table = next;
        int state = 0;
        for (int at = start; at < own; at++) {
            state = Math.max(0, table[state + (bytes[at] & 0xFF)]);
        }
        for (int at = own; at < end; at++) {
            state = table[state + (bytes[at] & 0xFF)];
            if (state < 0) {
                return ~state;
            }
        }
        return -1;
    }
}
