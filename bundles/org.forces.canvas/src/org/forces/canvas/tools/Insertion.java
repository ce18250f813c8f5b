package org.forces.canvas.tools;

import org.eclipse.jdt.annotation.Nullable;
import org.forces.edit.Edits;
import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.Hit;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.geometry.Point;
import org.forces.edit.layout.Room;
import org.forces.edit.paint.Marks;
import org.forces.edit.paint.NodePainter;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;
import org.forces.model.design.Lfb;

/** An unlinked LFB that hovers over the diagram, and the link that it would be inserted into if it were dropped. */
final class Insertion {
    private final Editing editing;
    private final Face face;
    private @Nullable Point corner;
    private @Nullable LinkShape link;

    Insertion(Editing editing, Face face) {
        this.editing = editing;
        this.face = face;
    }

    void hover(Point pointer, Point at) {
        corner = at;
        link = face.inputs().isEmpty() || face.outputs().isEmpty()
                ? null
                : new Hit(editing.view().diagram(), pointer, Face.ROW)
                        .link()
                        .filter(each -> !each.dangles())
                        .orElse(null);
    }

    boolean onLink() {
        return link != null;
    }

    /** Puts the LFB where it hovers. */
    void land(Edits edits, Lfb lfb) {
        LinkShape target = link;
        Point at = corner;
        if (target != null) {
            new Room(editing.view().diagram(), edits).insert(lfb, face, target);
        } else if (at != null) {
            edits.move(lfb, at);
        }
    }

    void paint(Surface surface, Theme theme) {
        LinkShape target = link;
        Point at = corner;
        if (at != null) {
            new NodePainter(surface, theme, Marks.NONE).preview(face, at);
        }
        if (target != null) {
            surface.line(target.route().points(), 8, Pen.solid(theme.good().faded(0.55), 7));
        }
    }
}
