package org.forces.model.schema;

import java.util.Locale;

/** The built-in integer types. */
public enum IntKind {
    CHAR(1, true),
    UCHAR(1, false),
    INT16(2, true),
    UINT16(2, false),
    INT32(4, true),
    UINT32(4, false),
    INT64(8, true),
    UINT64(8, false);

    private final int bytes;
    private final boolean signed;

    IntKind(int bytes, boolean signed) {
        this.bytes = bytes;
        this.signed = signed;
    }

    /** The size on the wire. */
    public int bytes() {
        return bytes;
    }

    public boolean signed() {
        return signed;
    }

    /** The name that libraries use. */
    public String typeName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public long min() {
        return signed ? -1L << (8 * bytes - 1) : 0;
    }

    /** The largest value; that of uint64 has all bits set, so compare with {@link #compare}. */
    public long max() {
        return -1L >>> (64 - 8 * bytes + (signed ? 1 : 0));
    }

    public int compare(long a, long b) {
        return this == UINT64 ? Long.compareUnsigned(a, b) : Long.compare(a, b);
    }

    public boolean holds(long value) {
        return bytes == 8 || value >= min() && value <= max();
    }

    /** The value in decimal. */
    public String format(long value) {
        return this == UINT64 ? Long.toUnsignedString(value) : Long.toString(value);
    }
}
