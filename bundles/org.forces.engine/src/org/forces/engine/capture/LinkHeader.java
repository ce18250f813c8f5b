package org.forces.engine.capture;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Finds the Ethernet header that stands in for a frame's own. The layouts are in tcpdump.org/linktypes.html. */
final class LinkHeader {
    private static final int LENGTH = 14;
    private static final int MAC = 6;
    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86DD;
    private static final int LEAST_ETHER_TYPE = 0x0600;
    private static final int LONGEST_LLC = 1500;

    // What a cooked header's protocol field holds for a frame that had a length in the place of its EtherType.
    private static final int NOVELL = 1;
    private static final int LLC = 4;

    /** A cooked frame of such a device has a netlink family for its protocol. */
    private static final int ARPHRD_NETLINK = 824;

    private enum Kind {
        ETHERNET,
        COOKED,
        COOKED_V2,
        LOOPBACK,
        RAW,
        OTHER
    }

    /** The new header. It is addressed to broadcast because the capture does not say, and any EtherMACIn takes that. */
    final byte[] bytes = {-1, -1, -1, -1, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0};

    /** How many of {@link #bytes} go before the frame. */
    int added;

    /** How many bytes come off the frame's front. */
    int removed;

    static boolean isKnown(int linkType) {
        return kind(linkType) != Kind.OTHER;
    }

    static String describe(int linkType) {
        return "link type " + linkType + (linkType == 105 || linkType == 127 ? " (802.11)" : "");
    }

    /** Looks at the reader's present frame; false if Ethernet cannot carry it. */
    boolean replace(CaptureReader frame) {
        Kind kind = kind(frame.linkType());
        added = kind == Kind.ETHERNET ? 0 : LENGTH;
        removed = switch (kind) {
            case COOKED -> 16;
            case COOKED_V2 -> 20;
            case LOOPBACK -> 4;
            default -> 0;
        };
        return switch (kind) {
            case ETHERNET -> true;
            case COOKED -> frame.length >= removed && cooked(frame, 14, 2, 5, 6);
            case COOKED_V2 -> frame.length >= removed && cooked(frame, 0, 8, 11, 12);
            case LOOPBACK, RAW -> frame.length > removed && bareIp(frame);
            case OTHER -> false;
        };
    }

    private static Kind kind(int linkType) {
        return switch (linkType) {
            case CaptureReader.ETHERNET -> Kind.ETHERNET;
            case 113 -> Kind.COOKED;
            case 276 -> Kind.COOKED_V2;
            case 0, 108 -> Kind.LOOPBACK;
            case 12, 14, 101, 228, 229 -> Kind.RAW;
            default -> Kind.OTHER;
        };
    }

    /** The numbers are the offsets of the header's fields. */
    private boolean cooked(CaptureReader frame, int protocolAt, int deviceAt, int addressLengthAt, int addressAt) {
        int protocol = u16(frame.block, frame.offset + protocolAt);
        int payload = frame.originalLength() - removed;
        boolean hadLength = (protocol == NOVELL || protocol == LLC) && payload <= LONGEST_LLC;
        setType(hadLength ? payload : protocol);
        if (frame.block.get(frame.offset + addressLengthAt) == MAC) {
            frame.block.get(frame.offset + addressAt, bytes, MAC, MAC);
        }
        return (hadLength || protocol >= LEAST_ETHER_TYPE)
                && u16(frame.block, frame.offset + deviceAt) != ARPHRD_NETLINK;
    }

    private boolean bareIp(CaptureReader frame) {
        int version = frame.block.get(frame.offset + removed) >>> 4 & 0xF;
        setType(version == 4 ? IPV4 : IPV6);
        return version == 4 || version == 6;
    }

    /** Also clears the source. */
    private void setType(int etherType) {
        Arrays.fill(bytes, MAC, 2 * MAC, (byte) 0);
        bytes[LENGTH - 2] = (byte) (etherType >>> 8);
        bytes[LENGTH - 1] = (byte) etherType;
    }

    /** In network order, whatever the file's. */
    private static int u16(ByteBuffer block, int at) {
        return (block.get(at) & 0xFF) << 8 | block.get(at + 1) & 0xFF;
    }
}
