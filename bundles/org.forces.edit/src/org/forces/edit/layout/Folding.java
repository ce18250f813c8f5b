package org.forces.edit.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.forces.edit.diagram.SectionShape;
import org.forces.edit.diagram.Sketch;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Lfb;

/** Breaks a long, low layout into rows, as text is broken into lines: never through a section, and across few links. */
final class Folding {
    private static final int LONGEST_UNFOLDED = 1600;
    /** The width of an editor over its height, roughly. */
    private static final double ASPECT = 2.4;

    private static final int ROW_GAP = 90;
    /** Leaves the links that come down to a row clear of those that return to the first. */
    private static final int INDENT = 60;
    /** A cut may miss its ideal place by this much to cross one link fewer. */
    private static final int LINK_PENALTY = 150;

    private final Map<Lfb, Box> boxes;
    private final Sketch sketch;

    Folding(Sketch sketch, Map<Lfb, Box> boxes) {
        this.sketch = sketch;
        this.boxes = boxes;
    }

    Map<Lfb, Point> corners() {
        Box all = Box.enclosing(boxes.values().stream()).orElse(Box.EMPTY);
        int rows = all.width() <= LONGEST_UNFOLDED
                ? 1
                : (int) Math.ceil(Math.sqrt(all.width() / ASPECT / (all.height() + ROW_GAP)));
        NavigableMap<Integer, List<Lfb>> byStart = new TreeMap<>(Map.of(all.x(), new ArrayList<>()));
        Map<Integer, Integer> cuts = rows > 1 ? possibleCuts() : Map.of();
        for (int row = 1; row < rows; row++) {
            long ideal = all.x() + (long) all.width() * row / rows;
            cuts.entrySet().stream()
                    .min(Comparator.comparingLong(
                            cut -> Math.abs(cut.getKey() - ideal) + LINK_PENALTY * cut.getValue()))
                    .ifPresent(cut -> byStart.put(cut.getKey(), new ArrayList<>()));
        }
        boxes.forEach((lfb, box) -> byStart.floorEntry(box.x()).getValue().add(lfb));

        Map<Lfb, Point> corners = new LinkedHashMap<>();
        int top = all.y();
        for (List<Lfb> row : byStart.values()) {
            Box extent = Box.enclosing(row.stream().map(this::box)).orElse(Box.EMPTY);
            Point offset = new Point(all.x() + (top == all.y() ? 0 : INDENT), top)
                    .minus(extent.corner())
                    .snapped();
            row.forEach(lfb -> corners.put(lfb, box(lfb).corner().plus(offset)));
            top += extent.height()
                    + ROW_GAP
                    + (sketch.groups().isEmpty() ? 0 : SectionShape.TITLE + SectionShape.MARGIN);
        }
        return corners;
    }

    /** The left edges before which a vertical line meets no node or section, each with the links that it would meet. */
    private Map<Integer, Integer> possibleCuts() {
        List<Box> solids = Stream.concat(
                        boxes.values().stream(),
                        sketch.groups().stream()
                                .flatMap(group ->
                                        Box.enclosing(group.members().stream().map(this::box)).stream()))
                .sorted(Comparator.comparingInt(Box::x))
                .toList();
        NavigableMap<Integer, Integer> cuts = new TreeMap<>();
        int reached = solids.getFirst().right();
        for (Box solid : solids) {
            if (solid.x() > reached) {
                cuts.put(solid.x(), 0);
            }
            reached = Math.max(reached, solid.right());
        }
        for (Sketch.Wire wire : sketch.wires()) {
            Sketch.End from = wire.from();
            Sketch.End to = wire.to();
            if (from != null
                    && to != null
                    && box(from.lfb()).x() < box(to.lfb()).x()) {
                cuts.subMap(box(from.lfb()).x(), false, box(to.lfb()).x(), true).replaceAll((_, links) -> links + 1);
            }
        }
        return cuts;
    }

    private Box box(Lfb lfb) {
        return Objects.requireNonNull(boxes.get(lfb));
    }
}
