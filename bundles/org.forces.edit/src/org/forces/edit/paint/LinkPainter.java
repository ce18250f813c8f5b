package org.forces.edit.paint;

import java.util.List;
import org.forces.edit.diagram.LinkShape;
import org.forces.edit.geometry.Point;
import org.forces.edit.geometry.Route;
import org.forces.edit.paint.Marks.Badge;
import org.forces.edit.paint.Marks.Trace;

/** Paints a link as an arrow with rounded corners. */
public final class LinkPainter {
    private static final int RADIUS = 8;

    private final Surface surface;
    private final Theme theme;
    private final Marks marks;

    public LinkPainter(Surface surface, Theme theme, Marks marks) {
        this.surface = surface;
        this.theme = theme;
        this.marks = marks;
    }

    /** Paints a route whose head stops just short of the pin at its end. */
    public void arrow(Route route, Pen pen) {
        surface.line(route.points(), RADIUS, pen);
        Point tip = route.end().plus(-4, 0);
        surface.polygon(List.of(tip, tip.plus(-8, -4), tip.plus(-8, 4)), pen.ink());
    }

    void paint(LinkShape link) {
        Ink ink = ink(link);
        boolean stressed = marks.selected(link) || marks.trace(link) != Trace.NONE;
        if (marks.selected(link) || marks.trace(link) == Trace.HERE) {
            surface.line(link.route().points(), RADIUS, Pen.solid(ink.faded(0.25), 8));
        }
        double width = stressed ? 2.2 : link.exception() ? 1.1 : marks.carries(link) ? 2 : 1.5;
        arrow(link.route(), new Pen(ink, (float) width, link.exception() || link.dangles() || marks.drifted(link)));
    }

    void sketch(LinkShape link) {
        surface.line(link.route().points(), 0, Pen.solid(ink(link), link.exception() ? 2 : 4));
    }

    private Ink ink(LinkShape link) {
        if (marks.selected(link)) {
            return theme.selection();
        }
        if (marks.trace(link) != Trace.NONE) {
            return theme.trace();
        }
        if (marks.badge(link) == Badge.ERROR || link.dangles()) {
            return theme.error();
        }
        if (marks.badge(link) == Badge.WARNING || marks.drifted(link)) {
            return theme.warning();
        }
        return link.exception() ? theme.quiet() : marks.carries(link) ? theme.good() : theme.link();
    }
}
