package org.forces.tml.udp;

import java.nio.ByteBuffer;

/**
 * The little that we read of a datagram ourselves.
 *
 * <pre>
 * SCTP  0 source port | 2 destination port | 4 verification tag | 8 checksum | 12 first chunk's type
 * DTLS  0 content type | 1 version | 3 epoch | 5 sequence number | 11 length | 13 handshake type
 * </pre>
 */
final class Packets {
    static final int INIT = 1;
    static final int COOKIE_ECHO = 10;

    private static final int DATA = 0;
    private static final int INIT_ACK = 2;
    private static final int SACK = 3;
    private static final int HEARTBEAT = 4;
    private static final int HEARTBEAT_ACK = 5;
    private static final int COOKIE_ACK = 11;

    private Packets() {}

    static boolean isSctpSized(byte[] packet) {
        return packet.length >= 16;
    }

    static int sourcePort(byte[] packet) {
        return ByteBuffer.wrap(packet).getChar(0);
    }

    static int destinationPort(byte[] packet) {
        return ByteBuffer.wrap(packet).getChar(2);
    }

    static int verificationTag(byte[] packet) {
        return ByteBuffer.wrap(packet).getInt(4);
    }

    static int firstChunk(byte[] packet) {
        return packet[12] & 0xFF;
    }

    static boolean asksForAnswer(byte[] packet) {
        int chunk = firstChunk(packet);
        return chunk == DATA || chunk == INIT || chunk == HEARTBEAT || chunk == COOKIE_ECHO;
    }

    static boolean isAnswer(byte[] packet) {
        int chunk = firstChunk(packet);
        return chunk == SACK || chunk == INIT_ACK || chunk == HEARTBEAT_ACK || chunk == COOKIE_ACK;
    }

    static boolean isInit(byte[] packet) {
        return isSctpSized(packet) && firstChunk(packet) == INIT && verificationTag(packet) == 0;
    }

    static boolean isClientHello(byte[] datagram) {
        return datagram.length > 25 && datagram[0] == 22 && datagram[1] == (byte) 0xFE && datagram[13] == 1;
    }

    static boolean isDtlsData(byte[] datagram) {
        return datagram.length > 13 && datagram[0] == 23;
    }
}
