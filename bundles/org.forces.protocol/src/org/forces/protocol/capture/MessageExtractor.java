package org.forces.protocol.capture;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.forces.protocol.Fields;

/**
 * Takes a capture's frames in order and gives the ForCES messages in them, each once, however it was fragmented,
 * reordered or retransmitted. Other traffic is skipped. Memory is bounded. For one thread.
 */
public final class MessageExtractor {
    private static final int IPV4 = 0x0800;
    private static final int IPV6 = 0x86DD;
    private static final int UDP = 17;
    private static final int SCTP = 132;
    private static final Set<Integer> VLAN_TAGS = Set.of(0x8100, 0x88A8, 0x9100);

    /** By pcap link type, the length of a link header that can be skipped unread. */
    private static final Map<Integer, Integer> BEFORE_IP = Map.of(0, 4, 108, 4, 12, 0, 14, 0, 101, 0, 228, 0, 229, 0);

    private static final int ETHERNET = 1;
    private static final int LINUX_COOKED = 113;
    private static final int LINUX_COOKED_2 = 276;

    private final IpFragments fragments = new IpFragments();
    private final SctpPackets sctp;
    private long frames;

    public MessageExtractor(Consumer<CapturedMessage> messages) {
        sctp = new SctpPackets(messages);
    }

    public static boolean reads(int linkType) {
        return BEFORE_IP.containsKey(linkType)
                || linkType == ETHERNET
                || linkType == LINUX_COOKED
                || linkType == LINUX_COOKED_2;
    }

    /** Takes the next frame, of which it keeps no hold. */
    public void accept(int linkType, ByteBuffer frame) {
        frames++;
        ByteBuffer in = frame.slice();
        int start = ipOffset(linkType, in);
        if (start < 0 || start >= in.limit()) {
            return;
        }
        ByteBuffer packet = in.position(start).slice();
        int version = Byte.toUnsignedInt(packet.get(0)) >> 4;
        if (version == 4 && packet.limit() >= 20) {
            ipv4(packet);
        } else if (version == 6 && packet.limit() >= 40) {
            ipv6(packet);
        }
    }

    /** How many ForCES chunks the capture cut short, or left without the rest of their message. */
    public long incomplete() {
        return sctp.incomplete();
    }

    private static int ipOffset(int linkType, ByteBuffer in) {
        int typeAt = linkType == ETHERNET ? 12 : linkType == LINUX_COOKED ? 14 : linkType == LINUX_COOKED_2 ? 0 : -1;
        if (typeAt < 0) {
            return BEFORE_IP.getOrDefault(linkType, -1);
        }
        int payload = linkType == LINUX_COOKED_2 ? 20 : typeAt + 2;
        while (payload <= in.limit()) {
            int type = u16(in, typeAt);
            if (!VLAN_TAGS.contains(type)) {
                return type == IPV4 || type == IPV6 ? payload : -1;
            }
            typeAt = payload + 2;
            payload += 4;
        }
        return -1;
    }

    private void ipv4(ByteBuffer in) {
        int header = (in.get(0) & 0xF) * 4;
        int end = Math.min(u16(in, 2), in.limit());
        if (header < 20 || header > end) {
            return;
        }
        var datagram = new IpFragments.Datagram(address(in, 12, 4), address(in, 16, 4), in.get(9) & 0xFF, u16(in, 4));
        int fragment = u16(in, 6);
        transport(datagram, (fragment & 0x1FFF) * 8, (fragment & 0x2000) != 0, in.slice(header, end - header));
    }

    private void ipv6(ByteBuffer in) {
        int end = Math.min(40 + u16(in, 4), in.limit());
        int next = in.get(6) & 0xFF;
        int at = 40;
        int fragment = 0;
        int id = 0;
        // Hop-by-hop options, routing, fragment and destination options.
        while ((next == 0 || next == 43 || next == 44 || next == 60) && fragment == 0 && at + 8 <= end) {
            if (next == 44) {
                fragment = u16(in, at + 2);
                id = in.getInt(at + 4);
            }
            int length = next == 44 ? 8 : 8 + 8 * (in.get(at + 1) & 0xFF);
            next = in.get(at) & 0xFF;
            at += length;
        }
        if (at <= end) {
            var datagram = new IpFragments.Datagram(address(in, 8, 16), address(in, 24, 16), next, id);
            transport(datagram, fragment & 0xFFF8, (fragment & 1) != 0, in.slice(at, end - at));
        }
    }

    private void transport(IpFragments.Datagram datagram, int offset, boolean more, ByteBuffer payload) {
        if (datagram.protocol() != SCTP && datagram.protocol() != UDP) {
            return;
        }
        Optional<ByteBuffer> whole =
                offset == 0 && !more ? Optional.of(payload) : fragments.add(datagram, offset, more, payload);
        // RFC 6951 allows any UDP port, so every datagram is tried; SCTP's own ports and PPIDs then decide.
        int skip = datagram.protocol() == UDP ? 8 : 0;
        whole.filter(in -> in.limit() > skip)
                .ifPresent(in -> sctp.accept(
                        frames,
                        datagram.from(),
                        datagram.to(),
                        in.position(skip).slice()));
    }

    private static InetAddress address(ByteBuffer in, int at, int length) {
        try {
            return InetAddress.getByAddress(Fields.rest(in.slice(at, length)));
        } catch (UnknownHostException e) {
            throw new IllegalStateException("An address has 4 or 16 bytes", e);
        }
    }

    static int u16(ByteBuffer in, int at) {
        return Short.toUnsignedInt(in.getShort(at));
    }
}
