package org.forces.edit.route;

import static org.forces.edit.geometry.Point.GRID;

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

    private final Cells occupants = new Cells();

    /** Adds an occupant to, or with a count of -1 takes one from, every cell of an area in diagram units. */
    void mark(Box area, Layer layer, int count) {
        for (int x = area.x() / GRID; x <= area.right() / GRID; x++) {
            for (int y = area.y() / GRID; y <= area.bottom() / GRID; y++) {
                occupants.set(x, y, layer.ordinal(), occupants.get(x, y, layer.ordinal()) + count);
            }
        }
    }

    /** The cost, beyond that of the step itself, of entering a cell. */
    int toll(int x, int y, boolean horizontally) {
        if (has(x, y, Layer.NODE)) {
            return BLOCKED;
        }
        if (has(x, y, horizontally ? Layer.HORIZONTAL : Layer.VERTICAL)) {
            return OVERLAP;
        }
        return has(x, y, horizontally ? Layer.VERTICAL : Layer.HORIZONTAL) ? CROSSING : 0;
    }

    private boolean has(int x, int y, Layer layer) {
        return occupants.get(x, y, layer.ordinal()) > 0;
    }
}
