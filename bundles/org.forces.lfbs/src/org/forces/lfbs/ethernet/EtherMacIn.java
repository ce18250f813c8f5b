package org.forces.lfbs.ethernet;

import java.util.Arrays;
import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;

/** EtherMACIn (RFC 6956, 5.1.2). Broadcast and multicast frames count as local: ARP and ND depend on them. */
public final class EtherMacIn implements Lfb {
    private static final long GROUP_BIT = 1L << 40;

    private final LfbContext context;
    private final Output normal;
    private final Output bridged;
    private final Counter received;
    private final Counter dropped;
    private boolean up;
    private boolean promiscuous;
    private boolean bridging;
    private long[] localAddresses = {};
    private byte[] copied = {};

    public EtherMacIn(LfbSetup setup) {
        context = setup.context();
        normal = context.output("NormalPathOut");
        bridged = context.output("L2BridgingPathOut");
        received = setup.counter("MACInStats.NumPacketsReceived");
        dropped = setup.counter("MACInStats.NumPacketsDropped");
        setup.on("AdminStatus", status -> up = MacControl.isUp(status));
        setup.on("PromiscuousMode", value -> promiscuous = value.asBoolean());
        setup.on("L2BridgingPathEnable", value -> bridging = value.asBoolean());
        setup.on(
                "LocalMACAddresses",
                rows -> rows.asArray().values().stream()
                        .mapToLong(EthernetHeader::mac)
                        .sorted()
                        .toArray(),
                sorted -> localAddresses = sorted);
    }

    @Override
    public void process(Batch batch) {
        received.add(batch.size());
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            if (!up) {
                drop(batch.takeOut(i), DropCause.PORT_DOWN);
            } else if (packet.length() < EthernetHeader.LENGTH) {
                drop(batch.takeOut(i), DropCause.MALFORMED);
            } else if (!promiscuous && !isLocal(packet.i64(EthernetHeader.DESTINATION) >>> 16)) {
                drop(batch.takeOut(i), DropCause.FILTERED);
            } else if (bridging) {
                bridgeCopyOf(packet);
            }
        }
        normal.sendAll(batch);
    }

    private boolean isLocal(long destination) {
        return localAddresses.length > 0 && destination == localAddresses[0]
                || (destination & GROUP_BIT) != 0
                || Arrays.binarySearch(localAddresses, destination) >= 0;
    }

    private void bridgeCopyOf(Packet packet) {
        int length = packet.length();
        Packet copy = context.allocate(length);
        if (copy == null) {
            return;
        }
        if (copied.length < length) {
            copied = new byte[2 * length];
        }
        packet.read(0, copied, 0, length);
        copy.write(0, copied, 0, length);
        copy.set(Metadata.PHY_PORT_ID, packet.get(Metadata.PHY_PORT_ID));
        copy.setTimestamp(packet.timestamp());
        copy.setUncaptured(packet.uncaptured());
        bridged.send(copy);
    }

    private void drop(Packet packet, DropCause cause) {
        dropped.increment();
        context.drop(packet, cause);
    }
}
