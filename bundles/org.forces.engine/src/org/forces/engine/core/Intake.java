package org.forces.engine.core;

import org.eclipse.jdt.annotation.Nullable;
import org.forces.engine.DropCause;
import org.forces.engine.Metadata;

/** Fills one burst of packets for a port. All that can be is done for the whole burst, before or after. */
final class Intake implements Receiver {
    private final Node node;
    private final long portId;
    private final IdList burst = new IdList();
    private int filled;
    private long bytes;
    private long now;

    Intake(Node node, int portId) {
        this.node = node;
        this.portId = Integer.toUnsignedLong(portId);
    }

    void begin(int most) {
        PacketCache cache = node.lane.cache;
        if (cache.reserve(most)) {
            cache.takeInto(burst, most);
        }
        now = node.now();
        EngineThread.current().resized = false;
    }

    @Override
    public @Nullable Descriptor next(int length) {
        int at = filled;
        if (at == burst.size) {
            lost(DropCause.NO_BUFFER, 1);
            return null;
        }
        Descriptor packet = PacketStore.packet(burst.ids[at]);
        packet.reset(length, now);
        packet.set(Metadata.PHY_PORT_ID, portId);
        filled = at + 1;
        bytes += length;
        return packet;
    }

    @Override
    public void lost(DropCause cause, int frames) {
        node.countLost(cause, frames);
    }

    /** Sends on the packets that were filled, and frees the rest. */
    void end(Outlet out) {
        node.lane.cache.releaseAll(burst.ids, filled, burst.size - filled);
        node.countReceived(burst.ids, filled);
        boolean resized = EngineThread.current().resized;
        out.addAll(burst.ids, 0, filled, resized ? PacketStore.totalLength(burst.ids, 0, filled) : bytes);
        burst.size = 0;
        filled = 0;
        bytes = 0;
    }
}
