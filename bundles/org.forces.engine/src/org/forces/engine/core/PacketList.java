package org.forces.engine.core;

/** A list of packets that knows the sum of their lengths, so that the next link need not look at each to count it. */
class PacketList extends IdList {
    long totalLength;

    final void addAll(int[] source, int from, int count, long length) {
        addAll(source, from, count);
        totalLength += length;
    }

    /** Adds up the lengths again, after packets were taken out. */
    final void measure() {
        totalLength = PacketStore.totalLength(ids, 0, size);
    }

    void clear() {
        size = 0;
        totalLength = 0;
    }

    /** Moves everything to an empty list without copying. */
    final void moveTo(PacketList empty) {
        int[] spare = empty.ids;
        empty.ids = ids;
        empty.size = size;
        empty.totalLength = totalLength;
        ids = spare;
        clear();
    }
}
