package org.forces.edit.diagram;

import java.util.List;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;

/** The shading behind a parallel section. */
public final class SectionShape {
    /** The height of the strip at the top that holds the label. */
    public static final int TITLE = 24;

    public static final int MARGIN = 16;

    private final List<NodeShape> nodes;
    private final boolean flood;
    private final String label;
    private final int levelsInside;
    private Box bounds = Box.EMPTY;

    /** The nodes begin with the Splitter. Sections nested in this one, so many deep, get room for their own shading. */
    SectionShape(List<NodeShape> nodes, boolean flood, String label, int levelsInside) {
        this.nodes = nodes;
        this.flood = flood;
        this.label = label;
        this.levelsInside = levelsInside;
        fitNodes();
    }

    public NodeShape splitter() {
        return nodes.getFirst();
    }

    public List<NodeShape> nodes() {
        return nodes;
    }

    public boolean flood() {
        return flood;
    }

    public String label() {
        return label;
    }

    public Box bounds() {
        return bounds;
    }

    public Box titleBounds() {
        return new Box(bounds.x(), bounds.y(), bounds.width(), TITLE + 4);
    }

    /** The line along which the label is written, which links keep clear of. */
    Box labelLine() {
        Point start = bounds.corner().plus(MARGIN, TITLE / 2 + 3).snapped();
        return new Box(start.x(), start.y(), Math.ceilDiv(Lettering.TAG.width(label), Point.GRID) * Point.GRID, 0);
    }

    void fitNodes() {
        Box box = Box.enclosing(nodes.stream().map(NodeShape::bounds))
                .orElseThrow()
                .grown(MARGIN + levelsInside * MARGIN / 2);
        int titles = (levelsInside + 1) * TITLE - MARGIN / 2;
        bounds = new Box(box.x(), box.y() - titles, box.width(), box.height() + titles);
    }
}
