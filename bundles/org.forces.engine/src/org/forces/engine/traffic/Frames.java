package org.forces.engine.traffic;

import java.nio.ByteBuffer;

/** Builds test frames, with right checksums. */
public final class Frames {
    public static final int IP = 14;
    public static final int UDP_PAYLOAD = IP + 20 + 8;
    public static final long SOURCE_MAC = 0x02_00_00_00_01_02L;
    public static final long DESTINATION_MAC = 0x02_00_00_00_01_01L;

    private Frames() {}

    /** An untagged IPv4 UDP frame from {@link #SOURCE_MAC} to {@link #DESTINATION_MAC}, with no UDP checksum. */
    public static byte[] udp(int source, int destination, int destinationPort, int ttl, byte[] payload) {
        ByteBuffer frame = ByteBuffer.allocate(UDP_PAYLOAD + payload.length);
        frame.putShort((short) (DESTINATION_MAC >>> 32)).putInt((int) DESTINATION_MAC);
        frame.putShort((short) (SOURCE_MAC >>> 32)).putInt((int) SOURCE_MAC).putShort((short) 0x0800);
        frame.putShort((short) 0x4500).putShort((short) (frame.capacity() - IP)).putInt(0);
        frame.put((byte) ttl).put((byte) 17).putShort((short) 0).putInt(source).putInt(destination);
        frame.putShort((short) 49152).putShort((short) destinationPort).putShort((short) (8 + payload.length));
        frame.putShort((short) 0).put(payload);
        int sum = 0;
        for (int at = IP; at < IP + 20; at += 2) {
            sum += frame.getChar(at);
        }
        return frame.putShort(IP + 10, (short) complement(sum)).array();
    }

    /** The Internet checksum whose words add up to this sum. */
    static int complement(int sum) {
        int folded = (sum & 0xFFFF) + (sum >>> 16);
        return ~(folded + (folded >>> 16)) & 0xFFFF;
    }
}
