package org.forces.lfbs.regex;

import java.util.Arrays;

/** A deterministic automaton that finds where matches end, at one table look-up for each byte. */
final class Automaton {
    /** By state times 256 plus byte: the next state times 256, or the complement of the pattern that has matched. */
    private final int[] next;

    /** Bytes that no match can hold: whatever came before, the automaton is back at its start after one. */
    private final boolean[] restarts = new boolean[256];

    Automaton(int[] next) {
        this.next = next;
        Arrays.fill(restarts, true);
        for (int entry = 0; entry < next.length; entry++) {
            restarts[entry % 256] &= next[entry] == 0;
        }
    }

    /** The number of the first pattern whose match ends after {@code own}, or -1. Matches do not overlap. */
    int search(byte[] bytes, int start, int own, int end) {
        int[] table = next;
        int first = own;
        while (first > start && !restarts[bytes[first - 1] & 0xFF]) {
            first--;
        }
        int state = 0;
        for (int at = first; at < own; at++) {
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
