package org.forces.lfbs.table;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Prefixes of up to 128 bits, each with a result, in flat arrays: an open-addressing hash table. A prefix is
 * left-aligned in {@code high} and {@code low}. Where several rows give the same prefix, the lowest row counts.
 */
public final class PrefixMap {
    public static final long NONE = -1;

    // An entry is four longs: high, low, (length + 1) << 32 | row, result. A zero third word marks a free slot.
    private static final int WORDS = 4;

    private record Prefix(long high, long low, int length) {}

    /** Rows that lose to a lower row with the same prefix, and take over when that one goes. */
    private final Map<Prefix, TreeMap<Long, Long>> shadowed = new HashMap<>();

    private long[] entries = new long[16 * WORDS];
    private int size;

    /** The mask of a prefix's first word; for the second, pass {@code length - 64}. */
    public static long mask(int length) {
        return length <= 0 ? 0 : -1L << (64 - Math.min(length, 64));
    }

    public long get(long high, long low, int length) {
        int at = find(high, low, length);
        return entries[at + 2] == 0 ? NONE : entries[at + 3];
    }

    /** Makes room for so many prefixes in all. */
    public void reserve(int count) {
        if (2L * WORDS * count > entries.length) {
            grow(Math.toIntExact(Long.highestOneBit(2L * WORDS * count - 1) * 2));
        }
    }

    public void add(long high, long low, int length, long row, long result) {
        reserve(size + 1);
        int at = find(high, low, length);
        if (entries[at + 2] == 0) {
            size++;
            store(at, high, low, length, row, result);
            return;
        }
        TreeMap<Long, Long> losers = shadowed.computeIfAbsent(new Prefix(high, low, length), _ -> new TreeMap<>());
        if (row < rowAt(at)) {
            losers.put(rowAt(at), entries[at + 3]);
            store(at, high, low, length, row, result);
        } else {
            losers.put(row, result);
        }
    }

    /** Takes away what {@link #add} added for the row, and returns its result. */
    public long remove(long high, long low, int length, long row) {
        int at = find(high, low, length);
        long result = entries[at + 3];
        Prefix prefix = new Prefix(high, low, length);
        TreeMap<Long, Long> losers = shadowed.get(prefix);
        if (losers == null) {
            size--;
            vacate(at);
            return result;
        }
        if (rowAt(at) == row) {
            Map.Entry<Long, Long> next = losers.pollFirstEntry();
            store(at, high, low, length, next.getKey(), next.getValue());
        } else {
            result = losers.remove(row);
        }
        if (losers.isEmpty()) {
            shadowed.remove(prefix);
        }
        return result;
    }

    private long rowAt(int at) {
        return entries[at + 2] & 0xFFFF_FFFFL;
    }

    private int lengthAt(int at) {
        return (int) (entries[at + 2] >>> 32) - 1;
    }

    private void store(int at, long high, long low, int length, long row, long result) {
        entries[at] = high;
        entries[at + 1] = low;
        entries[at + 2] = (length + 1L) << 32 | row;
        entries[at + 3] = result;
    }

    /** The prefix's slot, or the free one where it belongs. */
    private int find(long high, long low, int length) {
        int at = home(high, low, length);
        while (entries[at + 2] != 0 && (entries[at] != high || entries[at + 1] != low || lengthAt(at) != length)) {
            at = next(at);
        }
        return at;
    }

    private int home(long high, long low, int length) {
        long hash = (high ^ high >>> 32 ^ Long.rotateLeft(low, 21) ^ (long) length << 56) * 0x9E37_79B9_7F4A_7C15L;
        hash = (hash ^ hash >>> 32) * 0xD6E8_FEB8_6659_FD93L;
        return (int) (hash >>> 32) * WORDS & (entries.length - 1);
    }

    private int next(int at) {
        return (at + WORDS) & (entries.length - 1);
    }

    /** Moves later entries of the probe sequence back, so that no tombstone is needed. */
    private void vacate(int at) {
        int hole = at;
        int wrap = entries.length - 1;
        for (int later = next(at); entries[later + 2] != 0; later = next(later)) {
            int home = home(entries[later], entries[later + 1], lengthAt(later));
            if (((later - home) & wrap) >= ((later - hole) & wrap)) {
                System.arraycopy(entries, later, entries, hole, WORDS);
                hole = later;
            }
        }
        entries[hole + 2] = 0;
    }

    private void grow(int length) {
        long[] old = entries;
        entries = new long[length];
        for (int at = 0; at < old.length; at += WORDS) {
            if (old[at + 2] != 0) {
                System.arraycopy(old, at, entries, find(old[at], old[at + 1], (int) (old[at + 2] >>> 32) - 1), WORDS);
            }
        }
    }
}
