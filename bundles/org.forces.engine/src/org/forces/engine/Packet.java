package org.forces.engine;

import java.lang.foreign.MemorySegment;
import java.util.Map;

/**
 * A packet, or a part of one in a parallel section: its bytes and its metadata. Offsets count from the first byte,
 * numbers are in network order, and an access out of bounds throws. Packets are recycled, so an LFB keeps one only in a
 * {@link PacketQueue}.
 *
 * @noimplement
 */
public interface Packet {
    /** The longest packet, which is also the most that a capture file holds of one. */
    int MAX_LENGTH = 262_144;

    int length();

    int u8(int offset);

    int u16(int offset);

    int i32(int offset);

    /** Six bytes, as a MAC address has. */
    long u48(int offset);

    long i64(int offset);

    void setU8(int offset, int value);

    void setU16(int offset, int value);

    void setI32(int offset, int value);

    void setU48(int offset, long value);

    void setI64(int offset, long value);

    void read(int offset, byte[] to, int toOffset, int count);

    void read(int offset, MemorySegment to, long toOffset, int count);

    void write(int offset, byte[] from, int fromOffset, int count);

    void write(int offset, MemorySegment from, long fromOffset, int count);

    /** A copy of the bytes. This allocates. */
    byte[] toBytes();

    /** Takes bytes off the front. */
    void strip(int count);

    /** Adds undefined bytes at the front. */
    void prepend(int count);

    /** Adds undefined bytes at the end. */
    void append(int count);

    /** Keeps only the first bytes. */
    void truncate(int newLength);

    boolean has(Metadata metadata);

    /** The value, or its low 64 bits; zero if the packet does not have it. */
    long get(Metadata metadata);

    /** The high 64 bits of a value of more than 8 bytes. */
    long getHigh(Metadata metadata);

    /** Keeps as many of the value's low bytes as the metadata has. */
    void set(Metadata metadata, long value);

    void set(Metadata metadata, long high, long low);

    /** Takes away a metadata. A part keeps those that its packet had when it was split. */
    void clear(Metadata metadata);

    /** Every metadata by ID, each in network order at its size on the wire. This allocates. */
    Map<Integer, byte[]> metadata();

    /** When it arrived, in nanoseconds since 1970: by the capture's clock if it came from a file. */
    long timestamp();

    void setTimestamp(long nanoseconds);

    /** How many bytes a capture's snapshot length cut off its end. */
    int uncaptured();

    void setUncaptured(int bytes);

    /** How many bytes stood before this chunk when it was split; zero for a whole packet. */
    int bytesBefore();

    /** The byte that stood after this chunk when it was split, or -1 if none did. */
    int byteAfter();

    /** Copies the last {@code wanted} of the {@link #bytesBefore} to the start of an array. */
    void readBefore(byte[] to, int wanted);
}
