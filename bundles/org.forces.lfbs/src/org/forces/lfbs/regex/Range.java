package org.forces.lfbs.regex;

import org.forces.engine.Packet;
import org.forces.lfbs.ip.IpLocator;

/** The bytes of a whole packet that are to be searched. A new one is the whole frame. */
final class Range {
    private static final int HOP_BY_HOP = 0;
    private static final int TCP = 6;
    private static final int UDP = 17;
    private static final int ROUTING = 43;
    private static final int FRAGMENT = 44;
    private static final int AUTHENTICATION = 51;
    private static final int DESTINATION_OPTIONS = 60;

    int start;
    int end = Integer.MAX_VALUE;

    /** Whether the payload began in an earlier fragment, so that {@code ^} cannot match. */
    boolean isSequel;

    /** Makes this the TCP or UDP payload, without the frame's padding; false if the packet has none. */
    boolean findPayload(Packet packet) {
        int ip = IpLocator.find(packet);
        if (ip < 0) {
            return false;
        }
        int protocol = packet.u8(ip) >> 4 == 4 ? skipIpv4(packet, ip) : skipIpv6(packet, ip);
        if (protocol != TCP && protocol != UDP) {
            return false;
        }
        if (!isSequel) {
            start += protocol == UDP ? 8 : start + 20 > end ? 20 : Math.max(20, (packet.u8(start + 12) >> 4) * 4);
        }
        return start <= end;
    }

    private int skipIpv4(Packet packet, int ip) {
        start = ip + (packet.u8(ip) & 0x0F) * 4;
        endAfter(packet, ip, packet.u16(ip + 2));
        isSequel = (packet.u16(ip + 6) & 0x1FFF) != 0;
        return packet.u8(ip + 9);
    }

    /** Passes over the extension headers (RFC 8200, 4; RFC 4302, 2.2). */
    private int skipIpv6(Packet packet, int ip) {
        start = ip + 40;
        endAfter(packet, start, packet.u16(ip + 4));
        isSequel = false;
        int next = packet.u8(ip + 6);
        while (next != TCP && next != UDP && !isSequel && start + 8 <= end) {
            int header = start;
            switch (next) {
                case HOP_BY_HOP, ROUTING, DESTINATION_OPTIONS -> start += (packet.u8(header + 1) + 1) * 8;
                case AUTHENTICATION -> start += (packet.u8(header + 1) + 2) * 4;
                case FRAGMENT -> {
                    start += 8;
                    isSequel = packet.u16(header + 2) >> 3 != 0;
                }
                default -> {
                    return next;
                }
            }
            next = packet.u8(header);
        }
        return next;
    }

    /** A capture from a host that offloads segmentation has lengths of zero. */
    private void endAfter(Packet packet, int from, int statedLength) {
        end = statedLength == 0 ? packet.length() : Math.min(packet.length(), from + statedLength);
    }
}
