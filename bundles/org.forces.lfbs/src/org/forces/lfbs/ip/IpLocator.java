package org.forces.lfbs.ip;

import org.forces.engine.Metadata;
import org.forces.engine.Packet;
import org.forces.lfbs.ethernet.EthernetHeader;

/** Finds the IP header in a bare IP packet or in an Ethernet frame with any number of VLAN tags. */
public final class IpLocator {
    public static final int NONE = -1;

    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86DD;
    private static final int NO_NEXT_HEADER = 59;

    /** Ethernet pads a shorter payload to this length. */
    private static final int LEAST_PAYLOAD = 46;

    private IpLocator() {}

    /** The offset of a whole IPv4 or IPv6 header, or {@link #NONE}. */
    public static int find(Packet packet) {
        // A MAC address can begin as an IPv4 header does, but hardly with that header's length and checksum.
        if (isIpv4(packet, 0) && fitsLength(packet) && hasRightChecksum(packet)) {
            return 0;
        }
        int at = EthernetHeader.TYPE;
        while (at + 2 <= packet.length() && isTag(packet.u16(at))) {
            at += 4;
        }
        boolean framed = at + 2 <= packet.length() && isHeader(packet, at + 2, packet.u16(at));
        // IPv6 has no checksum, so a packet that fits both readings is bare only if a classifier has seen IPv6.
        if (isIpv6(packet, 0) && fillsPacket(packet) && (!framed || packet.get(Metadata.ETHER_TYPE) == IPV6)) {
            return 0;
        }
        return framed ? at + 2 : isHeader(packet, 0, packet.get(Metadata.ETHER_TYPE)) ? 0 : NONE;
    }

    /** The offset of a whole IPv4 header, or {@link #NONE}. */
    public static int findIpv4(Packet packet) {
        int header = find(packet);
        return header != NONE && isIpv4(packet, header) ? header : NONE;
    }

    /** The length of an IPv4 header that was found, with its options. */
    public static int headerLength(Packet packet, int header) {
        return (packet.u8(header) & 0x0F) * 4;
    }

    /**
     * The length of the IP packet whose header was found: without the link's padding, but with what a capture cut off.
     * Where the header states none that can be true, as with segmentation offload, it is all from the header on.
     */
    public static int packetLength(Packet packet, int header) {
        int present = packet.length() + packet.uncaptured() - header;
        if (isIpv4(packet, header)) {
            int total = packet.u16(header + Ipv4Header.TOTAL_LENGTH);
            return total < headerLength(packet, header) ? present : Math.min(total, present);
        }
        int payload = packet.u16(header + Ipv6Header.PAYLOAD_LENGTH);
        boolean unstated = payload == 0 && packet.u8(header + Ipv6Header.NEXT_HEADER) != NO_NEXT_HEADER;
        return unstated ? present : Math.min(Ipv6Header.LENGTH + payload, present);
    }

    private static boolean isTag(int etherType) {
        return etherType == 0x8100 || etherType == 0x88A8 || etherType == 0x9100;
    }

    private static boolean isHeader(Packet packet, int at, long etherType) {
        return etherType == IPV4 ? isIpv4(packet, at) : etherType == IPV6 && isIpv6(packet, at);
    }

    private static boolean isIpv4(Packet packet, int at) {
        if (at + Ipv4Header.MIN_LENGTH > packet.length()) {
            return false;
        }
        int first = packet.u8(at);
        return first >= 0x45 && first <= 0x4F && at + (first & 0x0F) * 4 <= packet.length();
    }

    private static boolean isIpv6(Packet packet, int at) {
        return at + Ipv6Header.LENGTH <= packet.length() && packet.u8(at) >>> 4 == 6;
    }

    private static boolean fillsPacket(Packet packet) {
        int stated = Ipv6Header.LENGTH + packet.u16(Ipv6Header.PAYLOAD_LENGTH);
        int present = packet.length() + packet.uncaptured();
        return stated == present || stated < present && present == LEAST_PAYLOAD;
    }

    private static boolean fitsLength(Packet packet) {
        int total = packet.u16(Ipv4Header.TOTAL_LENGTH);
        return total >= Ipv4Header.MIN_LENGTH && total <= packet.length() + packet.uncaptured();
    }

    private static boolean hasRightChecksum(Packet packet) {
        int sum = 0;
        for (int at = headerLength(packet, 0) - 2; at >= 0; at -= 2) {
            sum += packet.u16(at);
        }
        return sum % 0xFFFF == 0;
    }
}
