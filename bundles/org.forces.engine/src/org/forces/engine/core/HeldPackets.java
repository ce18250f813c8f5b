package org.forces.engine.core;

import java.util.Arrays;
import java.util.Objects;
import org.forces.engine.Packet;
import org.forces.engine.PacketQueue;

/** A ring of the packets that an LFB holds, which its node counts as placed. */
final class HeldPackets implements PacketQueue {
    private final Node node;
    private int[] ring = new int[16];
    private int head;
    private int size;

    HeldPackets(Node node) {
        this.node = node;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isEmpty() {
        return size == 0;
    }

    @Override
    public void add(Packet packet) {
        if (size == ring.length) {
            int[] larger = new int[2 * size];
            Arrays.setAll(larger, this::idAt);
            ring = larger;
            head = 0;
        }
        ring[(head + size++) & (ring.length - 1)] = ((Descriptor) packet).id;
        node.queued++;
    }

    @Override
    public Descriptor peek() {
        return PacketStore.packet(idAt(Objects.checkIndex(0, size)));
    }

    @Override
    public Descriptor remove() {
        Descriptor packet = peek();
        head = (head + 1) & (ring.length - 1);
        size--;
        node.taken.add(packet.id);
        return packet;
    }

    int idAt(int position) {
        return ring[(head + position) & (ring.length - 1)];
    }
}
