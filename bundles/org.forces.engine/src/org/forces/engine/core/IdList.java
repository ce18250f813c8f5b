package org.forces.engine.core;

import java.util.Arrays;

/** A growing list of packets. It holds their IDs, since storing a reference would cost a GC barrier. */
class IdList {
    int[] ids = {};
    int size;

    final Descriptor get(int index) {
        return PacketStore.packet(ids[index]);
    }

    final void add(int id) {
        int at = size;
        if (at >= ids.length) {
            reserve(1);
        }
        ids[at] = id;
        size = at + 1;
    }

    final void addAll(int[] source, int from, int count) {
        reserve(count);
        System.arraycopy(source, from, ids, size, count);
        size += count;
    }

    /** Adds the packets that were not taken out of a batch. */
    final void addAll(Delivery batch) {
        if (batch.removed.isEmpty()) {
            addAll(batch.ids, batch.from, batch.size);
            return;
        }
        for (int i = batch.removed.nextClearBit(0); i < batch.size; i = batch.removed.nextClearBit(i + 1)) {
            add(batch.ids[batch.from + i]);
        }
    }

    final void reserve(int more) {
        if (size + more > ids.length) {
            ids = Arrays.copyOf(ids, 2 * (size + more));
        }
    }
}
