package org.forces.lfbs.ethernet;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;
import org.forces.lfbs.table.IndexedRows;
import org.forces.model.value.StructValue;

/** EtherEncap (RFC 6956, 5.1.4): puts an Ethernet header, tagged if need be, before an IP packet. */
public final class EtherEncap implements Lfb {
    /** RFC 6956 uses this metadata without defining it; the ID is from the private range. */
    private static final Metadata L2_PORT_ID = Metadata.define(0x8000_1000, 4);

    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86DD;

    /** The two addresses are kept as the twelve bytes that they make. */
    private record Neighbour(long firstEight, int lastFour, int vlan, long l2Port) {
        static Neighbour of(StructValue row) {
            long source = EthernetHeader.mac(row.get("SrcMac"));
            return new Neighbour(
                    EthernetHeader.mac(row.get("DstMac")) << 16 | source >>> 32,
                    (int) source,
                    row.get("VlanID").asInt(),
                    row.get("L2PortID").asLong());
        }
    }

    private final Output success;
    private final Output exceptions;
    private IndexedRows<Neighbour> neighbours = new IndexedRows<>(Neighbour::of);

    public EtherEncap(LfbSetup setup) {
        success = setup.context().output("SuccessOut");
        exceptions = setup.context().output("ExceptionOut");
        setup.table("EncapTable", () -> new IndexedRows<>(Neighbour::of), table -> neighbours = table);
    }

    @Override
    public void process(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            long index = packet.get(Metadata.MEDIA_ENCAP_INFO_INDEX);
            Neighbour neighbour = neighbours.get(index);
            if (!packet.has(Metadata.MEDIA_ENCAP_INFO_INDEX) || neighbour == null && neighbours.isPastEnd(index)) {
                ExceptionId.MEDIA_ENCAP_INFO_INDEX_INVALID.raise(batch.takeOut(i), exceptions);
            } else if (neighbour == null) {
                ExceptionId.ENCAP_TABLE_LOOKUP_FAILED.raise(batch.takeOut(i), exceptions);
            } else if (!encapsulate(packet, neighbour)) {
                ExceptionId.UNRECOGNIZED.raise(batch.takeOut(i), exceptions);
            }
        }
        success.sendAll(batch);
    }

    private boolean encapsulate(Packet packet, Neighbour neighbour) {
        int version = packet.length() == 0 ? 0 : packet.u8(0) >>> 4;
        // A CE's ARP packets come this way too (RFC 6956, 7.2), and say what they are in their metadata.
        int type = version == 4 ? IPV4 : version == 6 ? IPV6 : (int) packet.get(Metadata.ETHER_TYPE);
        if (type == 0) {
            return false;
        }
        int tag = (int) packet.get(Metadata.VLAN_PRIORITY) << EthernetHeader.PRIORITY_SHIFT | neighbour.vlan;
        int header = tag == 0 ? EthernetHeader.LENGTH : EthernetHeader.LENGTH + EthernetHeader.TAG_LENGTH;
        packet.prepend(header);
        packet.setI64(0, neighbour.firstEight);
        packet.setI32(Long.BYTES, neighbour.lastFour);
        if (tag != 0) {
            packet.setI32(EthernetHeader.TYPE, EthernetHeader.CUSTOMER_TAG << 16 | tag & 0xFFFF);
        }
        packet.setU16(header - 2, type);
        packet.set(L2_PORT_ID, neighbour.l2Port);
        return true;
    }
}
