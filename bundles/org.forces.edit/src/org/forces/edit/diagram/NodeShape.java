package org.forces.edit.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.model.design.Lfb;

/** An LFB on a diagram. Only its {@link Diagram} changes it. */
public final class NodeShape implements Shape {
    final List<LinkShape> links = new ArrayList<>();
    final List<SectionShape> sections = new ArrayList<>();
    private final Lfb lfb;
    private Face face;
    private Box bounds;

    NodeShape(Lfb lfb, Face face, Point corner) {
        this.lfb = lfb;
        this.face = face;
        this.bounds = face.at(corner);
    }

    @Override
    public Lfb element() {
        return lfb;
    }

    @Override
    public Box bounds() {
        return bounds;
    }

    @Override
    public Box badgeBounds() {
        return Box.around(new Point(bounds.right() - 2, bounds.y() + 2), 9);
    }

    public Face face() {
        return face;
    }

    public List<LinkShape> links() {
        return Collections.unmodifiableList(links);
    }

    /** The sections that hold this node, as Splitter, Merger or part of a branch. */
    public List<SectionShape> sections() {
        return Collections.unmodifiableList(sections);
    }

    /** The inputs from top to bottom, then the outputs. */
    public List<Pin> pins() {
        List<Pin> pins = new ArrayList<>();
        for (int row = 0; row < face.inputs().size(); row++) {
            pins.add(new Pin(this, true, row));
        }
        for (int row = 0; row < face.outputs().size(); row++) {
            pins.add(new Pin(this, false, row));
        }
        return pins;
    }

    void show(Face newFace, Point corner) {
        bounds = newFace.equals(face) ? bounds.at(corner) : newFace.at(corner);
        face = newFace;
    }
}
