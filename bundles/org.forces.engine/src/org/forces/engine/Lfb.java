package org.forces.engine;

/**
 * The per-packet work of one LFB instance.
 *
 * <p>The engine calls an instance from one thread at a time, so its fields need no locks. Nothing here should allocate
 * per packet.
 */
public interface Lfb {
    /**
     * Handles the packets that came by one link. Each must be sent to one {@link Output}, dropped or consumed through
     * the {@link LfbContext}, or put in a {@link PacketQueue}, and not be touched afterwards.
     *
     * <p>A packet that is forgotten is dropped and counted. If this method throws, so are the unsent packets up to the
     * one last fetched from the batch, and it is called again with the rest.
     */
    void process(Batch batch);

    /** Does the work that {@link LfbContext#resumeIn} asked for, such as sending queued packets. */
    default void resume() {}

    /** Called once the instance has left the graph. The engine drops what its queues still hold. */
    default void close() {}
}
