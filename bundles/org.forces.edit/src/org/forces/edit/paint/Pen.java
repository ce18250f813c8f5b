package org.forces.edit.paint;

/** How a line is drawn. Its ends and joins are round. */
public record Pen(Ink ink, float width, boolean dashed) {
    /** The length of a dash, and of the gap after it. */
    public static final int DASH = 4;

    public static Pen solid(Ink ink, double width) {
        return new Pen(ink, (float) width, false);
    }

    public static Pen dashed(Ink ink, double width) {
        return new Pen(ink, (float) width, true);
    }
}
