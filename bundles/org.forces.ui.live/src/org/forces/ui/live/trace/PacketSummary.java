package org.forces.ui.live.trace;

import java.nio.ByteBuffer;
import java.util.Map;
import org.forces.model.schema.Catalog;
import org.forces.model.typed.Notation;
import org.forces.model.value.Value;

/** One line about an Ethernet frame, enough to tell it from its neighbours. */
final class PacketSummary {
    private static final int ETHERTYPE = 12;
    private static final int VLAN = 0x8100;
    private static final int OUTER_VLAN = 0x88a8;
    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86dd;
    private static final int ARP = 0x0806;
    private static final Map<Integer, String> PROTOCOLS =
            Map.of(1, "ICMP", 6, "TCP", 17, "UDP", 58, "ICMPv6", 132, "SCTP");

    private PacketSummary() {}

    static String of(byte[] frame) {
        ByteBuffer bytes = ByteBuffer.wrap(frame);
        try {
            int at = ETHERTYPE;
            while (bytes.getChar(at) == VLAN || bytes.getChar(at) == OUTER_VLAN) {
                at += 4;
            }
            int ip = at + 2;
            return switch (bytes.getChar(at)) {
                case IPV4 -> describe(bytes, ip + 9, ip + 12, 4) + ", TTL " + Byte.toUnsignedInt(bytes.get(ip + 8));
                case IPV6 ->
                    describe(bytes, ip + 6, ip + 8, 16) + ", hop limit " + Byte.toUnsignedInt(bytes.get(ip + 7));
                case ARP -> "ARP";
                default -> String.format("EtherType 0x%04x", (int) bytes.getChar(at));
            };
        } catch (IndexOutOfBoundsException e) {
            return "Cut short";
        }
    }

    private static String describe(ByteBuffer bytes, int protocolAt, int sourceAt, int addressLength) {
        int protocol = Byte.toUnsignedInt(bytes.get(protocolAt));
        return PROTOCOLS.getOrDefault(protocol, "IP protocol " + protocol) + " "
                + address(bytes, sourceAt, addressLength) + " → "
                + address(bytes, sourceAt + addressLength, addressLength);
    }

    private static String address(ByteBuffer bytes, int at, int length) {
        byte[] address = new byte[length];
        bytes.get(at, address);
        return Notation.format(
                Catalog.builtIn().type(length == 4 ? "IPv4Addr" : "IPv6Addr").orElseThrow(), Value.of(address));
    }
}
