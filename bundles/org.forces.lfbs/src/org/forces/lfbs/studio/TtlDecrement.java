package org.forces.lfbs.studio;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;
import org.forces.lfbs.ip.IpLocator;
import org.forces.lfbs.ip.Ipv4Header;

/** Ext-IPv4TTLDecrement: lowers the TTL, or refuses a packet that has none to spare. */
public final class TtlDecrement implements Lfb {
    private final Output out;
    private final Output exceptions;

    public TtlDecrement(LfbSetup setup) {
        out = setup.context().output("PktsOut");
        exceptions = setup.context().output("ExceptionOut");
    }

    @Override
    public void process(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            int header = IpLocator.findIpv4(packet);
            if (header == IpLocator.NONE || Ipv4Header.decrementTtl(packet, header)) {
                out.send(packet);
            } else {
                ExceptionId.BAD_TTL.raise(packet, exceptions);
            }
        }
    }
}
