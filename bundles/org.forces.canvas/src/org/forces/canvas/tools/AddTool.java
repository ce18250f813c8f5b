package org.forces.canvas.tools;

import java.util.List;
import org.forces.edit.diagram.Face;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;
import org.forces.model.design.Lfb;
import org.forces.model.schema.LfbClass;

/** Carries a class from the palette to its place on the diagram, or onto a link. */
final class AddTool implements Tool {
    private final Editing editing;
    private final LfbClass lfbClass;
    private final Point grip;
    private final Insertion insertion;

    AddTool(Editing editing, LfbClass lfbClass) {
        this.editing = editing;
        this.lfbClass = lfbClass;
        Face face = editing.faceOfNew(lfbClass);
        grip = new Point(face.at(Point.ORIGIN).width() / 2, Face.HEADER / 2);
        insertion = new Insertion(editing, face);
    }

    @Override
    public void drag(Pointer pointer) {
        insertion.hover(pointer.at(), pointer.at().minus(grip).snapped());
    }

    @Override
    public void drop(Pointer pointer) {
        if (editing.view().viewport().visible().contains(pointer.at())) {
            editing.create("Add " + lfbClass.name(), edits -> {
                Lfb lfb = edits.add(lfbClass);
                insertion.land(edits, lfb);
                return List.of(lfb);
            });
            editing.view().canvas().forceFocus();
        }
    }

    @Override
    public void paint(Surface surface, Theme theme) {
        insertion.paint(surface, theme);
    }
}
