package org.forces.lfbs.ethernet;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.OutputGroup;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.general.ExceptionId;
import org.forces.lfbs.table.KeyedRows;
import org.forces.lfbs.table.RowTypes;
import org.forces.model.schema.StructType;

/**
 * EtherClassifier (RFC 6956, 5.1.3): takes off the header, with one VLAN tag and LLC/SNAP, and sends the payload on by
 * logical port and EtherType. While VlanInputTable is empty, an untagged frame's logical port is its incoming port.
 */
public final class EtherClassifier implements Lfb {
    /** A smaller value in the type field is an IEEE 802.3 length. */
    private static final int MIN_ETHER_TYPE = 0x0600;

    private static final long SNAP = 0xAAAA_0300_0000L;
    private static final int SNAP_LENGTH = 8;
    private static final int UNTAGGED = -1;

    private final OutputGroup classified;
    private final Output exceptions;
    private final EtherTypeCounts counts = new EtherTypeCounts();
    private KeyedRows logicalPorts = vlanInputTable();
    private KeyedRows outputs = dispatchTable();

    /** The output that the next batch is guessed to take as a whole. */
    private int lastOutput;

    public EtherClassifier(LfbSetup setup) {
        classified = setup.context().outputGroup("ClassifyOut");
        exceptions = setup.context().output("ExceptionOut");
        setup.table("VlanInputTable", EtherClassifier::vlanInputTable, table -> logicalPorts = table);
        setup.table("EtherDispatchTable", EtherClassifier::dispatchTable, table -> outputs = table);
        StructType statsRow = RowTypes.of(setup, "EtherClassifyStats");
        setup.live("EtherClassifyStats", () -> counts.rows(statsRow), counts::reset);
    }

    private static KeyedRows vlanInputTable() {
        return new KeyedRows(
                row -> key(row.get("IncomingPortID").asLong(), row.get("VlanID").asInt()), "LogicalPortID");
    }

    private static KeyedRows dispatchTable() {
        return new KeyedRows(
                row -> key(
                        row.get("LogicalPortID").asLong(), row.get("EtherType").asInt()),
                "LFBOutputSelectIndex");
    }

    private static long key(long port, int sixteenBits) {
        return port << 16 | sixteenBits;
    }

    @Override
    public void process(Batch batch) {
        int usual = lastOutput;
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            long output = packet.length() < EthernetHeader.LENGTH ? KeyedRows.NONE : classify(packet);
            if (output == KeyedRows.NONE) {
                ExceptionId.CLASSIFY_NO_MATCHING.raise(batch.takeOut(i), exceptions);
            } else if ((int) output != usual) {
                lastOutput = (int) output;
                classified.get(lastOutput).send(batch.takeOut(i));
            }
        }
        counts.flush();
        classified.get(usual).sendAll(batch);
    }

    /** Takes off the header, and gives the index of the output, or {@link KeyedRows#NONE}. */
    private long classify(Packet packet) {
        int header = EthernetHeader.LENGTH;
        int type = packet.u16(EthernetHeader.TYPE);
        int tag = UNTAGGED;
        if (EthernetHeader.isTag(type) && packet.length() >= header + EthernetHeader.TAG_LENGTH) {
            tag = packet.u16(header);
            type = packet.u16(header + 2);
            header += EthernetHeader.TAG_LENGTH;
        }
        if (type < MIN_ETHER_TYPE) {
            if (packet.length() < header + SNAP_LENGTH || packet.u48(header) != SNAP) {
                return KeyedRows.NONE;
            }
            header += SNAP_LENGTH;
            type = packet.u16(header - 2);
        }
        counts.count(type);

        long logicalPort = logicalPort(packet, tag == UNTAGGED ? 0 : tag & 0x0FFF);
        long output = logicalPort == KeyedRows.NONE ? KeyedRows.NONE : outputs.get(key(logicalPort, type));
        if (output == KeyedRows.NONE) {
            return KeyedRows.NONE;
        }
        packet.set(Metadata.DST_MAC, packet.i64(EthernetHeader.DESTINATION) >>> 16);
        packet.set(Metadata.SRC_MAC, packet.i64(EthernetHeader.SOURCE) >>> 16);
        packet.set(Metadata.ETHER_TYPE, type);
        packet.set(Metadata.LOGICAL_PORT_ID, logicalPort);
        if (tag != UNTAGGED) {
            packet.set(Metadata.VLAN_ID, tag & 0x0FFF);
            packet.set(Metadata.VLAN_PRIORITY, tag >>> EthernetHeader.PRIORITY_SHIFT);
        }
        packet.strip(header);
        return output;
    }

    private long logicalPort(Packet packet, int vlan) {
        long incoming = packet.has(Metadata.LOGICAL_PORT_ID)
                ? packet.get(Metadata.LOGICAL_PORT_ID)
                : packet.get(Metadata.PHY_PORT_ID);
        return vlan == 0 && logicalPorts.isEmpty() ? incoming : logicalPorts.get(key(incoming, vlan));
    }
}
