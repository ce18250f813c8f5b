package org.forces.engine;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** One output port, or one index of a group. What is sent here moves on when the LFB returns. */
public final class Output extends IdList {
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

    /** How many of the waiting packets have been counted. */
    int settled;

    long packets;
    long bytes;

    Output(String name, int index, @Nullable DropCause cause) {
        this.name = name;
        this.index = index;
        this.cause = cause;
    }

    public void send(Packet packet) {
        add(packet.id);
        bytes += packet.length;
    }

    /** Sends every packet of the batch that was not taken out. */
    public void sendAll(Batch batch) {
        int first = size;
        addAll(batch);
        bytes += PacketStore.totalLength(ids, first, size - first);
    }

    void sendAll(int[] source, int from, int count) {
        addAll(source, from, count);
        bytes += PacketStore.totalLength(source, from, count);
    }

    /** Whether a link starts here. If not, what is sent is dropped and counted. */
    public boolean isLinked() {
        return target != null;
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
