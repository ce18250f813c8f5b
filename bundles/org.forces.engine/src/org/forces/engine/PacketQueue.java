package org.forces.engine;

import java.util.Arrays;
import java.util.Objects;

/** Packets that an LFB holds between calls, first in first out. The LFB enforces its own limit on the size. */
public final class PacketQueue {
    private final Node node;
    private int[] ring = new int[16];
    private int head;
    private int size;

    PacketQueue(Node node) {
        this.node = node;
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(Packet packet) {
        if (size == ring.length) {
            int[] larger = new int[2 * size];
            Arrays.setAll(larger, this::idAt);
            ring = larger;
            head = 0;
        }
        ring[(head + size++) & (ring.length - 1)] = packet.id;
        node.queued++;
    }

    /** The oldest packet, which stays in the queue. */
    public Packet peek() {
        return PacketStore.packet(idAt(Objects.checkIndex(0, size)));
    }

    /** Takes the oldest packet, which must then be sent or dropped like any other. */
    public Packet remove() {
        Packet packet = peek();
        head = (head + 1) & (ring.length - 1);
        size--;
        node.taken.add(packet.id);
        return packet;
    }

    int idAt(int position) {
        return ring[(head + position) & (ring.length - 1)];
    }
}
