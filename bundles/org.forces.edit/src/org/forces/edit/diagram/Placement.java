package org.forces.edit.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.PlaceIndex;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.AutoLayout;
import org.forces.model.design.Lfb;

/** Finds places for the LFBs that a design's layout leaves out, and keeps them there while the design is open. */
final class Placement {
    /** Places farther out than this are brought in, which bounds the cost of routing to them. */
    private static final int FARTHEST = 4_000_000;

    private static final int CLEARANCE = 30;

    private final Map<Lfb, Point> chosen = new WeakHashMap<>();

    Map<Lfb, Point> corners(Sketch sketch) {
        Map<Lfb, Point> corners = HashMap.newHashMap(sketch.nodes().size());
        List<Sketch.Node> homeless = new ArrayList<>();
        for (Sketch.Node node : sketch.nodes()) {
            Point corner = node.corner() != null ? node.corner() : chosen.get(node.lfb());
            if (corner == null) {
                homeless.add(node);
            } else {
                corners.put(node.lfb(), new Point(bounded(corner.x()), bounded(corner.y())).snapped());
            }
        }
        if (homeless.isEmpty()) {
            return corners;
        }
        if (corners.isEmpty()) {
            corners.putAll(AutoLayout.arrange(sketch));
        } else {
            fitIn(sketch, homeless, corners);
        }
        homeless.forEach(node -> chosen.put(node.lfb(), corners.getOrDefault(node.lfb(), Point.ORIGIN)));
        return corners;
    }

    private static int bounded(int coordinate) {
        return Math.clamp(coordinate, -FARTHEST, FARTHEST);
    }

    /** Puts each to the right of what feeds it, or else under everything, and then lower until it is clear. */
    private static void fitIn(Sketch sketch, List<Sketch.Node> homeless, Map<Lfb, Point> corners) {
        Map<Lfb, Box> boxes = new HashMap<>();
        PlaceIndex<Box> taken = new PlaceIndex<>();
        for (Sketch.Node node : sketch.nodes()) {
            Point corner = corners.get(node.lfb());
            if (corner != null) {
                Box box = node.face().at(corner);
                boxes.put(node.lfb(), box);
                taken.add(box, box);
            }
        }
        Map<Lfb, List<Lfb>> feeders = feeders(sketch);
        Box all = Box.enclosing(boxes.values().stream()).orElseThrow();
        Point spare = new Point(all.x(), all.bottom() + 2 * CLEARANCE);
        for (Sketch.Node node : homeless) {
            Point wanted = Box.enclosing(feeders.getOrDefault(node.lfb(), List.of()).stream()
                            .filter(boxes::containsKey)
                            .map(boxes::get))
                    .map(box -> new Point(box.right() + AutoLayout.LAYER_GAP, box.y()))
                    .orElse(spare);
            Box box = node.face().at(wanted.snapped());
            while (!taken.within(box.grown(CLEARANCE)).isEmpty()) {
                box = box.moved(0, CLEARANCE);
            }
            if (wanted.equals(spare)) {
                spare = box.corner();
            }
            boxes.put(node.lfb(), box);
            taken.add(box, box);
            corners.put(node.lfb(), box.corner());
        }
    }

    private static Map<Lfb, List<Lfb>> feeders(Sketch sketch) {
        Map<Lfb, List<Lfb>> feeders = new HashMap<>();
        for (Sketch.Wire wire : sketch.wires()) {
            Sketch.End from = wire.from();
            Sketch.End to = wire.to();
            if (from != null && to != null) {
                feeders.computeIfAbsent(to.lfb(), _ -> new ArrayList<>()).add(from.lfb());
            }
        }
        return feeders;
    }
}
