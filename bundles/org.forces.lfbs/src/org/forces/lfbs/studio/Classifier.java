package org.forces.lfbs.studio;

import org.forces.engine.Batch;
import org.forces.engine.Lfb;
import org.forces.engine.Metadata;
import org.forces.engine.Output;
import org.forces.engine.Packet;
import org.forces.lfbs.LfbSetup;
import org.forces.lfbs.ip.IpLocator;
import org.forces.model.value.BytesValue;
import org.forces.model.value.StructValue;
import org.forces.model.value.Value;

/** Ext-Classifier: gives each packet the flow class of the first five-tuple rule that it matches. */
public final class Classifier implements Lfb {
    static final Metadata FLOW_CLASS = Metadata.define(0x8000_0002, 4);

    private static final int NO_PORT = -1;

    private record Prefix(int address, int mask) {
        static Prefix of(StructValue row, String side) {
            int address = (int) ((BytesValue) row.get(side + "Address")).bits();
            int length = row.get(side + "Prefixlen").asInt();
            return new Prefix(address, length == 0 && address != 0 ? -1 : (int) (-1L << 32 - length));
        }

        boolean holds(int other) {
            return ((address ^ other) & mask) == 0;
        }
    }

    private record PortRange(int first, int last) {
        static PortRange of(StructValue row, String side) {
            int first = row.get(side + "Port").asInt();
            int last = row.get(side + "PortMax").asInt();
            return first == 0 && last == 0
                    ? new PortRange(NO_PORT, 0xFFFF)
                    : new PortRange(first, Math.max(first, last));
        }

        boolean holds(int port) {
            return port >= first && port <= last;
        }
    }

    private record Rule(Prefix from, Prefix to, int protocol, PortRange fromPorts, PortRange toPorts, long flowClass) {
        static Rule of(Value value) {
            StructValue row = value.asStruct();
            return new Rule(
                    Prefix.of(row, "Src"),
                    Prefix.of(row, "Dst"),
                    row.get("Protocol").asInt(),
                    PortRange.of(row, "Src"),
                    PortRange.of(row, "Dst"),
                    row.get("FlowClass").asLong());
        }
    }

    private final Output out;
    private Rule[] rules = {};
    private long defaultClass;

    public Classifier(LfbSetup setup) {
        out = setup.context().output("PktsOut");
        setup.on(
                "Rules",
                rows -> rows.asArray().values().stream().map(Rule::of).toArray(Rule[]::new),
                all -> rules = all);
        setup.on("DefaultClass", value -> defaultClass = value.asLong());
    }

    @Override
    public void process(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            Packet packet = batch.get(i);
            int header = rules.length == 0 ? IpLocator.NONE : IpLocator.findIpv4(packet);
            packet.set(FLOW_CLASS, header == IpLocator.NONE ? defaultClass : classify(packet, header));
            out.send(packet);
        }
    }

    private long classify(Packet packet, int header) {
        int protocol = packet.u8(header + 9);
        int source = packet.i32(header + 12);
        int destination = packet.i32(header + 16);
        int transport = header + IpLocator.headerLength(packet, header);
        boolean firstFragment = (packet.u16(header + 6) & 0x1FFF) == 0;
        boolean hasPorts = hasPorts(protocol) && firstFragment && transport + 4 <= packet.length();
        int sourcePort = hasPorts ? packet.u16(transport) : NO_PORT;
        int destinationPort = hasPorts ? packet.u16(transport + 2) : NO_PORT;
        for (Rule rule : rules) {
            if (rule.from.holds(source)
                    && rule.to.holds(destination)
                    && (rule.protocol == 0 || rule.protocol == protocol)
                    && rule.fromPorts.holds(sourcePort)
                    && rule.toPorts.holds(destinationPort)) {
                return rule.flowClass;
            }
        }
        return defaultClass;
    }

    /** TCP, UDP, DCCP, SCTP and UDP-Lite. */
    private static boolean hasPorts(int protocol) {
        return protocol == 6 || protocol == 17 || protocol == 33 || protocol == 132 || protocol == 136;
    }
}
