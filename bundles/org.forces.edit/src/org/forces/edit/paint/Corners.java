package org.forces.edit.paint;

import java.util.List;
import org.forces.edit.geometry.Point;

/** Turns a polyline into straight pieces and curves, for any surface's kind of path. */
public final class Corners {
    /** Continues a path with a quadratic curve. */
    public interface Curve {
        void to(Point control, Point end);
    }

    /** Continues a path with a straight piece. */
    public interface Straight {
        void to(Point end);
    }

    private Corners() {}

    /** Continues a path that stands at the first point through all the others. */
    public static void round(List<Point> points, int radius, Straight straight, Curve curve) {
        for (int i = 1; i < points.size() - 1; i++) {
            Point before = points.get(i - 1);
            Point corner = points.get(i);
            Point after = points.get(i + 1);
            int reach = (int) Math.min(radius, Math.min(corner.distance(before), corner.distance(after)) / 2);
            straight.to(towards(corner, before, reach));
            curve.to(corner, towards(corner, after, reach));
        }
        straight.to(points.getLast());
    }

    private static Point towards(Point from, Point to, int reach) {
        return from.plus(Integer.signum(to.x() - from.x()) * reach, Integer.signum(to.y() - from.y()) * reach);
    }
}
