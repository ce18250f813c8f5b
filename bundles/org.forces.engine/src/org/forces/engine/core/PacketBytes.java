package org.forces.engine.core;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Packet;

/**
 * The bytes of a {@link Packet}: an off-heap buffer with headroom, or a view of another packet's that is copied on the
 * first write.
 */
abstract sealed class PacketBytes implements Packet permits Descriptor {
    long address;
    int length;

    /** Whether the bytes are another packet's. */
    boolean shared;

    /** Whether this is a part with the bytes and the ends that its Splitter gave it. */
    boolean intact;

    /** How far the first byte has moved since this became a part, which lets a Merger line up changes. */
    int shift;

    private long buffer;
    private int capacity = PacketStore.BUFFER_SIZE;

    /** Keeps alive a buffer that is larger than the slab's. */
    private @Nullable MemorySegment large;

    PacketBytes(long buffer) {
        this.buffer = buffer;
    }

    @Override
    public final int length() {
        return length;
    }

    @Override
    public final int u8(int offset) {
        return Memory.ALL.get(Memory.BYTE, at(offset, 1)) & 0xFF;
    }

    @Override
    public final int u16(int offset) {
        return Memory.ALL.get(Memory.U16, at(offset, 2));
    }

    @Override
    public final int i32(int offset) {
        return Memory.ALL.get(Memory.I32, at(offset, 4));
    }

    @Override
    public final long u48(int offset) {
        long at = at(offset, 6);
        return (long) Memory.ALL.get(Memory.U16, at) << 32 | Memory.ALL.get(Memory.I32, at + 2) & 0xFFFF_FFFFL;
    }

    @Override
    public final long i64(int offset) {
        return Memory.ALL.get(Memory.I64, at(offset, 8));
    }

    @Override
    public final void setU8(int offset, int value) {
        Memory.ALL.set(Memory.BYTE, writable(offset, 1), (byte) value);
    }

    @Override
    public final void setU16(int offset, int value) {
        Memory.ALL.set(Memory.U16, writable(offset, 2), (char) value);
    }

    @Override
    public final void setI32(int offset, int value) {
        Memory.ALL.set(Memory.I32, writable(offset, 4), value);
    }

    @Override
    public final void setU48(int offset, long value) {
        long at = writable(offset, 6);
        Memory.ALL.set(Memory.U16, at, (char) (value >>> 32));
        Memory.ALL.set(Memory.I32, at + 2, (int) value);
    }

    @Override
    public final void setI64(int offset, long value) {
        Memory.ALL.set(Memory.I64, writable(offset, 8), value);
    }

    @Override
    public final void read(int offset, byte[] to, int toOffset, int count) {
        MemorySegment.copy(Memory.ALL, Memory.BYTE, at(offset, count), to, toOffset, count);
    }

    @Override
    public final void read(int offset, MemorySegment to, long toOffset, int count) {
        MemorySegment.copy(Memory.ALL, at(offset, count), to, toOffset, count);
    }

    @Override
    public final void write(int offset, byte[] from, int fromOffset, int count) {
        MemorySegment.copy(from, fromOffset, Memory.ALL, Memory.BYTE, writable(offset, count), count);
    }

    @Override
    public final void write(int offset, MemorySegment from, long fromOffset, int count) {
        MemorySegment.copy(from, fromOffset, Memory.ALL, writable(offset, count), count);
    }

    @Override
    public final byte[] toBytes() {
        byte[] bytes = new byte[length];
        read(0, bytes, 0, length);
        return bytes;
    }

    @Override
    public final void strip(int count) {
        at(0, count);
        beforeResize();
        address += count;
        length -= count;
        shift += count;
    }

    @Override
    public final void prepend(int count) {
        beforeGrowth(count);
        if (shared || address - count < buffer) {
            relocate(count, 0);
        }
        address -= count;
        length += count;
        shift -= count;
    }

    @Override
    public final void append(int count) {
        beforeGrowth(count);
        if (shared || address + length + count > buffer + capacity) {
            relocate(0, count);
        }
        length += count;
    }

    @Override
    public final void truncate(int newLength) {
        at(0, newLength);
        beforeResize();
        length = newLength;
    }

    /** What changes a packet calls this first, or at least {@link Loan#callIn}. */
    final void beforeChange() {
        Loan.callIn();
        intact = false;
    }

    /** Makes this a packet of undefined bytes in its own buffer. */
    final void blank(int newLength) {
        if (newLength < 0 || newLength > capacity - PacketStore.HEADROOM) {
            enlarge(Objects.checkIndex(newLength, MAX_LENGTH + 1) + PacketStore.HEADROOM);
        }
        address = buffer + PacketStore.HEADROOM;
        length = newLength;
        own();
    }

    /** Takes the bytes of a packet that owns them and is about to be freed, by exchanging buffers. */
    final void adoptBytes(PacketBytes other) {
        long ownBuffer = buffer;
        int ownCapacity = capacity;
        buffer = other.buffer;
        capacity = other.capacity;
        other.buffer = ownBuffer;
        other.capacity = ownCapacity;
        if (large != other.large) {
            MemorySegment ownLarge = large;
            large = other.large;
            other.large = ownLarge;
        }
        address = other.address;
        length = other.length;
        own();
    }

    private long at(int offset, int count) {
        int end = offset + count;
        if ((offset | count | end) < 0 || end > length) {
            throw outOfBounds(offset, count);
        }
        return Memory.offset(address, offset);
    }

    private IndexOutOfBoundsException outOfBounds(int offset, int count) {
        return new IndexOutOfBoundsException(count + " bytes at " + offset + " of a packet of " + length);
    }

    private long writable(int offset, int count) {
        Loan.callIn();
        if (shared) {
            relocate(0, 0);
        }
        return at(offset, count);
    }

    private void beforeResize() {
        beforeChange();
        EngineThread.current().resized = true;
    }

    private void beforeGrowth(int count) {
        if (count < 0 || count > MAX_LENGTH - length) {
            throw outOfBounds(length, count);
        }
        beforeResize();
    }

    private void relocate(int roomBefore, int roomAfter) {
        MemorySegment source = large;
        int start = PacketStore.HEADROOM + roomBefore;
        if (start + length + roomAfter > capacity) {
            enlarge(start + length + roomAfter);
        }
        Memory.copy(address, buffer + start, length);
        Reference.reachabilityFence(source);
        address = buffer + start;
        own();
    }

    private void own() {
        shared = false;
        intact = false;
    }

    private void enlarge(int size) {
        int rounded = Integer.highestOneBit(size - 1) * 2;
        MemorySegment segment = Arena.ofAuto().allocate(rounded, 64);
        large = segment;
        buffer = segment.address();
        capacity = rounded;
    }
}
