package org.forces.model.source;

/** How large and how deep an input may be. Each is far above real use, and is checked before the work is done. */
public final class Limits {
    /** Bytes of a design, profile, library or table. */
    public static final int FILE_BYTES = 256 << 20;
    /** Levels of XML elements, and of types, base classes and loaded libraries inside each other. */
    public static final int DEPTH = 100;
    /** Elements of one XML file. */
    public static final int ELEMENTS = 2_000_000;
    /** Rows of one CSV table. */
    public static final int ROWS = 10_000_000;
    /** Scalars in one type, with its fixed-size arrays filled. */
    public static final int TYPE_SCALARS = 1_000_000;
    /** Library files that one design or library brings in. */
    public static final int LIBRARIES = 500;

    private Limits() {}
}
