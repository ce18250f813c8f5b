package org.forces.edit.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;

/** The ways to line up several nodes. */
public enum Alignment {
    LEFT,
    CENTRE,
    RIGHT,
    TOP,
    BOTTOM,
    SPREAD_ACROSS,
    SPREAD_DOWN;

    /** The new corners of two or more nodes. */
    public Map<NodeShape, Point> apply(List<NodeShape> nodes) {
        Box all = Box.enclosing(nodes.stream().map(NodeShape::bounds)).orElseThrow();
        boolean across = this == SPREAD_ACROSS;
        ToIntFunction<Box> start = across ? Box::x : Box::y;
        ToIntFunction<Box> size = across ? Box::width : Box::height;
        int filled = nodes.stream().map(NodeShape::bounds).mapToInt(size).sum();
        double gap = (size.applyAsInt(all) - filled) / (nodes.size() - 1.0);
        double next = start.applyAsInt(all);
        Map<NodeShape, Point> corners = new HashMap<>();
        for (NodeShape node : nodes.stream()
                .sorted(Comparator.comparingInt(each -> start.applyAsInt(each.bounds())))
                .toList()) {
            corners.put(node, corner(node.bounds(), all, (int) next).snapped());
            next += size.applyAsInt(node.bounds()) + gap;
        }
        return corners;
    }

    private Point corner(Box box, Box all, int spread) {
        return switch (this) {
            case LEFT -> new Point(all.x(), box.y());
            case CENTRE -> new Point(all.centre().x() - box.width() / 2, box.y());
            case RIGHT -> new Point(all.right() - box.width(), box.y());
            case TOP -> new Point(box.x(), all.y());
            case BOTTOM -> new Point(box.x(), all.bottom() - box.height());
            case SPREAD_ACROSS -> new Point(spread, box.y());
            case SPREAD_DOWN -> new Point(box.x(), spread);
        };
    }
}
