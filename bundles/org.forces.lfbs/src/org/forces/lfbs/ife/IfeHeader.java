package org.forces.lfbs.ife;

import java.util.List;
import org.forces.engine.Metadata;
import org.forces.engine.Packet;
import org.forces.lfbs.ethernet.EthernetHeader;

/**
 * The encapsulation of RFC 8013, 5.2. A TLV's length counts its type and length, but not its padding.
 *
 * <pre>
 * | destination 6 | source 6 | EtherType 2 | metadata length 2 | type 2 | length 2 | value, padded | ... | packet
 * </pre>
 */
final class IfeHeader {
    static final int MALFORMED = -1;

    private static final int FIRST_TLV = EthernetHeader.LENGTH + 2;
    private static final int TLV_HEADER = 4;

    private IfeHeader() {}

    /** How many bytes the TLVs of the packet's metadata take. */
    static int tlvBytes(Packet packet, Peer peer, List<Metadata> kinds) {
        int bytes = 0;
        for (int i = 0; i < kinds.size(); i++) {
            if (carries(packet, peer, kinds.get(i))) {
                bytes += padded(TLV_HEADER + kinds.get(i).bytes());
            }
        }
        return bytes;
    }

    static boolean fits(Packet packet, int tlvBytes) {
        return packet.length() + FIRST_TLV + tlvBytes <= Packet.MAX_LENGTH;
    }

    static void prepend(Packet packet, Peer peer, List<Metadata> kinds, int tlvBytes) {
        packet.prepend(FIRST_TLV + tlvBytes);
        packet.setU48(EthernetHeader.DESTINATION, peer.destination());
        packet.setU48(EthernetHeader.SOURCE, peer.source());
        packet.setU16(EthernetHeader.TYPE, peer.etherType());
        packet.setU16(EthernetHeader.LENGTH, 2 + tlvBytes);
        int at = FIRST_TLV;
        for (int i = 0; i < kinds.size(); i++) {
            if (carries(packet, peer, kinds.get(i))) {
                at += writeTlv(packet, at, kinds.get(i));
            }
        }
    }

    /**
     * Takes the header off and sets the packet's metadata from it.
     *
     * @return how many metadata were unknown or not allowed; or {@link #MALFORMED}, with the packet unchanged
     */
    static int strip(Packet packet, Peer peer) {
        if (!isWellFormed(packet, peer)) {
            return MALFORMED;
        }
        int end = end(packet);
        int ignored = 0;
        for (int at = FIRST_TLV; at < end; at += padded(packet.u16(at + 2))) {
            Metadata kind = Metadata.find(packet.u16(at));
            int bytes = packet.u16(at + 2) - TLV_HEADER;
            if (kind != null && peer.allows(kind.id()) && bytes == kind.bytes()) {
                readValue(packet, at + TLV_HEADER, kind);
            } else {
                ignored++;
            }
        }
        packet.strip(end);
        return ignored;
    }

    private static boolean isWellFormed(Packet packet, Peer peer) {
        if (packet.length() < FIRST_TLV
                || packet.u16(EthernetHeader.TYPE) != peer.etherType()
                || end(packet) > packet.length()) {
            return false;
        }
        int at = FIRST_TLV;
        while (at + TLV_HEADER <= end(packet) && packet.u16(at + 2) >= TLV_HEADER) {
            at += padded(packet.u16(at + 2));
        }
        return at == end(packet);
    }

    private static int end(Packet packet) {
        return EthernetHeader.LENGTH + packet.u16(EthernetHeader.LENGTH);
    }

    /** A TLV's type has 16 bits, so metadata from the private range stays behind. */
    private static boolean carries(Packet packet, Peer peer, Metadata kind) {
        return kind.id() >>> 16 == 0 && packet.has(kind) && peer.allows(kind.id());
    }

    private static int writeTlv(Packet packet, int at, Metadata kind) {
        int length = TLV_HEADER + kind.bytes();
        packet.setI32(at, kind.id() << 16 | length);
        packet.setI32(at + padded(length) - 4, 0);
        for (int fromEnd = 0; fromEnd < kind.bytes(); fromEnd++) {
            long word = fromEnd < Long.BYTES ? packet.get(kind) : packet.getHigh(kind);
            packet.setU8(at + length - 1 - fromEnd, (int) (word >>> 8 * (fromEnd % Long.BYTES)));
        }
        return padded(length);
    }

    private static void readValue(Packet packet, int at, Metadata kind) {
        long high = 0;
        long low = 0;
        for (int i = 0; i < kind.bytes(); i++) {
            high = high << 8 | low >>> 56;
            low = low << 8 | packet.u8(at + i);
        }
        packet.set(kind, high, low);
    }

    private static int padded(int length) {
        return length + 3 & ~3;
    }
}
