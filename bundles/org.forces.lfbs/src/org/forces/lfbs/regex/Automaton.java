package org.forces.lfbs.regex;

import java.util.Arrays;

/** A deterministic automaton that finds where matches end, at one step through a table for each byte. */
final class Automaton {
    /** For each byte its column of the table. Bytes that no pattern tells apart share one. */
    private final int[] columnOf;

    /** By a state's row and a column: where the next state's row starts, or the complement of the pattern that matched. */
    private final int[] next;

    /** Columns whose bytes no match can hold: whatever came before, the automaton is back at its start after one. */
    private final boolean[] restarts;

    Automaton(int[] columnOf, int columns, int[] next) {
        this.columnOf = columnOf;
        this.next = next;
        restarts = new boolean[columns];
        Arrays.fill(restarts, true);
        for (int entry = 0; entry < next.length; entry++) {
            restarts[entry % columns] &= next[entry] == 0;
        }
    }

    /** The number of the first pattern whose match ends after {@code own}, or -1. Matches do not overlap. */
    int search(byte[] bytes, int start, int own, int end) {
        int[] table = next;
        int[] columns = columnOf;
        int first = own;
        while (first > start && !restarts[columns[bytes[first - 1] & 0xFF]]) {
            first--;
        }
        int state = 0;
        for (int at = first; at < own; at++) {
            state = Math.max(0, table[state + columns[bytes[at] & 0xFF]]);
        }
        for (int at = own; at < end; at++) {
            state = table[state + columns[bytes[at] & 0xFF]];
            if (state < 0) {
                return ~state;
            }
        }
        return -1;
    }
}
