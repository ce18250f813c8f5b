package org.forces.edit.route;

import static org.forces.edit.geometry.Point.GRID;

import java.util.HashMap;
import java.util.Map;
import org.forces.edit.geometry.Box;

/** What occupies each point of the grid, and so what it costs a link to pass there. Coordinates are grid cells. */
final class Terrain {
    static final int STEP = 2;
    static final int BEND = 10;
    static final int CROSSING = 12;
    static final int OVERLAP = 60;
    /** Dear but possible, so that a port hemmed in by other nodes still gets its link. */
    static final int BLOCKED = 200;

    /** The kinds of occupant. */
    enum Layer {
        NODE,
        HORIZONTAL,
        VERTICAL
    }

    private static final int BITS = 5;
    private static final int MASK = (1 << BITS) - 1;
    private static final int LAYERS = 3;
    private static final short[] VACANT = new short[LAYERS << 2 * BITS];

    private final Map<Long, short[]> tiles = new HashMap<>();
    private long lastKey = Long.MIN_VALUE;
    private short[] lastTile = VACANT;

    /** Adds an occupant to, or with a count of -1 takes one from, every cell of an area in diagram units. */
    void mark(Box area, Layer layer, int count) {
        for (int x = area.x() / GRID; x <= area.right() / GRID; x++) {
            for (int y = area.y() / GRID; y <= area.bottom() / GRID; y++) {
                short[] tile = tile(x, y);
                if (tile == VACANT) {
                    tile = VACANT.clone();
                    tiles.put(lastKey, tile);
                    lastTile = tile;
                }
                tile[offset(x, y) + layer.ordinal()] += (short) count;
            }
        }
    }

    /** The cost, beyond that of the step itself, of entering a cell. */
    int toll(int x, int y, boolean horizontally) {
        short[] tile = tile(x, y);
        int at = offset(x, y);
        if (tile[at] > 0) {
            return BLOCKED;
        }
        if (tile[at + (horizontally ? 1 : 2)] > 0) {
            return OVERLAP;
        }
        return tile[at + (horizontally ? 2 : 1)] > 0 ? CROSSING : 0;
    }

    private short[] tile(int x, int y) {
        long key = (x >> BITS) * 1_000_003L + (y >> BITS);
        if (key != lastKey) {
            lastKey = key;
            lastTile = tiles.getOrDefault(key, VACANT);
        }
        return lastTile;
    }

    private static int offset(int x, int y) {
        return ((x & MASK) << BITS | y & MASK) * LAYERS;
    }
}
