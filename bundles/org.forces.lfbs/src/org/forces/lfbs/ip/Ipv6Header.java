package org.forces.lfbs.ip;

/** The layout of an IPv6 header (RFC 8200). */
final class Ipv6Header {
    static final int LENGTH = 40;
    static final int PAYLOAD_LENGTH = 4;
    static final int NEXT_HEADER = 6;
    static final int HOP_LIMIT = 7;
    static final int SOURCE = 8;
    static final int DESTINATION = 24;

    private Ipv6Header() {}
}
