package org.forces.canvas.tools;

import java.util.ArrayList;
import java.util.List;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.Shape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;

/** Selects the nodes that a rectangle touches, and the links that it encloses. */
final class MarqueeTool implements Tool {
    private final DiagramView view;
    private final Point start;
    private final List<Shape> kept;
    private Box box;

    MarqueeTool(DiagramView view, Pointer pointer) {
        this.view = view;
        start = pointer.at();
        box = Box.around(start, 0);
        kept = pointer.extending() ? view.selection().shapes() : List.of();
        view.selection().set(kept);
    }

    @Override
    public void drag(Pointer pointer) {
        box = Box.between(start, pointer.at());
    }

    @Override
    public void drop(Pointer pointer) {
        List<Shape> shapes = new ArrayList<>(kept);
        shapes.addAll(view.diagram().nodesIn(box));
        view.diagram().linksIn(box).stream()
                .filter(link -> box.contains(link.bounds()))
                .forEach(shapes::add);
        view.selection().set(shapes);
    }

    @Override
    public void paint(Surface surface, Theme theme) {
        if (box.width() + box.height() > 0) {
            Pen pen = Pen.solid(theme.selection(), 1);
            view.diagram()
                    .nodesIn(box)
                    .forEach(node -> surface.outline(node.bounds().grown(3), 9, pen));
            surface.fill(box, 0, theme.selection().faded(0.1));
            surface.outline(box, 0, pen);
        }
    }
}
