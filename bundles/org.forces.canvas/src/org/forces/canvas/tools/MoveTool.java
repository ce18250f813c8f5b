package org.forces.canvas.tools;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.canvas.view.DiagramView;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Theme;

/** Moves the selected nodes, their links following. An unlinked node that is dropped on a link is inserted into it. */
final class MoveTool implements Tool {
    private final Editing editing;
    private final DiagramView view;
    private final NodeShape grabbed;
    private final Point grip;
    private final Runnable onClick;
    private final Map<NodeShape, Point> starts = new HashMap<>();
    private final Guides guides = new Guides();
    private final @Nullable Insertion insertion;
    private boolean lifted;
    private boolean disturbed;

    /** The grabbed node is one of the selected. */
    MoveTool(Editing editing, NodeShape grabbed, Pointer pointer, Runnable onClick) {
        this.editing = editing;
        this.grabbed = grabbed;
        this.onClick = onClick;
        view = editing.view();
        grip = pointer.at().minus(grabbed.bounds().corner());
        view.selection().nodes().forEach(node -> starts.put(node, node.bounds().corner()));
        insertion = starts.size() == 1 && grabbed.links().isEmpty() ? new Insertion(editing, grabbed.face()) : null;
    }

    @Override
    public void drag(Pointer pointer) {
        Point corner = guides.snap(
                view.diagram(), grabbed, starts.keySet(), pointer.at().minus(grip));
        if (insertion != null) {
            // The node floats, since links would step aside for it just as it came over them.
            insertion.hover(pointer.at(), corner);
            lifted = true;
        } else if (!corner.equals(grabbed.bounds().corner())) {
            view.diagram().move(corners(corner));
            disturbed = true;
        }
    }

    @Override
    public void drop(Pointer pointer) {
        Insertion floating = insertion;
        if (floating != null) {
            editing.edit(floating.onLink() ? "Insert LFB" : "Move", edits -> floating.land(edits, grabbed.element()));
            return;
        }
        Map<NodeShape, Point> corners = corners(grabbed.bounds().corner());
        if (!corners.equals(starts)) {
            editing.move("Move", corners);
        } else {
            cancel();
        }
    }

    @Override
    public void click(Pointer pointer) {
        onClick.run();
    }

    @Override
    public void cancel() {
        if (disturbed) {
            view.place(starts);
        }
    }

    @Override
    public void paint(Surface surface, Theme theme) {
        guides.paint(surface, theme);
        Insertion floating = insertion;
        if (floating != null && lifted) {
            surface.fill(
                    grabbed.bounds().grown(Point.GRID), 0, theme.background().faded(0.7));
            floating.paint(surface, theme);
        }
    }

    private Map<NodeShape, Point> corners(Point grabbedCorner) {
        Point offset = grabbedCorner.minus(starts.getOrDefault(grabbed, grabbedCorner));
        Map<NodeShape, Point> corners = new HashMap<>();
        starts.forEach((node, start) -> corners.put(node, start.plus(offset)));
        return corners;
    }
}
