package org.forces.edit.paint;

import org.forces.edit.diagram.Face;
import org.forces.edit.diagram.NodeShape;
import org.forces.edit.diagram.Pin;
import org.forces.edit.diagram.Socket;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Marks.Glow;
import org.forces.edit.paint.Surface.Anchor;

/** Paints an LFB as a card: a tinted header with its name and class, inputs on the left, outputs on the right. */
public final class NodePainter {
    private static final int RADIUS = 7;
    private static final int PIN = 4;

    private final Surface surface;
    private final Theme theme;
    private final Marks marks;

    public NodePainter(Surface surface, Theme theme, Marks marks) {
        this.surface = surface;
        this.theme = theme;
        this.marks = marks;
    }

    /** Paints an LFB that is not yet on the diagram. */
    public void preview(Face face, Point corner) {
        Box box = face.at(corner);
        card(face, box);
        surface.outline(box, RADIUS, Pen.solid(theme.selection(), 1.5));
        for (int row = 0; row < face.inputs().size(); row++) {
            socket(face, face.inputs().get(row), corner.plus(0, Face.rowOffset(row)), Glow.NONE);
        }
        for (int row = 0; row < face.outputs().size(); row++) {
            socket(face, face.outputs().get(row), corner.plus(box.width(), Face.rowOffset(row)), Glow.NONE);
        }
    }

    void paint(NodeShape node) {
        Box box = node.bounds();
        if (marks.trace(node) == Marks.Trace.HERE) {
            surface.fill(box.grown(7), RADIUS + 7, theme.trace().faded(0.4));
        }
        if (marks.selected(node)) {
            surface.fill(box.grown(4), RADIUS + 4, theme.selection().faded(0.25));
        } else {
            surface.fill(box.moved(0, 2).grown(1), RADIUS + 1, theme.shadow());
        }
        card(node.face(), box);
        surface.outline(box, RADIUS, border(node));
        for (Pin pin : node.pins()) {
            socket(node.face(), pin.socket(), pin.at(), marks.glow(pin));
        }
    }

    /** The node from far away: a block of its colour. */
    void sketch(NodeShape node) {
        Ink ink = marks.selected(node)
                ? theme.selection()
                : marks.badge(node) == Marks.Badge.ERROR
                        ? theme.error()
                        : theme.card().towards(accent(node.face()), 0.45);
        surface.fill(node.bounds(), 0, ink);
    }

    private void card(Face face, Box box) {
        Ink tint = theme.card().towards(accent(face), theme == Theme.LIGHT ? 0.13 : 0.2);
        surface.fill(box, RADIUS, theme.card());
        surface.fill(new Box(box.x(), box.y(), box.width(), Face.HEADER), RADIUS, tint);
        surface.fill(new Box(box.x(), box.y() + Face.HEADER - RADIUS, box.width(), RADIUS), 0, tint);
        int room = box.width() - 2 * Face.PADDING;
        Point title = box.corner().plus(Face.PADDING, 13);
        surface.text(Lettering.TITLE.fit(face.name(), room), title, Anchor.START, Lettering.TITLE, theme.text());
        surface.text(
                Lettering.SMALL.fit(face.className(), room),
                title.plus(0, 15),
                Anchor.START,
                Lettering.SMALL,
                accent(face).towards(theme.text(), 0.2));
    }

    private Pen border(NodeShape node) {
        if (marks.selected(node)) {
            return Pen.solid(theme.selection(), 2);
        }
        return switch (marks.badge(node)) {
            case ERROR -> Pen.solid(theme.error(), 1.6);
            case WARNING -> Pen.solid(theme.warning(), 1.6);
            case NONE ->
                marks.drifted(node)
                        ? Pen.dashed(theme.warning(), 1.6)
                        : Pen.solid(theme.border().towards(accent(node.face()), 0.3), 1);
        };
    }

    private void socket(Face face, Socket socket, Point at, Glow glow) {
        boolean spare = socket.state() == Socket.State.SPARE;
        boolean unknown = socket.state() == Socket.State.UNKNOWN;
        Ink ink = switch (glow) {
            case HOVER -> theme.selection();
            case LEGAL -> theme.good();
            case ILLEGAL -> theme.error();
            case NONE -> unknown ? theme.error() : spare || socket.exception() ? theme.quiet() : accent(face);
        };
        if (glow != Glow.NONE) {
            surface.fill(Box.around(at, 9), 9, ink.faded(0.3));
        }
        boolean solid = glow != Glow.NONE || socket.state() == Socket.State.LINKED;
        surface.fill(Box.around(at, PIN), PIN, solid ? ink : theme.card());
        surface.outline(Box.around(at, PIN), PIN, Pen.solid(ink, spare ? 1 : 1.5));
        surface.text(
                Lettering.SMALL.fit(socket.label(), Face.MOST_LABEL),
                at.plus(socket.input() ? Face.PADDING : -Face.PADDING, 0),
                socket.input() ? Anchor.START : Anchor.END,
                Lettering.SMALL,
                glow != Glow.NONE || unknown || spare ? ink : theme.mutedText());
    }

    private Ink accent(Face face) {
        return face.family() == Face.UNKNOWN_CLASS ? theme.quiet() : theme.accent(face.family());
    }
}
