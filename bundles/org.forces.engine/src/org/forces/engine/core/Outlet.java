package org.forces.engine.core;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Output;
import org.forces.engine.Packet;

/** The packets that wait at an output, and the link that they will take. */
final class Outlet extends PacketList implements Output {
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

    Outlet(String name, int index, @Nullable DropCause cause) {
        this.name = name;
        this.index = index;
        this.cause = cause;
    }

    @Override
    public void send(Packet packet) {
        add(((Descriptor) packet).id);
        totalLength += packet.length();
    }

    @Override
    public void sendAll(Batch batch) {
        int first = size;
        addAll((Delivery) batch);
        totalLength += size - first == batch.size() ? batch.bytes() : PacketStore.totalLength(ids, first, size - first);
    }

    @Override
    public boolean isLinked() {
        return target != null;
    }

    /** Whether this is no port, but where an LFB drops packets. */
    boolean isDrain() {
        return name.isEmpty() && cause != null;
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
