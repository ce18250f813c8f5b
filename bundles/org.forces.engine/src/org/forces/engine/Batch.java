package org.forces.engine;

import java.util.BitSet;
import java.util.Objects;

/** The packets that one link delivers in one call. It is valid only during that call. */
public final class Batch {
    /** No batch is larger, so an LFB can size its scratch arrays once. */
    public static final int MAX_SIZE = 256;

    int[] ids = new int[0];
    int from;
    int size;
    int lastFetched;

    /** The packets taken out, by index. */
    final BitSet removed = new BitSet(MAX_SIZE);

    private String input = "";
    private int inputIndex;
    private long bytesGiven;

    Batch() {}

    /** Makes this as much of a list, from a position on, as a batch can hold. */
    void cover(PacketList packets, int first, Output link) {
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

    public int size() {
        return size;
    }

    public Packet get(int index) {
        lastFetched = index;
        return PacketStore.packet(ids[from + Objects.checkIndex(index, size)]);
    }

    /**
     * Leaves a packet out of {@link Output#sendAll}, to be sent or dropped by itself. The indexes do not change. Taking
     * out the few unusual packets is faster than sending each of the others.
     */
    public Packet takeOut(int index) {
        Packet packet = get(index);
        removed.set(index);
        return packet;
    }

    /** The name of the input port at which the packets came. */
    public String input() {
        return input;
    }

    /** The index within a group input port; zero for any other port. */
    public int inputIndex() {
        return inputIndex;
    }

    /** The sum of the packets' lengths. */
    public long bytes() {
        return EngineThread.current().resized ? PacketStore.totalLength(ids, from, size) : bytesGiven;
    }
}
