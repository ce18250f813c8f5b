package org.forces.lfbs.studio;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;

/** Ext-IPv4TTLDecrement: lowers the TTL, or refuses a packet that has none to spare. */
public final class TtlDecrement implements Lfb {
    private static final int BAD_TTL = 4;
    private static final int TTL = 8;
    private static final int CHECKSUM = 10;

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
            int header = Ipv4Locator.find(packet);
            if (header == Ipv4Locator.NONE) {
                out.send(packet);
                continue;
            }
            int ttl = packet.u8(header + TTL);
            if (ttl <= 1) {
                packet.set(Metadata.EXCEPTION_ID, BAD_TTL);
                exceptions.send(packet);
                continue;
            }
            // RFC 1624, equation 3. A header that came damaged stays recognizably so.
            int sum = (~packet.u16(header + CHECKSUM) & 0xFFFF) + 0xFEFF;
            packet.setU8(header + TTL, ttl - 1);
            packet.setU16(header + CHECKSUM, ~(sum + (sum >>> 16)));
            out.send(packet);
        }
    }
}
