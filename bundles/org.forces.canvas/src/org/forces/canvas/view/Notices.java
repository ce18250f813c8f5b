package org.forces.canvas.view;

import java.util.ArrayList;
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
import org.forces.validation.Problem;

/** The words that stay put on the canvas while the diagram moves under them. */
record Notices(Surface surface, Theme theme, Box canvas) {
    private static final int INSET = 10;
    private static final int HEIGHT = 24;
    private static final int MOST_CHIPS = 3;

    private record Chip(String text, Ink dot) {}

    void howToBegin() {
        centred(
                "This design is empty",
                "Drag an LFB here from the palette, or just type its name.",
                "Then drag from an output to an input to link two LFBs.");
    }

    void drawing() {
        centred("Drawing the design…", "A large one takes some seconds. Its text is on the Source page.");
    }

    void howToReturn() {
        centred("The design is out of sight", "Diagram > Zoom to Fit brings it back.");
    }

    /** Veils the diagram, which is of the last text that could be read. */
    void unreadable(Fault fault) {
        surface.fill(canvas, 0, theme.background().faded(0.88));
        centred("The text is not a design", fault.message(), "Mend it on the Source page.");
    }

    /** What has no shape to be shown on: which FE runs the design, the faults of whole files, what only the FE has. */
    void state(List<Problem> problems, Overlay overlay) {
        List<Chip> chips = new ArrayList<>();
        if (!overlay.status().isEmpty()) {
            chips.add(new Chip(overlay.status(), overlay.drift().isEmpty() ? theme.selection() : theme.warning()));
        }
        problems.stream().limit(MOST_CHIPS).forEach(each -> chips.add(new Chip(each.message(), theme.error())));
        List<String> extra = overlay.drift().onlyOnFe();
        extra.stream()
                .limit(MOST_CHIPS)
                .forEach(line -> chips.add(new Chip("Only on the FE: " + line, theme.warning())));
        int omitted = Math.max(0, problems.size() - MOST_CHIPS) + Math.max(0, extra.size() - MOST_CHIPS);
        if (omitted > 0) {
            chips.add(new Chip("and " + omitted + " more", theme.quiet()));
        }
        for (int row = 0; row < chips.size(); row++) {
            chip(row, chips.get(row).text(), chips.get(row).dot());
        }
    }

    void zoom(double zoom) {
        Point corner = new Point(canvas.right() - 2 * INSET, canvas.bottom() - 2 * INSET);
        String text = Math.round(zoom * 100) + "%";
        Box line = Box.between(corner.plus(-Lettering.SMALL.width(text), 0), corner);
        surface.fill(line.grown(INSET - 2), INSET - 2, theme.background());
        surface.text(text, corner, Anchor.END, Lettering.SMALL, theme.mutedText());
    }

    private void centred(String title, String... lines) {
        Point middle = canvas.centre();
        surface.text(title, middle.plus(0, -26), Anchor.MIDDLE, Lettering.TITLE, theme.text());
        for (int i = 0; i < lines.length; i++) {
            String line = Lettering.BODY.fit(lines[i], canvas.width() - 2 * INSET);
            surface.text(line, middle.plus(0, 20 * i), Anchor.MIDDLE, Lettering.BODY, theme.mutedText());
        }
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
