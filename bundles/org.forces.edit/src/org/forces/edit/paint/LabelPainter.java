package org.forces.edit.paint;

import java.util.Optional;
import org.forces.edit.diagram.Diagram;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Shape;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.PlaceIndex;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.edit.paint.Marks.Badge;
import org.forces.edit.paint.Surface.Anchor;

/** Paints the badges and labels of one frame, each clear of the nodes and of those painted before it. */
final class LabelPainter {
    private static final int HEIGHT = 16;
    private static final int STRIDE = 5;
    private static final int FARTHEST = 300;

    private final Surface surface;
    private final Theme theme;
    private final Marks marks;
    private final Diagram diagram;
    private final PlaceIndex<Box> taken = new PlaceIndex<>();

    LabelPainter(Surface surface, Theme theme, Marks marks, Diagram diagram) {
        this.surface = surface;
        this.theme = theme;
        this.marks = marks;
        this.diagram = diagram;
    }

    void paint(NodeShape node) {
        Box box = node.bounds();
        badge(node);
        if (marks.drifted(node)) {
            pill(around("changed", new Point(box.centre().x(), box.y() - 2)), "changed", theme.warning());
        }
        String note = marks.note(node);
        if (!note.isEmpty()) {
            pill(around(note, new Point(box.centre().x(), box.bottom() + 4)), note, theme.warning());
        }
    }

    void paint(LinkShape link) {
        badge(link);
        String label = marks.traffic(link);
        if (label.isEmpty()) {
            return;
        }
        Ink ink = !marks.carries(link) ? theme.mutedText() : link.exception() ? theme.warning() : theme.good();
        // Where there is no room even for the label's last part, the link's tooltip still has it.
        String brief = label.substring(label.lastIndexOf(' ') + 1);
        place(link.route(), label)
                .ifPresentOrElse(
                        box -> pill(box, label, ink),
                        () -> place(link.route(), brief).ifPresent(box -> pill(box, brief, ink)));
    }

    private Optional<Box> place(Route route, String label) {
        int last = Math.min(route.length(), FARTHEST);
        int first = Math.min(route.length() / 2, around(label, Point.ORIGIN).width() / 2 + 14);
        for (int distance = Math.max(first, 0); distance < last; distance += STRIDE) {
            Box box = around(label, route.along(distance));
            if (diagram.nodesIn(box.grown(2)).isEmpty() && taken.within(box).isEmpty()) {
                return Optional.of(box);
            }
        }
        return Optional.empty();
    }

    private static Box around(String label, Point centre) {
        int width = Math.max(HEIGHT + 2, Lettering.TAG.width(label) + 10);
        return new Box(centre.x() - width / 2, centre.y() - HEIGHT / 2, width, HEIGHT);
    }

    private void pill(Box box, String label, Ink ink) {
        taken.add(box, box);
        surface.fill(box, HEIGHT / 2, theme.card().towards(ink, 0.1));
        surface.outline(box, HEIGHT / 2, Pen.solid(theme.card().towards(ink, 0.55), 1));
        surface.text(label, box.centre(), Anchor.MIDDLE, Lettering.TAG, ink.towards(theme.text(), 0.2));
    }

    private void badge(Shape shape) {
        Badge badge = marks.badge(shape);
        if (badge != Badge.NONE) {
            Box box = shape.badgeBounds();
            taken.add(box, box);
            surface.fill(box.grown(2), box.width() / 2 + 2, theme.background());
            surface.fill(box, box.width() / 2, badge == Badge.ERROR ? theme.error() : theme.warning());
            surface.text("!", box.centre(), Anchor.MIDDLE, Lettering.TITLE, theme.background());
        }
    }
}
