package org.forces.edit.geometry;

import java.util.Optional;
import java.util.stream.Stream;

/** An upright rectangle, edges included. */
public record Box(int x, int y, int width, int height) {
    public static final Box EMPTY = new Box(0, 0, 0, 0);

    /** The box with these opposite corners. */
    public static Box between(Point a, Point b) {
        return new Box(
                Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.abs(a.x() - b.x()), Math.abs(a.y() - b.y()));
    }

    public static Box around(Point centre, int radius) {
        return new Box(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius);
    }

    /** The smallest box that holds all the given ones, if there are any. */
    public static Optional<Box> enclosing(Stream<Box> boxes) {
        return boxes.reduce(Box::union);
    }

    public int right() {
        return x + width;
    }

    public int bottom() {
        return y + height;
    }

    public Point corner() {
        return new Point(x, y);
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public Box at(Point corner) {
        return new Box(corner.x(), corner.y(), width, height);
    }

    public Box moved(int dx, int dy) {
        return new Box(x + dx, y + dy, width, height);
    }

    public Box grown(int margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    public Box union(Box other) {
        return between(
                new Point(Math.min(x, other.x), Math.min(y, other.y)),
                new Point(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }

    public boolean contains(Box other) {
        return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
    }

    public boolean touches(Box other) {
        return other.x <= right() && x <= other.right() && other.y <= bottom() && y <= other.bottom();
    }

    /** How far the point is from the nearest point of this box; zero inside. */
    public double distance(Point point) {
        return point.distance(new Point(Math.clamp(point.x(), x, right()), Math.clamp(point.y(), y, bottom())));
    }
}
