package org.forces.canvas.tools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;

/** Draws a dragged node into line with its neighbours, or to where one of its links runs straight. */
final class Guides {
    private static final int PULL = Point.GRID;
    private static final int NEIGHBOURHOOD = 400;

    private final List<List<Point>> lines = new ArrayList<>();

    /** The corner that the node should take when it is dragged to the given one. */
    Point snap(Diagram diagram, NodeShape node, Set<NodeShape> moving, Point wanted) {
        lines.clear();
        Box box = node.bounds().at(wanted);
        List<Box> neighbours = diagram.nodesIn(box.grown(NEIGHBOURHOOD)).stream()
                .filter(other -> !moving.contains(other))
                .map(NodeShape::bounds)
                .toList();
        Stream<Integer> tops =
                Stream.concat(straightTops(node, moving), neighbours.stream().map(Box::y));
        Point corner = new Point(nearest(neighbours.stream().map(Box::x), wanted.x()), nearest(tops, wanted.y()));
        Box snapped = box.at(corner.snapped());
        for (Box other : neighbours) {
            Box both = other.union(snapped).grown(PULL);
            if (other.x() == snapped.x()) {
                lines.add(List.of(new Point(other.x(), both.y()), new Point(other.x(), both.bottom())));
            } else if (other.y() == snapped.y()) {
                lines.add(List.of(new Point(both.x(), other.y()), new Point(both.right(), other.y())));
            }
        }
        return snapped.corner();
    }

    void paint(Surface surface, Theme theme) {
        lines.forEach(line -> surface.line(line, 0, Pen.dashed(theme.selection().faded(0.7), 1)));
    }

    private static Stream<Integer> straightTops(NodeShape node, Set<NodeShape> moving) {
        return node.links().stream()
                .flatMap(link -> link.ends().stream()
                        .filter(own -> own.node() == node)
                        .flatMap(own -> link.ends().stream()
                                .filter(far -> !moving.contains(far.node()))
                                .map(far -> far.at().y() - Face.rowOffset(own.row()))));
    }

    private static int nearest(Stream<Integer> candidates, int wanted) {
        return candidates
                .filter(each -> Math.abs(each - wanted) < PULL)
                .min(Comparator.comparingInt(each -> Math.abs(each - wanted)))
                .orElse(wanted);
    }
}
