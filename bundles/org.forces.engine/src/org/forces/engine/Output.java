package org.forces.engine;

/**
 * One output port, or one index of a group. What is sent here moves on when the LFB returns.
 *
 * @noimplement
 */
public interface Output {
    void send(Packet packet);

    /** Sends every packet of the batch that was not taken out. */
    void sendAll(Batch batch);

    /** Whether a link starts here. If not, what is sent is dropped and counted. */
    boolean isLinked();
}
