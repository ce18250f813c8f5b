package org.forces.lfbs.studio;

import org.forces.engine.Metadata;
import org.forces.engine.Packet;

/** Finds the IPv4 header in a bare IP packet or in an Ethernet frame with any number of VLAN tags. */
final class Ipv4Locator {
    static final int NONE = -1;

    private static final int IPV4 = 0x0800;
    private static final int MIN_HEADER = 20;

    private Ipv4Locator() {}

    /** The offset of a whole IPv4 header, or {@link #NONE}. */
    static int find(Packet packet) {
        // A MAC address can begin as an IPv4 header does, but hardly with that header's length and checksum.
        if (isHeader(packet, 0) && fitsLength(packet) && hasRightChecksum(packet)) {
            return 0;
        }
        int at = 12;
        while (at + 2 <= packet.length() && isTag(packet.u16(at))) {
            at += 4;
        }
        if (isHeader(packet, at + 2) && packet.u16(at) == IPV4) {
            return at + 2;
        }
        return isHeader(packet, 0) && packet.get(Metadata.ETHER_TYPE) == IPV4 ? 0 : NONE;
    }

    static int headerLength(Packet packet, int header) {
        return (packet.u8(header) & 0x0F) * 4;
    }

    private static boolean isTag(int etherType) {
        return etherType == 0x8100 || etherType == 0x88A8 || etherType == 0x9100;
    }

    private static boolean isHeader(Packet packet, int at) {
        if (at + MIN_HEADER > packet.length()) {
            return false;
        }
        int first = packet.u8(at);
        return first >= 0x45 && first <= 0x4F && at + (first & 0x0F) * 4 <= packet.length();
    }

    private static boolean fitsLength(Packet packet) {
        return packet.u16(2) >= MIN_HEADER && packet.u16(2) <= packet.length() + packet.uncaptured();
    }

    private static boolean hasRightChecksum(Packet packet) {
        int sum = 0;
        for (int at = headerLength(packet, 0) - 2; at >= 0; at -= 2) {
            sum += packet.u16(at);
        }
        return sum % 0xFFFF == 0;
    }
}
