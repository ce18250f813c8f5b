package org.forces.lfbs.regex;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import org.forces.engine.Packet;
import org.forces.engine.core.InPlace;

/**
 * The bytes that one search sees, where they lie in the packet. A match belongs to the chunk in which it ends. The byte
 * on either side tells {@code ^}, {@code $} and {@code \b} that the packet goes on.
 *
 * <pre>
 * | context | overlap ... | the packet or chunk ... | context |
 * 0                       own                       end       length
 * </pre>
 */
final class Window {
    private static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    long address;
    int length;

    /** Whether the first byte is the one at which the search starts, and so no context. */
    boolean atStart;

    /** -1 if no earlier chunk was searched, so that a match of no bytes at the start belongs here too. */
    private int own;

    private int end;
    private MemorySegment copy = MemorySegment.NULL;
    private byte[] before = {};

    /** Frames what a packet or chunk has of a range of the whole packet; false if that is nothing. */
    boolean load(Packet packet, Range range, int overlap) {
        int offset = packet.bytesBefore();
        int last = offset + packet.length();
        int from = Math.max(offset, range.start);
        int to = Math.min(last, range.end);
        boolean emptyRangeEndsHere = range.start == range.end && (offset < from || from == 0);
        if (from > to || from == to && !emptyRangeEndsHere) {
            return false;
        }
        int first = (int) Math.max(range.start, from - 1L - overlap);
        boolean continues = to < range.end && packet.byteAfter() >= 0;
        atStart = first == range.start && !range.isSequel;
        own = from == range.start ? -1 : from - first;
        end = to - first;
        length = end + (continues ? 1 : 0);
        long inPlace = InPlace.address(packet);
        address = (inPlace != InPlace.APART ? inPlace : copy(packet, Math.max(0, offset - first))) + first - offset;
        return true;
    }

    /** Whether a match that ends at this offset belongs to the packet or chunk. */
    boolean owns(long matchEnd) {
        return matchEnd > own && matchEnd <= end;
    }

    /** The offset at which the last match that belongs here can end. */
    int end() {
        return end;
    }

    int byteAt(int offset) {
        return MEMORY.get(ValueLayout.JAVA_BYTE, address + offset) & 0xFF;
    }

    /** Puts a chunk that an LFB has rewritten between its neighbours again, and gives its address there. */
    private long copy(Packet chunk, int bytesBefore) {
        int size = bytesBefore + chunk.length() + 1;
        if (copy.byteSize() < size) {
            copy = Arena.ofAuto().allocate(2L * size);
            before = new byte[2 * size];
        }
        chunk.readBefore(before, bytesBefore);
        MemorySegment.copy(before, 0, copy, ValueLayout.JAVA_BYTE, 0, bytesBefore);
        chunk.read(0, copy, bytesBefore, chunk.length());
        copy.set(ValueLayout.JAVA_BYTE, size - 1, (byte) chunk.byteAfter());
        return copy.address() + bytesBefore;
    }
}
