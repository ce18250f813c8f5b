package org.forces.canvas.view;

import java.util.List;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;
import org.forces.edit.paint.Ink;
import org.forces.edit.paint.Pen;
import org.forces.edit.paint.Surface;
import org.forces.edit.paint.Surface.Anchor;
import org.forces.edit.paint.Theme;
import org.forces.model.source.Fault;
import org.forces.ui.overlay.Overlay;

/** The words that stay put on the canvas while the diagram moves under them. */
record Notices(Surface surface, Theme theme, Box canvas) {
    private static final int INSET = 10;
    private static final int HEIGHT = 24;
    private static final int MOST_DIFFERENCES = 4;

    void howToBegin() {
        Point middle = canvas.centre();
        surface.text("This design is empty", middle.plus(0, -26), Anchor.MIDDLE, Lettering.TITLE, theme.text());
        surface.text(
                "Drag an LFB here from the palette, or just type its name.",
                middle,
                Anchor.MIDDLE,
                Lettering.BODY,
                theme.mutedText());
        surface.text(
                "Then drag from an output to an input to link two LFBs.",
                middle.plus(0, 20),
                Anchor.MIDDLE,
                Lettering.BODY,
                theme.mutedText());
    }

    /** Veils the diagram, which is of the last text that could be read. */
    void unreadable(Fault fault) {
        Point middle = canvas.centre();
        String cause = Lettering.BODY.fit(fault.message(), canvas.width() - 2 * INSET);
        surface.fill(canvas, 0, theme.background().faded(0.88));
        surface.text("The text is not a design", middle.plus(0, -26), Anchor.MIDDLE, Lettering.TITLE, theme.text());
        surface.text(cause, middle, Anchor.MIDDLE, Lettering.BODY, theme.error());
        surface.text(
                "Mend it on the Source page.", middle.plus(0, 20), Anchor.MIDDLE, Lettering.BODY, theme.mutedText());
    }

    /** Which FE runs the design, and what that FE has that the diagram cannot show. */
    void liveState(Overlay overlay) {
        int row = 0;
        if (!overlay.status().isEmpty()) {
            chip(row++, overlay.status(), overlay.drift().isEmpty() ? theme.selection() : theme.warning());
        }
        List<String> extra = overlay.drift().onlyOnFe();
        for (String line : extra.subList(0, Math.min(extra.size(), MOST_DIFFERENCES))) {
            chip(row++, "Only on the FE: " + line, theme.warning());
        }
        if (extra.size() > MOST_DIFFERENCES) {
            chip(row, "and " + (extra.size() - MOST_DIFFERENCES) + " more", theme.warning());
        }
    }

    void zoom(double zoom) {
        Point corner = new Point(canvas.right() - INSET, canvas.bottom() - INSET);
        surface.text(Math.round(zoom * 100) + "%", corner, Anchor.END, Lettering.SMALL, theme.mutedText());
    }

    private void chip(int row, String text, Ink dot) {
        String shown = Lettering.BODY.fit(text, canvas.width() - 6 * INSET);
        Box box = new Box(INSET, INSET + row * (HEIGHT + 4), Lettering.BODY.width(shown) + 34, HEIGHT);
        surface.fill(box, HEIGHT / 2, theme.card());
        surface.outline(box, HEIGHT / 2, Pen.solid(theme.border(), 1));
        surface.fill(Box.around(box.corner().plus(13, HEIGHT / 2), 4), 4, dot);
        surface.text(shown, box.corner().plus(24, HEIGHT / 2), Anchor.START, Lettering.BODY, theme.text());
    }
}
