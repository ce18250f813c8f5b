package org.forces.edit.paint;

/** The colours of a diagram. */
public enum Theme {
    LIGHT,
    DARK;

    private static final int[] LIGHT_ACCENTS = {0x2563eb, 0x0d9488, 0x7c3aed, 0xc2570c, 0xc0267c, 0x4d7c0f, 0x0e7490};
    private static final int[] DARK_ACCENTS = {0x6ea8fe, 0x3dd6c3, 0xb197fc, 0xfba55a, 0xf783bf, 0xa3d65c, 0x56cfe8};

    private Ink pick(int light, int dark) {
        return Ink.of(this == LIGHT ? light : dark);
    }

    public Ink background() {
        return pick(0xf8f9fb, 0x1b1d22);
    }

    public Ink grid() {
        return pick(0xeceff3, 0x23262d);
    }

    /** The body of a node, a label or a panel. */
    public Ink card() {
        return pick(0xffffff, 0x2a2d35);
    }

    public Ink border() {
        return pick(0xc3cad5, 0x4a505c);
    }

    public Ink shadow() {
        return pick(0x1e293b, 0x000000).faded(this == LIGHT ? 0.07 : 0.25);
    }

    public Ink text() {
        return pick(0x1a2230, 0xe8eaee);
    }

    public Ink mutedText() {
        return pick(0x566173, 0xa6aebc);
    }

    public Ink link() {
        return pick(0x526075, 0x9aa5b8);
    }

    /** Exception links, and ports that nothing uses yet. */
    public Ink quiet() {
        return pick(0x9aa4b4, 0x69717f);
    }

    public Ink selection() {
        return pick(0x1a73e8, 0x5aa2ff);
    }

    public Ink error() {
        return pick(0xd92d20, 0xff6b61);
    }

    public Ink warning() {
        return pick(0xc77700, 0xf5b83d);
    }

    /** Legal inputs, and links that carry packets. */
    public Ink good() {
        return pick(0x15894a, 0x4ccf85);
    }

    /** A traced packet's path. */
    public Ink trace() {
        return pick(0xc026d3, 0xe879f9);
    }

    public Ink flood() {
        return accent(2);
    }

    public Ink split() {
        return accent(6);
    }

    /** One of a few hues that tell families of LFB classes apart. */
    public Ink accent(int family) {
        int hue = Math.floorMod(family, LIGHT_ACCENTS.length);
        return pick(LIGHT_ACCENTS[hue], DARK_ACCENTS[hue]);
    }
}
