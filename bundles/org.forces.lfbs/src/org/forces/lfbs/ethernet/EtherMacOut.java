package org.forces.lfbs.ethernet;

import org.forces.engine.Batch;
import org.forces.engine.DropCause;
import org.forces.engine.Lfb;
import org.forces.engine.LfbContext;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.Counter;
import org.forces.lfbs.LfbSetup;

/** EtherMACOut (RFC 6956, 5.1.5). The MTU counts neither the header nor a VLAN tag; zero sets no limit. */
public final class EtherMacOut implements Lfb {
    private final LfbContext context;
    private final Output out;
    private final Counter transmitted;
    private final Counter dropped;
    private boolean up;
    private long mtu;

    public EtherMacOut(LfbSetup setup) {
        context = setup.context();
        out = context.output("EtherPktsOut");
        transmitted = setup.counter("MACOutStats.NumPacketsTransmitted");
        dropped = setup.counter("MACOutStats.NumPacketsDropped");
        setup.on("AdminStatus", status -> up = MacControl.isUp(status));
        setup.on("MTU", value -> mtu = value.asLong() == 0 ? Long.MAX_VALUE : value.asLong());
    }

    @Override
    public void process(Batch batch) {
        int refused = 0;
        for (int i = 0; i < batch.size(); i++) {
            if (!up || !fits(batch.get(i))) {
                refused++;
                context.drop(batch.takeOut(i), up ? DropCause.TOO_BIG : DropCause.PORT_DOWN);
            }
        }
        dropped.add(refused);
        transmitted.add(batch.size() - refused);
        out.sendAll(batch);
    }

    private boolean fits(Packet packet) {
        int payload = packet.length() + packet.uncaptured() - EthernetHeader.LENGTH;
        return payload <= mtu
                || payload - EthernetHeader.TAG_LENGTH <= mtu && EthernetHeader.isTag(packet.u16(EthernetHeader.TYPE));
    }
}
