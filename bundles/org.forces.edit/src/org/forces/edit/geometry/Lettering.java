package org.forces.edit.geometry;

/**
 * The sizes of text on a diagram. Widths are estimated, for a wide sans-serif face, and not measured: a design then
 * has the same geometry on every machine, and with no display.
 */
public enum Lettering {
    TITLE(13, true),
    BODY(12, false),
    SMALL(10, false),
    TAG(10, true);

    private final int size;
    private final boolean bold;

    Lettering(int size, boolean bold) {
        this.size = size;
        this.bold = bold;
    }

    /** The em size, in diagram units. */
    public int size() {
        return size;
    }

    public boolean bold() {
        return bold;
    }

    public int width(String text) {
        double ems = 0;
        for (int i = 0; i < text.length(); i++) {
            ems += ems(text.charAt(i));
        }
        return (int) Math.ceil(ems * size * (bold ? 1.13 : 1));
    }

    /** The text, cut short with an ellipsis if it is wider than the room. */
    public String fit(String text, int room) {
        if (width(text) <= room) {
            return text;
        }
        int end = Math.min(text.length(), Math.max(room, 0));
        while (end > 0
                && (width(text.substring(0, end) + "…") > room || Character.isHighSurrogate(text.charAt(end - 1)))) {
            end--;
        }
        return text.substring(0, end) + "…";
    }

    private static double ems(char c) {
        if ("iljI.,:;'|! ·".indexOf(c) >= 0) {
            return 0.31;
        }
        if ("ftr-[]()/".indexOf(c) >= 0) {
            return 0.4;
        }
        if ("mwMW@%".indexOf(c) >= 0 || c >= '\u2000') {
            return c >= '\u2000' ? 1 : 0.95;
        }
        return Character.isUpperCase(c) ? 0.7 : 0.63;
    }
}
