package org.forces.edit.route;

import java.util.HashMap;
import java.util.Map;

/** An endless grid with a few numbers in each cell, all zero at first. Only the parts written to take memory. */
final class Cells {
    private static final int BITS = 4;
    private static final int MASK = (1 << BITS) - 1;
    private static final int SLOTS = 4;
    private static final int[] VACANT = new int[SLOTS << 2 * BITS];

    private final Map<Long, int[]> tiles = new HashMap<>();
    private long lastKey = Long.MIN_VALUE;
    private int[] lastTile = VACANT;

    int get(int x, int y, int slot) {
        return tile(x, y)[offset(x, y) + slot];
    }

    void set(int x, int y, int slot, int value) {
        if (tile(x, y) == VACANT) {
            lastTile = new int[VACANT.length];
            tiles.put(lastKey, lastTile);
        }
        lastTile[offset(x, y) + slot] = value;
    }

    private int[] tile(int x, int y) {
        long key = (x >> BITS) * 1_000_003L + (y >> BITS);
        if (key != lastKey) {
            lastKey = key;
            lastTile = tiles.getOrDefault(key, VACANT);
        }
        return lastTile;
    }

    private static int offset(int x, int y) {
        return ((x & MASK) << BITS | y & MASK) * SLOTS;
    }
}
