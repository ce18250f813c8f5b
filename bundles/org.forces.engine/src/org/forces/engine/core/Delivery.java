package org.forces.engine.core;

import java.util.BitSet;
import java.util.Objects;
import org.forces.engine.Batch;

/** A lane's window on the packets that it is giving to an LFB. */
final class Delivery implements Batch {
    int[] ids = new int[0];
    int from;
    int size;
    int lastFetched;

    /** The packets taken out, by index. */
    final BitSet removed = new BitSet(MAX_SIZE);

    private String input = "";
    private int inputIndex;
    private long bytesGiven;

    /** Makes this as much of a list, from a position on, as a batch can hold. */
    void cover(PacketList packets, int first, Outlet link) {
        ids = packets.ids;
        from = first;
        size = Math.min(MAX_SIZE, packets.size - first);
        bytesGiven = size == packets.size ? packets.totalLength : PacketStore.totalLength(ids, from, size);
        EngineThread.current().resized = false;
        lastFetched = Integer.MAX_VALUE;
        removed.clear();
        input = link.input;
        inputIndex = link.inputIndex;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Descriptor get(int index) {
        lastFetched = index;
        return PacketStore.packet(ids[from + Objects.checkIndex(index, size)]);
    }

    @Override
    public Descriptor takeOut(int index) {
        Descriptor packet = get(index);
        removed.set(index);
        return packet;
    }

    @Override
    public String input() {
        return input;
    }

    @Override
    public int inputIndex() {
        return inputIndex;
    }

    @Override
    public long bytes() {
        return EngineThread.current().resized ? PacketStore.totalLength(ids, from, size) : bytesGiven;
    }
}
