package org.forces.lfbs.ip;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.OutputGroup;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;
import org.forces.lfbs.table.IndexedRows;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** IPv4NextHop and IPv6NextHop (RFC 6956, 5.3.2 and 5.3.4). A row's MTU of zero sets no limit. */
public final class NextHop implements Lfb {
    private record Hop(long l3Port, long mtu, long high, long low, long encapIndex, int outputIndex) {
        static Hop of(StructValue row) {
            long mtu = row.get("MTU").asLong();
            Value address = row.get("NextHopIPAddr");
            return new Hop(
                    row.get("L3PortID").asLong(),
                    mtu == 0 ? Long.MAX_VALUE : mtu,
                    Addresses.high(address),
                    Addresses.low(address),
                    row.get("MediaEncapInfoIndex").asLong(),
                    row.get("LFBOutputSelectIndex").asInt());
        }
    }

    private final boolean ipv6;
    private final OutputGroup success;
    private final Output exceptions;
    private IndexedRows<Hop> hops = new IndexedRows<>(Hop::of);

    /** The output that the next batch is guessed to take as a whole. */
    private int lastOutput;

    private NextHop(LfbSetup setup, boolean ipv6) {
        this.ipv6 = ipv6;
        success = setup.context().outputGroup("SuccessOut");
        exceptions = setup.context().output("ExceptionOut");
        setup.table(
                ipv6 ? "IPv6NextHopTable" : "IPv4NextHopTable",
                () -> new IndexedRows<>(Hop::of),
                table -> hops = table);
    }

    public static NextHop ipv4(LfbSetup setup) {
        return new NextHop(setup, false);
    }

    public static NextHop ipv6(LfbSetup setup) {
        return new NextHop(setup, true);
    }

    @Override
    public void process(Batch batch) {
        int usual = lastOutput;
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            long selector = packet.get(Metadata.HOP_SELECTOR);
            Hop hop = hops.get(selector);
            if (hop == null) {
                (hops.isPastEnd(selector) ? ExceptionId.HOP_SELECTOR_INVALID : ExceptionId.NEXT_HOP_LOOKUP_FAILED)
                        .raise(batch.takeOut(i), exceptions);
            } else if (packet.length() + packet.uncaptured() > hop.mtu) {
                ExceptionId.FRAG_REQUIRED.raise(batch.takeOut(i), exceptions);
            } else if (!(ipv6 ? forwardIpv6(packet, hop) : forwardIpv4(packet, hop))) {
                (ipv6 ? ExceptionId.IPV6_HOP_LIMIT_ZERO : ExceptionId.BAD_TTL).raise(batch.takeOut(i), exceptions);
            } else {
                packet.set(Metadata.L3_PORT_ID, hop.l3Port);
                packet.set(Metadata.MEDIA_ENCAP_INFO_INDEX, hop.encapIndex);
                if (hop.outputIndex != usual) {
                    lastOutput = hop.outputIndex;
                    success.get(hop.outputIndex).send(batch.takeOut(i));
                }
            }
        }
        success.get(usual).sendAll(batch);
    }

    private static boolean forwardIpv4(Packet packet, Hop hop) {
        if (packet.length() < Ipv4Header.MIN_LENGTH || !Ipv4Header.decrementTtl(packet, 0)) {
            return false;
        }
        packet.set(Metadata.NEXT_HOP_IPV4_ADDR, hop.high >>> 32);
        return true;
    }

    private static boolean forwardIpv6(Packet packet, Hop hop) {
        int hopLimit = packet.length() < Ipv6Header.LENGTH ? 0 : packet.u8(Ipv6Header.HOP_LIMIT);
        if (hopLimit <= 1) {
            return false;
        }
        packet.setU8(Ipv6Header.HOP_LIMIT, hopLimit - 1);
        packet.set(Metadata.NEXT_HOP_IPV6_ADDR, hop.high, hop.low);
        return true;
    }
}
