package org.forces.engine.core;

import java.lang.foreign.Arena;

/** Every packet of the process, made in slabs on demand and recycled for ever. Lanes draw on it in bulk. */
final class PacketStore {
    static final int HEADROOM = 128;

    /** An odd number of cache lines, so that the headers of a batch do not compete for one cache set. */
    static final int BUFFER_SIZE = 33 * 64;

    /** The metadata's slots, and a line more for the same reason. */
    private static final int VALUES_SIZE = MetadataKind.SLOTS * Integer.BYTES + 64;

    private static final int LIMIT = 1 << 18;
    private static final int RESERVE = 1 << 15;
    private static final int SLAB = 256;
    private static final Descriptor[] PACKETS = new Descriptor[LIMIT];
    private static final IdList FREE = new IdList();
    private static int made;

    private PacketStore() {}

    static Descriptor packet(int id) {
        return PACKETS[id & (LIMIT - 1)];
    }

    static long totalLength(int[] ids, int from, int count) {
        long sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += packet(ids[i]).length;
        }
        return sum;
    }

    /** Moves up to {@code count} free packets to a list, and says how many. */
    static synchronized int take(IdList to, int count, boolean fromReserve) {
        while (FREE.size < count && made < (fromReserve ? LIMIT : LIMIT - RESERVE)) {
            long slab = Arena.global().allocate((long) SLAB * BUFFER_SIZE, 64).address();
            long values = Arena.global().allocate((long) SLAB * VALUES_SIZE, 64).address();
            for (int i = 0; i < SLAB; i++) {
                PACKETS[made] = new Descriptor(made, slab + (long) i * BUFFER_SIZE, values + (long) i * VALUES_SIZE);
                FREE.add(made++);
            }
        }
        int moved = Math.min(count, FREE.size);
        FREE.size -= moved;
        to.addAll(FREE.ids, FREE.size, moved);
        return moved;
    }

    static synchronized long bytes() {
        return (long) made * (BUFFER_SIZE + VALUES_SIZE);
    }

    static synchronized void giveBack(IdList from, int count) {
        from.size -= count;
        FREE.addAll(from.ids, from.size, count);
    }
}
