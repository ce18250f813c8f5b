package org.forces.edit.geometry;

/** A place or an offset in diagram units, which are pixels at 100% zoom. */
public record Point(int x, int y) {
    /** Nodes, ports and links all lie on multiples of this. */
    public static final int GRID = 10;

    public static final Point ORIGIN = new Point(0, 0);

    public Point plus(int dx, int dy) {
        return new Point(x + dx, y + dy);
    }

    public Point plus(Point offset) {
        return plus(offset.x, offset.y);
    }

    public Point minus(Point other) {
        return plus(-other.x, -other.y);
    }

    /** The nearest point of the grid. */
    public Point snapped() {
        return new Point(Math.floorDiv(x + GRID / 2, GRID) * GRID, Math.floorDiv(y + GRID / 2, GRID) * GRID);
    }

    public double distance(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
