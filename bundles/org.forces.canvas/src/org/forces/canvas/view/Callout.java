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

/** A few lines of text on a card, the same size at any zoom: a tooltip, or why a link cannot be made. */
public record Callout(Point at, List<Line> lines) {
    private static final int WIDEST = 420;
    private static final int PADDING = 10;
    private static final int LEADING = 17;
    private static final int MOST_LINES = 24;

    /** What a line says, which decides how it looks. */
    public enum Tone {
        TITLE,
        PLAIN,
        MUTED,
        GOOD,
        WARNING,
        ERROR;

        public Line says(String text) {
            return new Line(this, text);
        }
    }

    /** A paragraph, wrapped when it is painted. */
    public record Line(Tone tone, String text) {
        Lettering lettering() {
            return tone == Tone.TITLE ? Lettering.TITLE : Lettering.BODY;
        }
    }

    /** Paints below the pixel, or above it if there is no room, and inside the control. */
    void paint(Surface surface, Theme theme, Point pixel, Box control) {
        List<Line> rows = lines.stream()
                .flatMap(line -> wrap(line).stream())
                .limit(MOST_LINES)
                .toList();
        int width = 2 * PADDING
                + rows.stream()
                        .mapToInt(row -> row.lettering().width(row.text()))
                        .max()
                        .orElse(0);
        int height = PADDING + 2 + rows.size() * LEADING;
        int top = pixel.y() + 22 + height <= control.bottom() ? pixel.y() + 22 : Math.max(2, pixel.y() - 16 - height);
        Box box = new Box(Math.max(2, Math.min(pixel.x() + 8, control.right() - width - 4)), top, width, height);
        Tone first = lines.getFirst().tone();
        surface.fill(box.moved(0, 2).grown(2), 8, theme.shadow());
        surface.fill(box, 6, theme.card());
        surface.outline(box, 6, Pen.solid(first.compareTo(Tone.GOOD) < 0 ? theme.border() : ink(first, theme), 1));
        Point place = box.corner().plus(PADDING, 6 + LEADING / 2);
        for (Line row : rows) {
            surface.text(row.text(), place, Anchor.START, row.lettering(), ink(row.tone(), theme));
            place = place.plus(0, LEADING);
        }
    }

    private static List<Line> wrap(Line line) {
        List<Line> rows = new ArrayList<>();
        String row = "";
        for (String word : line.text().strip().split("\\s+")) {
            String longer = row.isEmpty() ? word : row + " " + word;
            if (row.isEmpty() || line.lettering().width(longer) <= WIDEST) {
                row = line.lettering().fit(longer, WIDEST);
            } else {
                rows.add(line.tone().says(row));
                row = line.lettering().fit(word, WIDEST);
            }
        }
        if (!row.isEmpty()) {
            rows.add(line.tone().says(row));
        }
        return rows;
    }

    private static Ink ink(Tone tone, Theme theme) {
        return switch (tone) {
            case TITLE, PLAIN -> theme.text();
            case MUTED -> theme.mutedText();
            case GOOD -> theme.good();
            case WARNING -> theme.warning();
            case ERROR -> theme.error();
        };
    }
}
