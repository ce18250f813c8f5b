package org.forces.engine;

import org.eclipse.jdt.annotation.Nullable;

/**
 * What the engine offers one LFB instance. Unless a method says otherwise, only the instance's own code calls it.
 *
 * @noimplement
 */
public interface LfbContext {
    /** The output port with this name. Ask in the constructor; the result follows every change of the graph. */
    Output output(String name);

    /** The group output port with this name. Ask in the constructor. */
    OutputGroup outputGroup(String name);

    /** A queue in which packets may stay between calls. It lasts as long as the instance. */
    PacketQueue newQueue();

    /** Drops and counts a packet. In a parallel section, its Merger is told. */
    void drop(Packet packet, DropCause cause);

    /** Ends the path of a packet that has left the datapath on purpose, as one redirected to the CE has. */
    void consume(Packet packet);

    /** A new packet with undefined bytes and no metadata, or null, counted as a drop, if there is no buffer. */
    @Nullable
    Packet allocate(int length);

    /** Asks for one call of {@link Lfb#resume}. With zero it comes once the batches now under way are done. */
    void resumeIn(long nanoseconds);

    /** Nanoseconds since 1970, read once for a batch. */
    long now();

    /**
     * How often the packets' timestamps have changed clocks, as they do when captures begin or end playing.
     *
     * @noreference
     */
    int clockChanges();

    /**
     * Runs a task in the place of {@link Lfb#process}, so that it may make, send or drop packets. Any thread may call
     * this. The task is not run if the instance is not in the graph by then.
     *
     * @return false if too many tasks are waiting
     */
    boolean post(Runnable task);
}
