package org.forces.engine;

/**
 * The packets that one link delivers in one call. It is valid only during that call.
 *
 * @noimplement
 */
public interface Batch {
    /** No batch is larger, so an LFB can size its scratch arrays once. */
    int MAX_SIZE = 256;

    int size();

    Packet get(int index);

    /**
     * Leaves a packet out of {@link Output#sendAll}, to be sent or dropped by itself. The indexes do not change. Taking
     * out the few unusual packets is faster than sending each of the others.
     */
    Packet takeOut(int index);

    /** The name of the input port at which the packets came. */
    String input();

    /** The index within a group input port; zero for any other port. */
    int inputIndex();

    /** The sum of the packets' lengths. */
    long bytes();
}
