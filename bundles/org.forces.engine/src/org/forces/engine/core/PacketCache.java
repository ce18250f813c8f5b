package org.forces.engine.core;

import java.util.ArrayList;
import java.util.List;

/** One lane's free packets. The last freed is the first reused, while it is still in the processor's cache. */
final class PacketCache {
    private static final int REFILL = 256;
    private static final int MOST = 8192;

    private final IdList free = new IdList();
    private final List<IdList> spares = new ArrayList<>();
    private long drawn;

    /** Makes sure that {@link #take} can be called this often. */
    boolean reserve(int count) {
        if (free.size < count) {
            drawn += PacketStore.take(free, count - free.size + REFILL, false);
        }
        return free.size >= count;
    }

    Descriptor take() {
        return PacketStore.packet(free.ids[--free.size]);
    }

    void takeInto(IdList list, int count) {
        free.size -= count;
        list.addAll(free.ids, free.size, count);
    }

    /** Takes a packet that finishing a task needs, even when new packets are being refused. */
    Descriptor takeFromReserve() {
        if (free.size == 0) {
            drawn += PacketStore.take(free, 1, true);
        }
        return take();
    }

    void release(Descriptor packet) {
        free.add(packet.id);
        trim();
    }

    void releaseAll(int[] packets, int from, int count) {
        free.addAll(packets, from, count);
        trim();
    }

    /** A lane may free what others take, and they find it only in the store. */
    private void trim() {
        if (free.size > MOST) {
            shrinkTo(MOST / 2);
        }
    }

    /** A list in which a Splitter keeps free packets of its own, until {@link #reclaimSpares}. */
    IdList newSpares() {
        spares.add(new IdList());
        return spares.getLast();
    }

    void reclaimSpares() {
        for (IdList list : spares) {
            free.addAll(list.ids, 0, list.size);
            list.size = 0;
        }
        spares.clear();
    }

    void shrinkTo(int size) {
        int surplus = Math.max(0, free.size - size);
        PacketStore.giveBack(free, surplus);
        drawn -= surplus;
    }

    /** Packets taken here less those released here. */
    long inUse() {
        return drawn - free.size - spares.stream().mapToInt(list -> list.size).sum();
    }
}
