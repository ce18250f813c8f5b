package org.forces.system.tests.network;

import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Random;

/** Frames from host 1 to the box. */
final class Frames {
    static final int TCP = 6;
    static final int UDP = 17;

    private Frames() {}

    /** An IPv4 or IPv6 packet, with a right header checksum, around any payload. */
    static byte[] ip(String target, int hops, int protocol, byte[] payload) {
        byte[] to = InetAddress.ofLiteral(target).getAddress();
        boolean v4 = to.length == 4;
        ByteBuffer frame = ByteBuffer.allocate((v4 ? 34 : 54) + payload.length);
        frame.put(HexFormat.of().parseHex("020000000101" + "020000000102")).putChar(v4 ? (char) 0x0800 : 0x86DD);
        if (v4) {
            frame.putInt(0x4500_0014 + payload.length).putInt(0xFFF0_4000).putInt(hops << 24 | protocol << 16);
        } else {
            frame.putInt(0x6000_0000).putInt(payload.length << 16 | protocol << 8 | hops);
        }
        frame.put(InetAddress.ofLiteral(v4 ? "10.0.1.2" : "2001:db8:1::2").getAddress())
                .put(to)
                .put(payload);
        if (v4) {
            mendChecksum(frame.array());
        }
        return frame.array();
    }

    static void mendChecksum(byte[] ipv4) {
        ByteBuffer frame = ByteBuffer.wrap(ipv4).putChar(24, (char) 0);
        frame.putChar(24, (char) ~sum(ipv4, 14, 14 + (ipv4[14] & 0xF) * 4, 0));
    }

    static int sum(byte[] bytes, int from, int to, int start) {
        int sum = start;
        for (int i = from; i < to; i += 2) {
            sum += ByteBuffer.wrap(bytes).getChar(i);
        }
        return (sum - 1) % 0xFFFF + 1;
    }

    static byte[] random(Random random, int size) {
        byte[] bytes = new byte[size];
        random.nextBytes(bytes);
        return bytes;
    }

    /** The frame with VLAN tags, in hex, after its addresses. */
    static byte[] tagged(String tags, byte[] frame) {
        byte[] inserted = HexFormat.of().parseHex(tags);
        return ByteBuffer.allocate(frame.length + inserted.length)
                .put(frame, 0, 12)
                .put(inserted)
                .put(frame, 12, frame.length - 12)
                .array();
    }
}
