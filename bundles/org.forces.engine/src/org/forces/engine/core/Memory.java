package org.forces.engine.core;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/**
 * Off-heap memory by address. One constant segment over all of it lets the compiler turn an access into a plain load;
 * {@link Packet} checks the bounds.
 */
final class Memory {
    static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);
    static final ValueLayout.OfByte BYTE = ValueLayout.JAVA_BYTE;
    static final ValueLayout.OfChar U16 = ValueLayout.JAVA_CHAR_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);
    static final ValueLayout.OfInt I32 = ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);
    static final ValueLayout.OfLong I64 = ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.BIG_ENDIAN);
    static final ValueLayout.OfInt SLOT = ValueLayout.JAVA_INT_UNALIGNED;
    static final ValueLayout.OfLong TWO_SLOTS = ValueLayout.JAVA_LONG_UNALIGNED;

    private Memory() {}

    /** A sum. The masks change nothing, but prove to the compiler that the segment's own check cannot fail. */
    static long offset(long address, int offset) {
        return (address & Long.MAX_VALUE >>> 1) + (offset & Integer.MAX_VALUE);
    }

    static void copy(long from, long to, int length) {
        MemorySegment.copy(ALL, from, ALL, to, length);
    }
}
