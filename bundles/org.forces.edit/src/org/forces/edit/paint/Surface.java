package org.forces.edit.paint;

import java.util.List;
import org.forces.edit.geometry.Box;
import org.forces.edit.geometry.Lettering;
import org.forces.edit.geometry.Point;

/** All that a painter needs of a screen, an image or an SVG file. Coordinates are diagram units. */
public interface Surface {
    /** Which part of a text stands at the given point. */
    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double fraction;

        Anchor(double fraction) {
            this.fraction = fraction;
        }

        /** How far left of the point a text of this width begins. */
        public double offset(double width) {
            return fraction * width;
        }
    }

    /** How far below a line's middle its baseline lies, in ems. */
    double BASELINE = 0.36;

    /** Fills a box with rounded corners; a radius of half its side gives a disc. */
    void fill(Box box, int radius, Ink ink);

    void outline(Box box, int radius, Pen pen);

    /** Draws a line through the points, rounding its corners as {@link Corners} does. */
    void line(List<Point> points, int radius, Pen pen);

    void polygon(List<Point> points, Ink ink);

    /** Draws one line of text, vertically centred on the point. */
    void text(String text, Point at, Anchor anchor, Lettering lettering, Ink ink);
}
