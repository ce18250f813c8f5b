package org.forces.edit.paint;

/** A colour, as {@code 0xRRGGBB}, with an opacity from 0 to 255. */
public record Ink(int rgb, int alpha) {
    public static Ink of(int rgb) {
        return new Ink(rgb, 255);
    }

    public int red() {
        return rgb >> 16 & 255;
    }

    public int green() {
        return rgb >> 8 & 255;
    }

    public int blue() {
        return rgb & 255;
    }

    /** This ink at a fraction of its opacity. */
    public Ink faded(double fraction) {
        return new Ink(rgb, (int) Math.round(alpha * fraction));
    }

    /** The solid colour that lies this fraction of the way to another. */
    public Ink towards(Ink other, double fraction) {
        return of(mix(red(), other.red(), fraction) << 16
                | mix(green(), other.green(), fraction) << 8
                | mix(blue(), other.blue(), fraction));
    }

    private static int mix(int from, int to, double fraction) {
        return (int) Math.round(from + (to - from) * fraction);
    }
}
