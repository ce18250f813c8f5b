package org.forces.edit.geometry;

import java.util.ArrayList;
import java.util.List;

/** A line of horizontal and vertical segments: its two ends and the corners between them. */
public record Route(List<Point> points) {
    /** The route through these points, less those that are no corner. */
    public static Route through(List<Point> points) {
        List<Point> corners = new ArrayList<>();
        for (Point point : points) {
            if (corners.size() >= 2 && inLine(corners.get(corners.size() - 2), corners.getLast(), point)) {
                corners.removeLast();
            }
            if (corners.isEmpty() || !corners.getLast().equals(point)) {
                corners.add(point);
            }
        }
        if (corners.size() == 1) {
            corners.add(corners.getFirst());
        }
        return new Route(List.copyOf(corners));
    }

    private static boolean inLine(Point a, Point b, Point c) {
        return (a.x() == b.x() && b.x() == c.x()) || (a.y() == b.y() && b.y() == c.y());
    }

    public Point start() {
        return points.getFirst();
    }

    public Point end() {
        return points.getLast();
    }

    /** Each segment as a box of no width or no height. */
    public List<Box> segments() {
        List<Box> segments = new ArrayList<>(points.size());
        for (int i = 1; i < points.size(); i++) {
            segments.add(Box.between(points.get(i - 1), points.get(i)));
        }
        return segments;
    }

    public double distance(Point point) {
        return segments().stream().mapToDouble(s -> s.distance(point)).min().orElseThrow();
    }

    public int length() {
        return segments().stream().mapToInt(s -> s.width() + s.height()).sum();
    }

    /** The point that lies this far along the route, or its end. */
    public Point along(int distance) {
        int left = distance;
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point step = points.get(i).minus(from);
            int length = Math.abs(step.x()) + Math.abs(step.y());
            if (left <= length) {
                return from.plus(Integer.signum(step.x()) * left, Integer.signum(step.y()) * left);
            }
            left -= length;
        }
        return end();
    }

    public Point middle() {
        return along(length() / 2);
    }

    public Route moved(Point offset) {
        return new Route(points.stream().map(offset::plus).toList());
    }
}
