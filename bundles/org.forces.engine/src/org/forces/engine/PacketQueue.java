package org.forces.engine;

/**
 * Packets that an LFB holds between calls, first in first out. The LFB enforces its own limit on the size.
 *
 * @noimplement
 */
public interface PacketQueue {
    int size();

    boolean isEmpty();

    void add(Packet packet);

    /** The oldest packet, which stays in the queue. */
    Packet peek();

    /** Takes the oldest packet, which must then be sent or dropped like any other. */
    Packet remove();
}
