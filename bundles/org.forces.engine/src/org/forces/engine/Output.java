package org.forces.engine;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** One output port, or one index of a group. What is sent here moves on when the LFB returns. */
public final class Output extends PacketList {
    final String name;
    final int index;

    /** Why packets are dropped while there is no target; null if they have left the datapath on purpose. */
    final @Nullable DropCause cause;

    @Nullable
    Node target;

    String input = "";
    int inputIndex;

    /** The link's place in its lane's order of delivery. */
    int rank;

    boolean closesLoop;

    // How many of the waiting packets, and of their bytes, have been counted.
    int settled;
    private long settledLength;

    long packets;
    long bytes;

    Output(String name, int index, @Nullable DropCause cause) {
        this.name = name;
        this.index = index;
        this.cause = cause;
    }

    public void send(Packet packet) {
        add(packet.id);
        totalLength += packet.length;
    }

    /** Sends every packet of the batch that was not taken out. */
    public void sendAll(Batch batch) {
        int first = size;
        addAll(batch);
        totalLength += size - first == batch.size ? batch.bytes() : PacketStore.totalLength(ids, first, size - first);
    }

    /** Whether a link starts here. If not, what is sent is dropped and counted. */
    public boolean isLinked() {
        return target != null;
    }

    /** Counts what was sent since the last {@link #settle}. */
    void count() {
        packets += size - settled;
        bytes += totalLength - settledLength;
    }

    /** Notes that all that waits has been counted. */
    void settle() {
        settled = size;
        settledLength = totalLength;
    }

    @Override
    void clear() {
        super.clear();
        settle();
    }

    /** The node at the end of a link that is known to exist. */
    Node target() {
        return Objects.requireNonNull(target);
    }

    void link(Node node, String port, int portIndex) {
        target = node;
        input = port.intern();
        inputIndex = portIndex;
    }
}
