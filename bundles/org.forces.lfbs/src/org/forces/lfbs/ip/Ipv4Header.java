package org.forces.lfbs.ip;

import org.forces.engine.Packet;

/** The layout of an IPv4 header (RFC 791). */
public final class Ipv4Header {
    static final int MIN_LENGTH = 20;
    static final int TOTAL_LENGTH = 2;
    static final int SOURCE = 12;
    static final int DESTINATION = 16;

    /** The word that holds the TTL, the protocol and the checksum. */
    private static final int TTL = 8;

    private Ipv4Header() {}

    /** Lowers the TTL of the header at an offset; false, with nothing changed, if it has none to spare. */
    public static boolean decrementTtl(Packet packet, int header) {
        int word = packet.i32(header + TTL);
        if (word >>> 24 <= 1) {
            return false;
        }
        // RFC 1624, equation 3. A header that came damaged stays recognizably so.
        int sum = (~word & 0xFFFF) + 0xFEFF;
        packet.setI32(header + TTL, word - (1 << 24) & 0xFFFF_0000 | ~(sum + (sum >>> 16)) & 0xFFFF);
        return true;
    }

    static int ttl(Packet packet) {
        return packet.u8(TTL);
    }
}
